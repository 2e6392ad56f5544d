"""Chooses the laws of the concrete and the bars, and finds their constants."""

from __future__ import annotations

from typing import NoReturn

from ...clauses.ec2 import materials as ec2
from ...clauses.research import laws
from ...clauses.research.laws import S
from ...clauses.research.plates import has_laminates
from ...clauses.research.sources import STEEL_CORDS
from ...mechanics.section.geometry import Face, layers, section, steel, yield_strain
from ...mechanics.section.strengthening import FLEXURAL, strengthened_face
from ...rules import Calc, Fault, InputError, Rule, Step, Symbol, shared
from .bound import Law
from .strengthening import strengthening_laws

HEADING = "Material laws"
ASSUMED_ULTIMATE_STRAIN = 0.05


def refuse(key: str, problem: str, mend: str) -> NoReturn:
    raise InputError([Fault(key, problem, mend)])


@shared(HEADING, general=True)
def concrete(c: Calc) -> None:
    """The concrete's properties, with its `law` in compression up to the crushing strain `eps_cu`."""
    name = c.option("analysis.concrete_law", "ec2", "the law of Eurocode 2 for nonlinear analysis")
    c.use(ec2.concrete(c))
    too_soft = (
        "concrete.modulus",
        f"is too low for the {name} law at this strength",
        "use another analysis.concrete_law",
    )
    if name == "ec2":
        if c.apply(laws.plasticity_number) <= 1:
            refuse(*too_soft)
        c.apply(laws.nominal_ultimate_strain, laws.nonlinear_crushing)
        c.use(law=Law.of(c, laws.nonlinear, "eps_c", c["eps_cu"].value))
    elif name == "parabola-rectangle":
        c.use(ec2.parabola(c))
        c.apply(ec2.crushing_strain)
        c.use(law=Law.of(c, laws.parabola_rectangle, "eps_c", c["eps_c2"].value, c["eps_cu"].value))
    elif name == "mander":
        if c.apply(laws.mander_exponent) <= 1:
            refuse(*too_soft)
        c.apply(laws.nominal_ultimate_strain, named=S.eps_cu)
        c.given(S.eps_sp, "spalling strain", 0.006, "it matters only where the concrete crushes beyond twice ε_cm")
        crushing = c["eps_cu"].value
        c.use(law=Law.of(c, laws.mander, "eps_c", min(2 * c["eps_cm"].value, crushing), crushing))
    else:
        if not c.has("concrete.modulus"):
            c.apply(laws.hognestad_modulus)
        c.apply(laws.member_strength, laws.hognestad_peak)
        crushing = c.constant(S.eps_cu, 0.003, STEEL_CORDS.clause("equation 12")).value
        c.use(law=Law.of(c, laws.hognestad, "eps_c", min(c["eps_0"].value, crushing), crushing))


def _steel_key(c: Calc, layer: str, name: str) -> str:
    return f"{layer}.{name}" if c.has(f"{layer}.{name}") else f"steel.{name}"


def has_steel(c: Calc, layer: str, name: str) -> bool:
    return c.has(_steel_key(c, layer, name))


def _steel_value(c: Calc, symbol: Symbol, layer: str, name: str, index: str) -> Step:
    return c.given(symbol, _steel_key(c, layer, name), index=index if c.has(f"{layer}.{name}") else "")


@shared(HEADING, general=True)
def bars(c: Calc) -> None:
    """`steels`: for each layer a scope with its `law`, `eps_y` and any given `eps_su`. Equal steels share one."""
    steel(c)
    names = ("yield_strength", "modulus", "tensile_strength", "hardening_strain", "ultimate_strain")
    known: dict[tuple[str, ...], Calc] = {}
    steels = []
    for position, (layer, index) in enumerate(layers(c)):
        keys = tuple(_steel_key(c, layer, name) for name in names)
        if keys not in known:
            known[keys] = own = c.section()
            own.use(f_y=c.member("f_y", position), E_s=c.member("E_s", position))
            _steel_law(own, layer, index if any(key.startswith(layer) for key in keys) else "")
        steels.append(known[keys])
    c.use(steels=steels)


def _steel_law(c: Calc, layer: str, index: str) -> None:
    yielding = c.apply(yield_strain, index=index).value
    ends = has_steel(c, layer, "ultimate_strain")
    if ends and _steel_value(c, S.eps_su, layer, "ultimate_strain", index) <= yielding:
        refuse(_steel_key(c, layer, "ultimate_strain"), "is not above the yield strain", "check it, and its % or ‰")
    name = "elastic-plastic"
    if ends and has_steel(c, layer, "tensile_strength"):
        name = "power" if c.option(f"{FLEXURAL}.system", "") == "nsm-frp" else "park-paulay"
    name = c.option(
        "analysis.steel_law", name, "bars harden only where their tensile strength and its strain are given"
    )
    if name == "elastic-plastic":
        c.use(law=Law.of(c, laws.elastic_plastic, "eps_s", yielding, straight=True))
        return
    for symbol, key in ((S.f_su, "tensile_strength"), (S.eps_su, "ultimate_strain")):
        if not has_steel(c, layer, key):
            refuse(f"steel.{key}", f"is missing, and the {name} law needs it", "give it, or use elastic-plastic")
        _steel_value(c, symbol, layer, key, index)
    if not has_steel(c, layer, "hardening_strain"):
        c.option("steel.hardening_strain", "the yield strain", "so the bars have no yield plateau")
        c.use(eps_sh=c["eps_y"])
    elif not 0.99 * yielding <= _steel_value(c, S.eps_sh, layer, "hardening_strain", index).value < c["eps_su"].value:
        key = _steel_key(c, layer, "hardening_strain")
        refuse(key, "is not between the yield strain and the ultimate strain", "check it, and its % or ‰")
    if name == "park-paulay":
        c.apply(laws.hardening_range, laws.hardening_coefficient, index=index)
    rule = laws.park_paulay if name == "park-paulay" else laws.power
    c.use(law=Law.of(c, rule, "eps_s", yielding, max(yielding, c["eps_sh"].value), c["eps_su"].value))


def _default_tension_law(c: Calc, face: Face) -> str:
    system = c.option(f"{FLEXURAL}.system") if strengthened_face(c) == face else ""
    if system == "nsm-frp":
        return "nsm"
    return "laminate-stiffening" if system == "hcp" and has_laminates(c) else "steel-stiffening"


@shared(HEADING, general=True)
def _cracking(c: Calc) -> None:
    c.use(concrete(c))
    c.apply(laws.cracking_strain)


@shared(HEADING, general=True)
def tension(c: Calc, face: Face) -> None:
    """The concrete's `law` in tension, if any, with `eps_cr`; and the law `near_bars`, if that is another."""
    name = c.option("analysis.tension_law", _default_tension_law(c, face), "the law fitted to beams of this kind")
    c.use(law=None, near_bars=None)
    if name == "none":
        return
    outer = bars(c)["steels"][section(c, face)["outer"]]
    c.use({key: _cracking(c)[key] for key in ("E_cm", "f_ctm", "eps_cr")}, eps_y=outer["eps_y"])
    cracking, yielding = c["eps_cr"].value, c["eps_y"].value

    def through(rule: Rule, *corners: float) -> Law:
        if list(corners) != sorted(set(corners)):
            problem = f"is {name}, whose points are out of order for these materials"
            refuse("analysis.tension_law", problem, "check their strains, or use softening or none")
        return Law.of(c, rule, "eps_t", cracking, *corners, straight=True)

    if name == "vecchio-collins":
        c.constant(S.alpha_1, 0.7, laws.vecchio_collins.source)
        c.use(law=Law.of(c, laws.vecchio_collins, "eps_t", cracking, 30 * cracking, 1.0))
    elif name == "nsm":
        c.use(law=through(laws.nsm_stiffening, 4 * cracking, yielding))
    else:
        c.use(law=through(laws.softening, 5 * cracking, 16 * cracking))
    if name == "steel-stiffening":
        why = "it only sets where tension stiffening ends; the bars are not taken to break there"
        end = (
            outer["eps_su"]
            if "eps_su" in outer
            else c.given(S.eps_su, "steel.ultimate_strain", ASSUMED_ULTIMATE_STRAIN, why)
        )
        c.use(eps_su=end)
        c.use(near_bars=through(laws.steel_stiffening, 5 * cracking, 0.85 * yielding, 0.95 * end.value))
    elif name == "laminate-stiffening":
        if not (c.has(FLEXURAL) and "eps_fk" in strengthening_laws(c)):
            problem = "is laminate-stiffening, which needs the rupture strain of a laminate"
            refuse("analysis.tension_law", problem, "give one, or use steel-stiffening")
        c.use(eps_fu=strengthening_laws(c)["eps_fk"])
        c.use(near_bars=through(laws.laminate_stiffening, 5 * cracking, 0.85 * yielding, 0.95 * c["eps_fu"].value))
