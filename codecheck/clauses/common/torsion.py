"""The check of torsion, which is the same under every code once its truss is known. The web alone resists it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ...mechanics.member import forces, sweeps
from ...mechanics.section import axial, cage, geometry, layout
from ...mechanics.section.geometry import Face
from ...mechanics.section.shear_reinforcement import SHEAR, legs, stirrups_count
from ...mechanics.shear_symbols import S as WEB
from ...rules import MECHANICS, Calc, NotChecked, Rule, RuleSet, Source, Step, Symbols, Variants, shared
from ...rules.rows import decide
from ...rules.verdicts import LIMIT
from ..definitions import Check
from .checks import standard_check
from .scope import require_slender
from .shear import Shear

THRESHOLD = Source(
    "ACI 318-19", "secondary", "ACI 318-19, Building code requirements for structural concrete", "22.7.4.1"
)
_STRONGEST = 8.3**2

TORSION_SYMBOLS = Symbols(
    T_x=("torsion, with its sign", "kN*m", "T"),
    T_d=("design torsion", "kN*m"),
    T_th=("torsion that may be ignored", "kN*m"),
    f_c_t=("strength of the concrete that counts in torsion", "MPa"),
    n_o=("number of sides with a flange", ""),
    b_o=("overhang of the flange that counts in torsion", "mm"),
    A_cp=("area within the outline", "mm2"),
    p_cp=("length of the outline", "mm"),
    k_N=("factor on the cracking torque for the axial force", ""),
    V_l=("shear that is left to the web without its strengthening", "kN"),
    V_R0=("shear capacity without the strengthening", "kN", "V_R,0"),
    A_vt=("area of one leg that the torsion needs", "mm2", "A_t"),
    A_vs=("area of all the legs that the shear needs", "mm2", "A_v,s"),
    A_v_req=("area of all the legs that shear and torsion need", "mm2"),
    A_l=("area of longitudinal bars that the torsion needs", "mm2"),
    A_1=("area of the bars in the third of the height next to the face in tension", "mm2"),
    A_2=("area of the bars in the compressed third", "mm2"),
    A_3=("area of the bars in the middle third", "mm2"),
    A_N=("area of bars that the axial tension takes", "mm2"),
    f_sd=("design stress of the bars in tension", "MPa"),
    k_M=("share of the moment capacity that is not used", ""),
    A_spare=("area of longitudinal bars that bending leaves over", "mm2"),
    n_req=("least number of bars along a face", ""),
    s_l_max=("greatest spacing of the bars round the stirrups", "mm"),
)
S = Symbols(WEB, axial.S, cage.S, TORSION_SYMBOLS)

screen = RuleSet("torsion", THRESHOLD, S, "solid sections, under any code")
rules = RuleSet("torsion", MECHANICS, S, "a solid web, as a tube with a truss in its walls")
_UNITS = ("MPa", "mm", "mm2", "N", "N*mm")

no_torsion = rules("no-torsion", "T_d = 0", "No torsion acts")
size = rules("size", "T_d = abs(T_x)", "Size of the torsion")
counted_strength = screen(
    "strength-limit", "f_c_t = min(f_c, 8.3**2)", "Strength that counts in torsion", "22.7.2.1", empirical_in=_UNITS
)
threshold = screen(
    "threshold",
    "T_th = 0.75 * 0.083 * sqrt(f_c) * (b * h)**2 / (2 * (b + h))",
    "A quarter of the web's cracking torque, with φ = 0.75",
    empirical_in=_UNITS,
)
overhang = screen("overhang", "b_o = min((b_f - b) / n_o, h - h_f, 4 * h_f)", "Overhang that counts", "9.2.4.4")
outline_area = rules("outline-area", "A_cp = b * h + n_o * b_o * h_f", "Area within the outline")
outline_length = rules("outline-length", "p_cp = 2 * (b + h + n_o * b_o)", "Length of the outline")
with_flange = screen(
    "threshold-with-flange",
    "T_th = T_th * max(1, A_cp**2 / p_cp * 2 * (b + h) / (b * h)**2)",
    "The same with the flange, if that is more",
)
axial_factor = screen(
    "axial-factor",
    "k_N = sqrt(max(0, 1 + N / (0.33 * sqrt(f_c) * A_g)))",
    "Effect of the axial force on cracking",
    empirical_in=_UNITS,
)
with_axial_force = screen("threshold-with-axial-force", "T_th = k_N * T_th", "The same with the axial force")

no_shear = rules("no-shear", "V = 0", "No shear is given")
unstrengthened_shear = rules(
    "unstrengthened-shear", "V_l = max(0, V - max(0, V_R - V_R0))", "Shear that the strengthening leaves to the web"
)
# Only the two outer legs lie in the tube's walls.
needed_stirrups = rules("needed-stirrups", "A_v_req = max(A_vs + 2 * A_vt, n_v * A_vt)", "Area that the legs need")
unused_share = rules("unused-share", "k_M = 1 - M / M_R if M < M_R else 0", "Share of the capacity that is not used")
tie_area = rules("tie-area", "A_N = max(0, -N) / f_sd", "Bars that the axial tension takes")
no_tie = rules("no-tie", "A_N = 0", "There is no axial tension")
spare_bars = rules(
    "spare-bars",
    "A_spare = max(0, min(k_M * (2 * A_1 + A_3 - A_N), 2 * (A_2 + M / (d * f_sd)) + k_M * A_3 - A_N))",
    "Bars left over by bending, where the top and the bottom must take equal shares",
)


@dataclass(frozen=True, eq=False)
class Torsion:
    """How one code treats torsion above the threshold.

    `truss` calls `require` for the struts, the stirrups and the bars. Its scope has the section in shear, the stirrups,
    `T_d`, `T_th`, the shear `V` and the part `V_l` that no strengthening carries. It leaves `s_max` and `s_l_max`, the
    greatest spacings of the stirrups and the bars. `detailing` is the clause on those, and `thinnest_bar` any limit on
    the bars' size.
    """

    shear: Shear
    truss: Callable[[Torsion, Calc, Face], None]
    detailing: Source
    thinnest_bar: Rule | Variants | None = None

    def __call__(self, c: Calc) -> None:
        require_slender(c, self.shear.bending.slender)
        sweeps.over_entries(c, self.at_station, ("torsion",))

    def at_station(self, c: Calc, face: Face) -> None:
        self.shear.bending.unless_broken(self._compare)(c, face)

    def _compare(self, c: Calc, face: Face) -> None:
        found = _requirements(c, self, face)
        for demand, capacity, title, source, reason in found["required"]:
            c.compare(demand, capacity, title, source, reason=reason)
        if "stopped" in found:
            raise NotChecked(found["stopped"])

    def find_requirements(self, c: Calc, face: Face) -> None:
        if magnitude(c) <= find_threshold(c, self.shear.strength(c), self.shear.under_root):
            require(c, c["T_d"], c["T_th"], "Torsion that may be neglected", THRESHOLD)
            return
        c.use(geometry.tension_bars(c, face))
        if not (stirrups_count(c) and c.option("stirrups.closed", True, "stirrups are usually closed")):
            reason = "a torsion this large needs closed stirrups"
            require(c, c["T_d"], c["T_th"], "Torsion without closed stirrups", self.detailing, reason=reason)
            return
        c.use(legs(c))
        if c.has("stirrups.area") and not c.has("stirrups.legs"):
            c.warn("In torsion the stirrups' area is taken as that of two legs: give stirrups.legs if there are more.")
        self._shears(c, face)
        self.truss(self, c, face)
        require_detail(c, c["s"], c["s_max"], "Spacing of the stirrups in torsion", self.detailing)
        self._check_bars(c.section("Bars round the stirrups"))

    def _shears(self, c: Calc, face: Face) -> None:
        try:
            shear = forces.shear(c, self.shear.bending.ultimate, self.shear.force)
        except NotChecked:
            c.warn("A torsion is given with no shear beside it, so the shear there is taken as zero.")
            shear = c.apply(no_shear)
        c.use(V=shear, V_l=shear)
        if c.has(SHEAR):
            c.note("The strengthening takes its share of the shear, and none of the torsion.")
            whole, plain = self.shear.capacity(c, face), self.shear.plain(c, face, "design")["V_R"]
            c.apply(unstrengthened_shear, V_R=whole, V_R0=plain)

    def spare_bars(self, c: Calc, face: Face, stress: Step) -> Step:
        """`A_spare`, given the design stress of the bars. It leaves `k_M`, `A_N` and the thirds `A_1` to `A_3`."""
        height, section = c["h"].value, geometry.section(c, face)
        thirds: dict[str, list[Step]] = {"A_1": [], "A_2": [], "A_3": []}
        for area, depth in zip(section["A_i"], section["d_i"], strict=True):
            name = (
                "A_1"
                if decide(3 * depth.value >= 2 * height)
                else "A_2"
                if decide(3 * depth.value <= height)
                else "A_3"
            )
            thirds[name].append(area)
        for name, areas in thirds.items():
            c.use({name: c.section().apply(geometry.total_area, named=S[name], A_i=tuple(areas))})
        bending, force = self.shear.bending, forces.axial(c)
        c.use(f_sd=stress, M=forces.moment(c, bending.ultimate, face))
        c.apply(unused_share, M_R=bending.capacity(c, face))
        c.use(A_N=c.apply(tie_area, N=force) if force else c.apply(no_tie))
        return c.apply(spare_bars)

    def _check_bars(self, c: Calc) -> None:
        rows, depths = cage.rows_at_sides(c), geometry.section(c, "bottom")["d_i"]
        third, limit = c["h"].value / 3, c["s_l_max"]
        top = [row for row in rows[:1] if decide(depths[row[0]].value <= third)]
        bottom = [row for row in rows[-1:] if decide(depths[row[0]].value >= 2 * third)]
        if not (top and bottom):
            title = f"Torsion without a bar in each {'bottom' if top else 'top'} corner"
            reason = "a torsion this large needs a bar in each corner of the stirrups"
            require(c, c["T_d"], c["T_th"], title, self.detailing, reason=reason)
            return
        reason = "add bars on the sides"
        require_detail(
            c, cage.widest_gap(c, rows), limit, "Spacing of the bars up the sides", self.detailing, reason=reason
        )
        c.use(e_c=cage.corners(c)["e_c"])
        for name, row in (("top", top[0]), ("bottom", bottom[0])):
            title = f"Spacing of the bars across the {name}"
            if number := cage.number_in(c, row):
                require_detail(c, c.apply(cage.spacing_across, n_row=number), limit, title, self.detailing)
                continue
            corners = c.constant(S.n_row, 2, MECHANICS, "bars that are given by their area are taken at the corners")
            reason = "give the count and size of the bars, to show that there are more than two"
            require_detail(c, c.apply(cage.spacing_across, n_row=corners), limit, title, self.detailing, reason=reason)
        sizes = layout.diameters(c, layout.sized(c, (position for row in rows for position in row)))
        if self.thinnest_bar and sizes:
            require_detail(c, c.apply(self.thinnest_bar), min(sizes), "Size of the bars in torsion", self.detailing)


# Both `torsion` and `out-of-plane` give this verdict, and the sheet works it out once.
@shared("Torsion")
def _requirements(c: Calc, code: Torsion, face: Face) -> None:
    c.use(required=[])
    try:
        code.find_requirements(c, face)
    except NotChecked as stop:
        c.use(stopped=str(stop))
    c.use(required=tuple(c.values["required"]))


def require(c: Calc, demand: Step, capacity: Step, title: str, source: Source, reason: str = "") -> None:
    """A comparison that each check of this torsion is to make."""
    c.values["required"].append((demand, capacity, title, source, reason))


def require_detail(c: Calc, demand: Step, capacity: Step, title: str, source: Source, reason: str = "") -> None:
    """The same only if it fails, so that the utilisation of a beam that passes is that of its strength."""
    if decide(demand.value > capacity.value * LIMIT):
        require(c, demand, capacity, title, source, reason)
    else:
        c.note(f"{title}: this meets {source}.")


def magnitude(c: Calc) -> Step:
    """Leaves `T_d`."""
    stated = forces.stated(c, "torsion", S.T_x)
    return c.apply(size, T_x=stated) if stated else c.apply(no_torsion)


def find_threshold(c: Calc, strength: Step, under_root: Callable[[Calc, Step], Step] | None = None) -> Step:
    """Leaves `T_th` and the strength `f_c_t` that counts. The flange is brought in only where the web falls short."""
    c.use(geometry.outline(c, "bottom"))
    c.use(f_c_t=c.apply(counted_strength, f_c=strength) if strength > _STRONGEST else strength)
    root = under_root(c, c["f_c_t"]) if under_root else c["f_c_t"]
    c.apply(threshold, f_c=root)
    if force := forces.axial(c):
        c.apply(axial_factor, with_axial_force, N=force, f_c=root, A_g=geometry.gross_area(c)["A_g"])
    if geometry.is_tee(c) and c["T_d"] > c["T_th"]:
        geometry.flanged_sides(c, S.n_o)
        c.apply(overhang, outline_area, outline_length, with_flange)
    return c["T_th"]


def is_compatibility(c: Calc) -> bool:
    why = "the beam is taken to need its torsion for equilibrium"
    return bool(c.option("parameters.torsion", "equilibrium", why) == "compatibility")


def _needs(c: Calc) -> str:
    return "" if any(c.has(f"{entry}.torsion") for entry in c.entries("actions")) else "actions.torsion"


def as_check(torsion: Torsion) -> Check:
    return standard_check("torsion", torsion, _needs)
