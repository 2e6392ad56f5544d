"""The inputs of a web's reinforcement: its stirrups, and the layout of a strengthening in shear."""

from __future__ import annotations

from collections.abc import Collection

from ...rules import MECHANICS, Calc, NotChecked, Rule, RuleSet, Step, Variants, shared
from ..shear_symbols import S
from .geometry import diameter_key, is_tee, outline, steel_property, web_depth

SHEAR = "shear_strengthening"
# In mm. No code asks for more, even against the ground.
_MOST_COVER = 100

rules = RuleSet("web", MECHANICS, S, "vertical stirrups, evenly spaced along the beam")

round_legs = rules("round-legs", "A_v = n_v * pi * d_leg**2 / 4", "Area of a stirrup")
leg_of_area = rules("leg-of-area", "d_leg = sqrt(4 * A_v / (pi * n_v))", "Diameter of a leg")
sized_legs = rules("sized-legs", "A_v = n_v * A_leg", "Area of a stirrup of standard bars")
stirrup_ratio = rules("stirrup-ratio", "rho_v = A_v / (b * s)", "Ratio of stirrups")
no_stirrups = rules("no-stirrups", "rho_v = 0", "The beam has no stirrups")
bar_ratio = rules("bar-ratio", "rho_l = A_s / (b * d)", "Ratio of bars in tension")
crosses_crack = rules("crosses-crack", "s <= d", "A stirrup crosses every crack at 45°")
leg_spacing = rules("leg-spacing", "s_t = (b - 2 * c_v - d_leg) / max(n_v - 1, 1)", "Spacing of the legs")
legs_close_enough = rules("legs-close-enough", "s_t <= s_t_max", "The legs are close enough across the web")


@shared("Stirrups", general=True)
def stirrups(c: Calc) -> None:
    """The ratio `rho_v` and strength `f_yv`, with `A_v` and `s` if there are stirrups."""
    if c.has("stirrups.yield_strength"):
        c.given(S.f_yv, "stirrups.yield_strength")
    elif c.has("steel.yield_strength"):
        c.given(S.f_yv, "steel.yield_strength")
    else:
        strengths = steel_property(c, S.f_y, "yield_strength")
        c.use(f_yv=min(strengths) if isinstance(strengths, tuple) else strengths)
    if not c.has("stirrups"):
        c.apply(no_stirrups)
        return
    if c.has("stirrups.area"):
        c.given(S.A_v, "stirrups.area")
    else:
        c.given(S.n_v, "stirrups.legs", 2, "a closed stirrup has two legs")
        if c.has("stirrups.size"):
            c.apply(sized_legs, A_leg=c.given(S.A_leg, "stirrups.size.area"))
        else:
            c.apply(round_legs, d_leg=c.given(S.d_leg, "stirrups.diameter"))
    c.given(S.s, "stirrups.spacing")
    c.use(rho_v=c.apply(stirrup_ratio, b=c.given(S.b, "section.width")))


def stirrups_count(c: Calc) -> bool:
    """Brings the stirrups into a scope that holds `d`, and says whether there are any that a crack must cross."""
    if not c.has("stirrups"):
        return False
    c.use(stirrups(c))
    if c.scratch().holds(crosses_crack):
        return True
    c.apply(crosses_crack)
    c.warn("The stirrups are further apart than the effective depth: a crack can miss them, so they contribute zero.")
    return False


@shared("Stirrups", general=True)
def legs(c: Calc) -> None:
    """The stirrups, with the number `n_v` and diameter `d_leg` of their legs."""
    c.use(stirrups(c))
    if c.has("stirrups.area"):
        c.given(S.n_v, "stirrups.legs", 2, "a closed stirrup has two legs")
        c.apply(leg_of_area)
    else:
        c.given(S.d_leg, diameter_key(c, "stirrups"))


def check_leg_spacing(c: Calc, limit: Rule | Variants) -> None:
    """Legs too far apart across a wide web fail. With no cover given, they warn if some cover could save them."""
    c.use(legs(c))
    default = None if c.has("section.cover") else 0
    c.given(S.c_v, "section.cover", default, "it is not given, so the stirrups' outer legs are taken at the faces")
    spacing, greatest = c.apply(leg_spacing), c.apply(limit)
    if c.holds(legs_close_enough):
        return
    source = (limit if isinstance(limit, Rule) else limit.rules[limit.default]).source
    title, reason = "Spacing of the legs across the web", "a web this wide needs more legs"
    if not c.has("stirrups.legs"):
        reason += f": give {c.typed('stirrups.legs')} if there are more than two"
    if not c.has("section.cover"):
        closest = c.apply(leg_spacing, c_v=c.constant(S.c_v, _MOST_COVER, MECHANICS, "the most that is likely", "max"))
        if closest <= greatest:
            reason = "a web this wide needs more legs, unless its cover helps"
            c.compare(spacing, greatest, title, source, otherwise="warn", reason=reason)
            return
        spacing = closest
    c.compare(spacing, greatest, title, source, reason=reason)


def is_strengthened_in_shear(c: Calc, covered: Collection[str]) -> bool:
    """A system that the clause does not cover stops the check."""
    if not c.has(SHEAR):
        return False
    system = c.option(f"{SHEAR}.system")
    if system not in covered:
        raise NotChecked(f"the clauses used here do not cover shear strengthening with {system}")
    return True


@shared("Strengthening", general=True)
def covered_height(c: Calc, through_flange: bool = False) -> None:
    """`h_w`: the height that is given, or else all that the strengthening can reach."""
    if c.has(f"{SHEAR}.height"):
        c.given(S.h_w, f"{SHEAR}.height")
        return
    c.option(f"{SHEAR}.height", "the whole web", "no height is given")
    web = c.section()
    web.use(outline(c, "bottom"))
    c.use(h_w=web.apply(web_depth, named=S.h_w) if is_tee(c) and not through_flange else web["h"])


def fibre_angle(c: Calc) -> Step:
    return c.given(S.alpha_f, f"{SHEAR}.angle", 90, "fibres square to the beam's axis")
