"""The size and spacing of the grooves that hold near-surface-mounted FRP, to ACI 440.2R."""

from __future__ import annotations

from ...mechanics.section import strengthening
from ...mechanics.section.geometry import Face, outline
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, RuleSet, Step, Symbol, Symbols
from ..common.limits import hold_to
from . import notation
from .notation import ACI_440, SCOPE

S = Symbols(
    notation.S,
    w_g=("width of a groove", "mm"),
    d_g=("depth of a groove", "mm"),
    s_g=("spacing of the grooves, centre to centre", "mm"),
    w_g_min=("least width of a groove", "mm"),
    d_g_min=("least depth of a groove", "mm"),
    s_g_min=("least spacing of the grooves, centre to centre", "mm"),
    n_j=("number of grooves of one entry", "", "n"),
    n_g=("number of grooves", ""),
    b_g=("width of face that the grooves need", "mm"),
    c_nom=("cover to the outermost steel", "mm"),
)
rules = RuleSet("aci440", ACI_440.clause("14.3", "unconfirmed"), S, SCOPE)

bar_groove = rules("bar-groove", "w_g_min = 1.5 * d_fb", "Side of the square groove for a bar")
strip_groove_width = rules("strip-groove-width", "w_g_min = 3 * min(t_f, w_f)", "Width of the groove for a strip")
strip_groove_depth = rules("strip-groove-depth", "d_g_min = 1.5 * max(t_f, w_f)", "Depth of the groove for a strip")
groove_spacing = rules("groove-spacing", "s_g_min = w_g + 2 * d_g", "Spacing that leaves two depths between grooves")
groove_count = rules("groove-count", "n_g = sum(n_j)", "Grooves on the face")
grooved_width = rules(
    "grooved-width", "b_g = (n_g - 1) * s_g + w_g + 8 * d_g", "Width of face, with four depths to each edge"
)


def groove_sizes(c: Calc, entry: str) -> None:
    """Leaves `w_g`, `d_g` and `s_g`. A size that the file leaves out is taken as the least."""
    c.use(strengthening.amount(c, entry))
    if "d_fb" in c:
        c.use(d_g_min=c.apply(bar_groove))
    else:
        c.apply(strip_groove_width, strip_groove_depth)
    c.use(w_g=_at_least(c, S.w_g, entry, "width", c["w_g_min"]), d_g=_at_least(c, S.d_g, entry, "depth", c["d_g_min"]))
    c.use(s_g=_at_least(c, S.s_g, entry, "spacing", c.apply(groove_spacing)))


def check_grooves(c: Calc, face: Face, entry: str) -> None:
    """Other entries in view are taken to lie in grooves like this one's."""
    c.use(outline(c, face))
    groove_sizes(c, entry)
    beside = [key for key in c.at().entries(FLEXURAL) if key == entry or c.has(key)]
    own = [key for key in beside if c.option(f"{key}.face", "bottom") == face]
    c.apply(groove_count, n_j=tuple(c.given(S.n_f, f"{key}.count", 1, "a single groove") for key in own))
    reason = "the grooves are too close to each other or to the edges, so the cover can split off"
    hold_to(c, c.apply(grooved_width), c["b_2"], "Width that the grooves need", rules.source, reason)
    if c.has("section.cover"):
        cover = c.given(S.c_nom, "section.cover")
        hold_to(c, c["d_g"], cover, "Depth of the grooves", rules.source, "the grooves would cut the steel")
    else:
        c.note("The cover is not given: it must be deeper than the grooves.")


def _at_least(c: Calc, symbol: Symbol, entry: str, name: str, least: Step) -> Step:
    key = f"{entry}.groove_{name}"
    if not c.has(key):
        return least
    given = c.given(symbol, key)
    hold_to(c, least, given, f"Least {name} of the grooves", rules.source, f"{key} is too small for the FRP's bond")
    return given
