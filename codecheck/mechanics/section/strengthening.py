"""The inputs of a strengthening: its material, its size and its place in the section."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Symbol, shared
from ..symbols import S
from .geometry import Face, outline

FLEXURAL = "flexural_strengthening"
SHEETS = ("bonded-frp", "frcm")
DISAGREEMENT = 0.15
# No file has this key. It tells a model which face to predict while the strengthening is hidden from it.
PLAIN_FACE = "face"

rules = RuleSet("strengthening", MECHANICS, S, "linear-elastic fibres")

sheet_area = rules("sheet-area", "A_f = n_p * t_f * w_f", "Area of the plies")
strips_area = rules("strips-area", "A_f = n_f * n_p * t_f * w_f", "Area of the strips")
laminates_area = rules("laminates-area", "A_f = n_f * t_f * w_f", "Area of the laminates")
rods_area = rules("rods-area", "A_f = n_f * pi * d_fb**2 / 4", "Area of the FRP bars")
depth_from_bottom = rules("depth-from-bottom", "d_f = h - d_ft", "Depth of the strengthening from the bottom face")
strength_from_strain = rules("strength", "f_fk = E_f * eps_fk", "Strength from the rupture strain")
strain_from_strength = rules("rupture-strain", "eps_fk = f_fk / E_f", "Rupture strain from the strength")
chosen_limit = rules("chosen-limit", "eps_fd = min(eps_fd, eps_lim)", "Strain limit, no more than the one given")


def heading(table: str, *_: object) -> str:
    return "Strengthening" if table.startswith(FLEXURAL) else "Strengthening in shear"


def own(c: Calc, table: str, symbol: Symbol) -> Symbol:
    """The symbol as it prints for this table. On a beam with both strengthenings, those in shear end in v."""
    if table.startswith(FLEXURAL) or not c.journal.has(FLEXURAL):
        return symbol
    return replace(symbol, meaning=f"{symbol.meaning}, in shear", label=f"{symbol.label},v")


def strengthened_face(c: Calc) -> Face | None:
    if not c.has(FLEXURAL):
        return None
    face: Face = c.option(f"{FLEXURAL}.face", "bottom", "the face that is usually strengthened")
    return face


def predicted_face(c: Calc) -> Face:
    """The face that a prediction puts in tension: the strengthened one, or else the one that downward loads stretch."""
    natural = "top" if c.rows.inputs.get("span.supports") == "cantilever" else "bottom"
    face: Face = strengthened_face(c) or c.rows.inputs.get(PLAIN_FACE, natural)
    return face


def is_strengthened(c: Calc, face: Face, covered: Collection[str]) -> bool:
    """Whether the face is strengthened. A system that the clause does not cover stops the check."""
    if strengthened_face(c) != face:
        return False
    system = c.option(f"{FLEXURAL}.system")
    if system not in covered:
        raise NotChecked(f"the clauses used here do not cover strengthening with {system}")
    return True


def plies(c: Calc, table: str = FLEXURAL) -> None:
    """Brings the number `n_p` and thickness `t_f` of the plies into scope."""
    c.given(own(c, table, S.n_p), f"{table}.plies", 1, "a single ply")
    c.given(own(c, table, S.t_f), f"{table}.thickness")


@shared(heading, general=True)
def material(c: Calc, table: str) -> None:
    """`E_f`, and the stated strength `f_fk` and rupture strain `eps_fk`, of which either gives the other."""
    c.given(own(c, table, S.E_f), f"{table}.modulus")
    has_strength, has_strain = c.has(f"{table}.strength"), c.has(f"{table}.rupture_strain")
    if not (has_strength or has_strain):
        raise NotChecked(f"neither {table}.strength nor {table}.rupture_strain is given")
    if has_strength:
        c.given(own(c, table, S.f_fk), f"{table}.strength")
    if has_strain:
        c.given(own(c, table, S.eps_fk), f"{table}.rupture_strain")
    if has_strength and has_strain:
        ratio = c.scratch().apply(strength_from_strain).value / c["f_fk"].value
        text = f"{table}.strength and rupture_strain disagree with the modulus by over {DISAGREEMENT:.0%}: check them."
        c.warn(text, where=abs(ratio - 1) > DISAGREEMENT)
    else:
        rule = strain_from_strength if has_strength else strength_from_strain
        c.apply(rule, named=own(c, table, rule.result))


@shared("Strengthening", general=True)
def amount(c: Calc, table: str = FLEXURAL) -> None:
    """The area `A_f` of the strengthening in bending."""
    if c.has(f"{table}.area"):
        c.given(S.A_f, f"{table}.area")
    elif c.has(f"{table}.diameter"):
        c.given(S.n_f, f"{table}.count", 1, "a single bar")
        c.given(S.d_fb, f"{table}.diameter")
        c.apply(rods_area)
    elif c.option(f"{table}.system") in SHEETS or c.has(f"{table}.plies"):
        plies(c, table)
        c.given(S.w_f, f"{table}.width")
        if c.has(f"{table}.count"):
            c.given(S.n_f, f"{table}.count")
        c.apply(strips_area if "n_f" in c else sheet_area)
    else:
        c.given(S.n_f, f"{table}.count", 1, "a single laminate")
        c.given(S.t_f, f"{table}.thickness")
        c.given(S.w_f, f"{table}.width")
        c.apply(laminates_area)


@shared("Strengthening", general=True)
def position(c: Calc) -> None:
    """`d_f`, from the compressed face: the depth that is given, or else that of the strengthened face."""
    face = strengthened_face(c) or "bottom"
    height = outline(c, face)["h"]
    if not c.has(f"{FLEXURAL}.depth"):
        c.option(f"{FLEXURAL}.depth", "at the face", "so its depth from the compressed face is the height h")
        c.use(d_f=height)
    elif face == "bottom":
        c.given(S.d_f, f"{FLEXURAL}.depth")
    else:
        c.apply(depth_from_bottom, h=height, d_ft=c.given(S.d_ft, f"{FLEXURAL}.depth"))


def reinforcement(c: Calc) -> None:
    """Brings `A_f`, `d_f` and `E_f` of the strengthening in bending into scope."""
    c.use(amount(c), position(c))
    c.given(S.E_f, f"{FLEXURAL}.modulus")


def limit_strain(c: Calc, table: str = FLEXURAL) -> None:
    """Lowers `eps_fd` to the file's own limits. A fibre that yields or slips is counted only while it is elastic."""
    for name in ("strain_limit", "yield_strain", "slip_strain"):
        if c.has(f"{table}.{name}"):
            c.apply(chosen_limit, eps_lim=c.given(own(c, table, S.eps_lim), f"{table}.{name}"))
