"""One-way shear to ACI 318, and the detailing of the stirrups."""

from __future__ import annotations

from ...mechanics.basis import Basis
from ...mechanics.member import forces
from ...mechanics.section.geometry import SENSE, Face, anchored_area, gross_area, headed, is_tee, tension_bars
from ...mechanics.section.shear_reinforcement import bar_ratio, check_leg_spacing, stirrups, stirrups_count
from ...mechanics.shear_symbols import SHEAR_SYMBOLS
from ...rules import Calc, RuleSet, Step, Symbol, Symbols, Variants, shared
from ..common.shear import Demand, Shear
from ..definitions import Model
from . import deep_beams, notation
from .bending import BENDING
from .materials import materials, under_root
from .notation import ACI_318, SCOPE, in_both_units

S = Symbols(
    notation.S,
    SHEAR_SYMBOLS,
    V_u=("factored shear force", "kN"),
    f_cv=("strength of the concrete that counts in shear", "MPa", "f′_c,v"),
    f_yt=("yield strength of the stirrups that counts", "MPa"),
    lam_s=("size effect factor", ""),
    V_c0=("shear carried by the concrete without the minimum stirrups", "kN"),
    v_N=("shear stress that the axial force adds to the concrete's", "MPa"),
    V_c_max=("most shear that the concrete may carry", "kN"),
    V_s_max=("most shear that reinforcement may carry", "kN"),
    V_n=("nominal shear strength", "kN"),
    phi_v=("strength reduction factor for shear", "", "φ_v"),
    V_d=("design shear strength", "kN", "φV_n"),
    V_d_max=("most factored shear that the section can carry, however it is reinforced", "kN", "V_u,max"),
    V_free=("factored shear up to which the minimum stirrups are not required", "kN", "V_u,lim"),
    V_s_req=("shear that the reinforcement must carry", "kN"),
)
MINIMUM = ACI_318.clause("9.6.3", "secondary")
SPACING = ACI_318.clause("9.7.6.2", "secondary")

rules = RuleSet("aci318", ACI_318.clause("22.5", "secondary"), S, SCOPE)

counted_strength = in_both_units(
    rules, "shear-strength-limit", "f_cv = min(f_c, 8.3**2)", "f_cv = min(f_c, 100**2)",
    "Strength that counts in shear", "22.5.3.1",
)  # fmt: skip
counted_yield = in_both_units(
    rules, "stirrup-yield-limit", "f_yt = min(f_yv, 420)", "f_yt = min(f_yv, 60000)",
    "Yield strength that counts in shear", "22.5.3.3",
)  # fmt: skip
minimum_stirrups = in_both_units(
    rules,
    "minimum-stirrups",
    "rho_v_min = max(0.062 * sqrt(f_c), 0.35) / f_yt",
    "rho_v_min = max(0.75 * sqrt(f_c), 50) / f_yt",
    "Minimum ratio of stirrups",
    "9.6.3",
)
has_minimum = rules("has-minimum-stirrups", "rho_v >= rho_v_min", "The beam has the minimum stirrups", "22.5.5.1")
concrete_shear = in_both_units(
    rules, "concrete-shear", "V_c = 0.17 * sqrt(f_cv) * b * d", "V_c = 2 * sqrt(f_cv) * b * d",
    "Shear carried by the concrete", "22.5.5.1",
)  # fmt: skip
size_effect = in_both_units(
    rules, "size-effect", "lam_s = min(sqrt(2 / (1 + 0.004 * d)), 1)", "lam_s = min(sqrt(2 / (1 + d / 10)), 1)",
    "Size effect factor", "22.5.5.1",
)  # fmt: skip
unreinforced_shear = in_both_units(
    rules,
    "unreinforced-shear",
    "V_c = min(0.66 * lam_s * rho_l**(1/3), 0.42) * sqrt(f_cv) * b * d",
    "V_c = min(8 * lam_s * rho_l**(1/3), 5) * sqrt(f_cv) * b * d",
    "Shear carried by the concrete, without the minimum stirrups",
    "22.5.5.1",
)
axial_stress = rules(
    "axial-shear-stress", "v_N = min(N / (6 * A_g), 0.05 * f_c)", "Effect of the axial force", "22.5.5.1"
)
concrete_limit = in_both_units(
    rules, "concrete-shear-limit", "V_c_max = 0.42 * sqrt(f_cv) * b * d", "V_c_max = 5 * sqrt(f_cv) * b * d",
    "Most shear that the concrete may carry", "22.5.5.1",
)  # fmt: skip
with_axial_force = rules(
    "axial-concrete-shear",
    "V_c = max(0, min(V_c + v_N * b * d, V_c_max))",
    "Shear carried by the concrete, under the axial force",
    "22.5.5.1",
)
reinforcement_limit = in_both_units(
    rules, "reinforcement-limit", "V_s_max = 0.66 * sqrt(f_cv) * b * d", "V_s_max = 8 * sqrt(f_cv) * b * d",
    "Most shear that reinforcement may carry", "22.5.1.2",
)  # fmt: skip
stirrup_shear = rules(
    "stirrup-shear", "V_s = min(A_v * f_yt * d / s, V_s_max)", "Shear carried by the stirrups", "22.5.8.5"
)
no_stirrup_shear = rules("no-stirrup-shear", "V_s = 0", "No stirrups carry shear", "22.5.8.5")
nominal_strength = rules("nominal-shear-strength", "V_n = V_c + V_s", "Nominal shear strength", "22.5.1.1")
design_strength = rules("design-shear-strength", "V_d = phi_v * V_n", "Design shear strength", "9.5.1.1")
section_limit = rules(
    "section-shear-limit", "V_d_max = phi_v * (V_c + V_s_max)", "Most that the section can carry", "22.5.1.2"
)

is_shallow = in_both_units(rules, "shallow", "h <= 250", "h <= 10", "The beam is shallow", "9.6.3")
is_shallow_tee = in_both_units(
    rules,
    "shallow-with-slab",
    "h <= max(250, min(max(2.5 * h_f, 0.5 * b), 600))",
    "h <= max(10, min(max(2.5 * h_f, 0.5 * b), 24))",
    "The beam is shallow, with its slab",
    "9.6.3",
)
stirrups_threshold = in_both_units(
    rules, "stirrups-threshold", "V_free = 0.083 * phi_v * sqrt(f_cv) * b * d", "V_free = phi_v * sqrt(f_cv) * b * d",
    "Shear above which the minimum stirrups are required", "9.6.3",
)  # fmt: skip
shallow_threshold = rules(
    "shallow-stirrups-threshold", "V_free = phi_v * V_c", "Shear above which a shallow beam requires them", "9.6.3",
)  # fmt: skip
required_shear = rules(
    "required-stirrup-shear", "V_s_req = max(V / phi_v - V_c, 0)", "Shear that reinforcement must carry", "22.5.8.1"
)
greatest_spacing = in_both_units(
    rules,
    "stirrup-spacing",
    "s_max = min(d / 2, 600) if V_s_req <= 0.33 * sqrt(f_cv) * b * d else min(d / 4, 300)",
    "s_max = min(d / 2, 24) if V_s_req <= 4 * sqrt(f_cv) * b * d else min(d / 4, 12)",
    "Greatest spacing of shear reinforcement",
    "9.7.6.2",
)
leg_spacing = in_both_units(
    rules,
    "leg-spacing",
    "s_t_max = min(d, 600) if V_s_req <= 0.33 * sqrt(f_cv) * b * d else min(d / 2, 300)",
    "s_t_max = min(d, 24) if V_s_req <= 4 * sqrt(f_cv) * b * d else min(d / 2, 12)",
    "Greatest spacing of the legs",
    "9.7.6.2",
)


@shared("Materials", general=True)
def _concrete(c: Calc, basis: Basis) -> None:
    c.use(materials(c, basis))
    # The cap on the root is for the concrete of a web without the minimum stirrups, and for nothing else.
    c.use(capped=c.apply(counted_strength))
    c.use(f_cv=c["f_c"])
    if basis == "design":
        c.constant(S.phi_v, 0.75, ACI_318.clause("21.2.1", "secondary"))


@shared("Stirrups", general=True)
def _minimum(c: Calc, basis: Basis) -> None:
    c.use(stirrups(c), f_c=materials(c, basis)["f_c"])
    c.apply(counted_yield, minimum_stirrups)


@shared(headed("Shear carried by the concrete"))
def concrete_share(c: Calc, face: Face, basis: Basis) -> None:
    """The section and its materials, with `V_c`, and whether there are `counted` stirrups."""
    c.use(tension_bars(c, face), _concrete(c, basis))
    c.use(counted=stirrups_count(c), A_s=anchored_area(c, face))
    if c.values["counted"]:
        c.use(_minimum(c, basis))
    if c.values["counted"] and c.holds(has_minimum):
        _carried(c, basis, concrete_shear, c["f_c"])
    else:
        _unreinforced(c, basis)


def _unreinforced(c: Calc, basis: Basis, named: Symbol | None = None) -> Step:
    c.apply(bar_ratio, size_effect)
    return _carried(c, basis, unreinforced_shear, c["capped"], named)


def _carried(c: Calc, basis: Basis, formula: Variants, strength: Step, named: Symbol | None = None) -> Step:
    strength = under_root(c, strength)
    carried = c.apply(formula, named=named, f_cv=strength)
    if basis == "design" and (force := forces.axial(c)):
        c.apply(axial_stress, concrete_limit, N=force, A_g=gross_area(c)["A_g"], f_cv=strength)
        return c.apply(with_axial_force, named=named)
    return carried


@shared(headed("Shear carried by the stirrups"))
def shares(c: Calc, face: Face, basis: Basis) -> None:
    """Adds `V_s` and its limit `V_s_max`."""
    c.use(concrete_share(c, face, basis))
    c.apply(reinforcement_limit, stirrup_shear if c.values["counted"] else no_stirrup_shear)


def reduce_strength(c: Calc, basis: Basis) -> None:
    """Leaves the capacity `V_R`: `V_n`, times φ in design."""
    c.use(V_R=c.apply(design_strength) if basis == "design" else c["V_n"])


@shared(headed("Shear strength of the plain web"))
def plain(c: Calc, face: Face, basis: Basis) -> None:
    c.use(shares(c, face, basis))
    c.apply(nominal_strength)
    reduce_strength(c, basis)


def check_stirrups(c: Calc, demand: Demand) -> None:
    """The minimum and the spacing, each where the shear calls for it. It leaves `concrete_share` in scope."""
    c.use(concrete_share(c, demand.face, "design"))
    shallow = c.holds(is_shallow_tee if is_tee(c) else is_shallow)
    if shallow:
        free = c.apply(shallow_threshold, V_c=_without_stirrups(c))
    else:
        free = c.apply(stirrups_threshold, f_cv=under_root(c, c["f_c"]))
    required = demand.shear > free
    # Somewhere along any beam the shear is just low enough to need none, which says nothing of stirrups that are there.
    if required or ("lam_s" not in c and not forces.has_largest_shear(c, BENDING.ultimate)):
        c.use(_minimum(c, "design"))
        reason = "a shear this high requires at least the minimum stirrups"
        c.compare(c["rho_v_min"], c["rho_v"], "Minimum stirrups", MINIMUM, reason=reason)
    else:
        c.compare(demand.shear, free, "Shear that requires no stirrups", MINIMUM)
    if c.has("stirrups") and (required or _relies_on_stirrups(c.scratch())):
        c.apply(required_shear, greatest_spacing)
        c.compare(c["s"], c["s_max"], f"Spacing of the stirrups, {SENSE[demand.face]}", SPACING)
        check_leg_spacing(c, leg_spacing)
    if deep_beams.is_deep_here(c):
        whole = demand.whole.section()
        whole.use({name: c[name] for name in ("b", "h", "d", "f_c", "phi_v")})
        deep_beams.check_web(whole)


def _without_stirrups(c: Calc) -> Step:
    return c["V_c"] if "lam_s" in c else _unreinforced(c.section(), "design", S.V_c0)


def _relies_on_stirrups(c: Calc) -> bool:
    return c.apply(required_shear, V_c=_without_stirrups(c)) > 0


def check_detailing(c: Calc) -> None:
    SHEAR.for_each_demand(c, check_stirrups)


def _strength(c: Calc) -> Step:
    strength: Step = materials(c, "design")["f_c"]
    return strength


SHEAR = Shear(
    BENDING,
    S.V_u,
    rules.source,
    _strength,
    plain,
    lambda c: c.apply(section_limit),
    under_root=under_root,
    caveat=deep_beams.caveat,
)
MODEL = Model("aci318-shear", "ACI 318-19 shear, at mean values", "shear", SHEAR.predict, ("plain",))
