"""What ACI 318 says of a whole member: its flanges, the extension of its bars, and the redistribution of moments."""

from __future__ import annotations

from ...mechanics.member import proof
from ...mechanics.member.levels import Loading
from ...mechanics.member.member import member
from ...mechanics.member.notation import S as MEMBER
from ...mechanics.section import geometry
from ...mechanics.section.geometry import Face
from ...rules import Calc, RuleSet, Step, Symbols
from . import loads, notation
from .bending import BENDING
from .development import development_length
from .materials import elastic_materials
from .notation import ACI_318, SCOPE

S = Symbols(
    MEMBER,
    notation.S,
    l_n=("clear span", "m"),
    s_w=("spacing of the beams", "mm"),
    eps_t=("strain of the outer bars at failure", ""),
    r_max=("largest share that may be cut from the moment", ""),
)
rules = RuleSet("aci318", ACI_318.clause("6.3.2", "secondary"), S, SCOPE)

clear_span = rules("clear-span", "l_n = L - sum(t_s) / 2", "Clear span")
tee_width = rules(
    "effective-width", "b_f = b + 2 * min(8 * h_f, (s_w - b) / 2, l_n / 8)", "Effective width of the flange"
)
ell_width = rules(
    "effective-width-one-side",
    "b_f = b + min(6 * h_f, (s_w - b) / 2, l_n / 12)",
    "Effective width of a one-sided flange",
)
extension = rules("bar-extension", "a_l = max(d, 12 * largest(d_bar))", "Extension of bars past their need", "9.7.3.3")
redistribution = rules(
    "redistribution-limit",
    "r_max = min(10 * eps_t, 0.2) if eps_t >= 0.0075 else 0",
    "Largest share of the moment that may be redistributed",
    "6.6.5",
)


def _flange_width(c: Calc, span: int, support: int | None) -> Step:
    length = proof.span_length(c, member(c).layout.spans, span)
    widths = tuple(proof.support_width(c, each) for each in (span, span + 1) if c.has(f"supports.{each + 1}.width"))
    c.use(l_n=c.apply(clear_span, t_s=widths) if widths else length)
    for symbol, name in ((S.b, "width"), (S.h_f, "flange_thickness"), (S.s_w, "beam_spacing")):
        c.given(symbol, f"section.{name}")
    return c.apply(ell_width if c.option("section.flange", "both") == "one" else tee_width)


def shift(c: Calc, face: Face) -> Step:
    """The bars that stop may be any of the beam's."""
    whole = c.at()
    sized = ((geometry.diameter_key(whole, key), index) for key, index in geometry.layers(whole))
    diameters = tuple(whole.given(S.d_bar, key, index=index) for key, index in sized if whole.has(key))
    return c.apply(extension, d=geometry.depth_or_height(c, face), d_bar=diameters)


def _redistribution_limit(c: Calc, support: int) -> Step:
    return c.apply(redistribution, eps_t=BENDING.plain(c, "top", "design")["eps_t"])


LOADING = Loading(
    loads.FACTORED,
    loads.SERVICE,
    loads.SUSTAINED,
    loads.UNIT_WEIGHT,
    loads.LETTERS,
    BENDING.slender,
    lambda c: elastic_materials(c, "design")["E_c"],
    _flange_width,
    development_length,
    shift,
    _redistribution_limit,
    redistribution.source,
)
