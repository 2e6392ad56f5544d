"""Long-term deflection to Eurocode 2, from the mean curvature at the section of largest moment."""

from __future__ import annotations

from functools import partial

from ...mechanics.member import deflection, sweeps
from ...mechanics.member.forces import largest_moment
from ...mechanics.section import elastic, geometry
from ...mechanics.section.geometry import Face
from ...rules import Calc, NotChecked, RuleSet
from ..common.bending import Bending
from ..common.scope import require_no_axial_force, require_slender
from . import stiffness
from .loads import CHARACTERISTIC, QUASI_PERMANENT
from .notation import EC2, SCOPE, S
from .stresses import cracked

SHRINKAGE = 0.0004

rules = RuleSet("ec2", EC2.clause("7.4.3", "secondary"), S, SCOPE)

# Cracks that the characteristic load has opened stay open under the quasi-permanent one.
distribution = rules(
    "distribution",
    "zeta = 1 - 0.5 * (M_cr / max(M_qp, M_cr))**2 if max(M_Ek, M_qp) > M_cr else 0",
    "Share of the cracked state, under sustained load",
)
mean_curvature = rules("mean-curvature", "kappa_m = zeta * kappa + (1 - zeta) * kappa_I", "Mean curvature")
shrinkage_curvature = rules(
    "shrinkage-curvature", "kappa_cs = eps_cs * sum(m * A_i * (d_i - x_cr)) / I_cr", "Curvature from shrinkage"
)
total_deflection = rules(
    "deflection", "delta = (K * kappa_m + K_cs * max(kappa_cs, 0)) * L**2", "Deflection under load and shrinkage"
)


def check_deflection(bending: Bending, c: Calc) -> None:
    require_slender(c, bending.slender)
    require_no_axial_force(c)
    if not deflection.has_one_stiffness(c, CHARACTERISTIC):
        raise NotChecked("the deflection of this beam is not covered")
    sweeps.at_peak(
        c, QUASI_PERMANENT, deflection.deflecting_face(c, CHARACTERISTIC), partial(_of_one_stiffness, bending)
    )


def _of_one_stiffness(bending: Bending, c: Calc, face: Face) -> None:
    c = c.at()
    c.given(S.L, "span.length")
    geometry.tension_bars(c, face)
    c.use(M_Ek=largest_moment(c, CHARACTERISTIC, face), M_qp=largest_moment(c, QUASI_PERMANENT, face))
    stiffened = deflection.strengthening_stiffens(c, face)
    c.use(cracked(bending, c, face, long_term=True) if stiffened else stiffness.bare(c, face, True))
    elastic.deflect(c, c["M_qp"])
    c.use(f_ct=c["f_ctm"])
    elastic.uncracked_section(c, face)
    uncracked = c.section()
    uncracked.use(x_cr=c["x_un"], I_cr=c["I_un"])
    c.use(kappa_I=uncracked.apply(elastic.curvature, named=S.kappa_I, M=c["M_qp"]))
    c.apply(distribution, mean_curvature)

    shrinking = c.section()
    if "A_f" in c:
        c.note("The concrete has shrunk before it is strengthened, so shrinkage acts on the plain section.")
    shrinking.use(stiffness.bare(c, face, True))
    strain = c.given(S.eps_cs, "concrete.shrinkage", SHRINKAGE, "typical of a beam indoors")
    before = uncracked.apply(shrinkage_curvature, named=S.kappa_cs_I, eps_cs=strain)
    after = shrinking.apply(shrinkage_curvature, named=S.kappa_cs_II, eps_cs=strain)
    c.use(kappa_cs=shrinking.apply(mean_curvature, named=S.kappa_cs, kappa=after, kappa_I=before))
    c.use(K_cs=deflection.arc_factor(shrinking, S.K_cs), K=deflection.shape_factor(c, QUASI_PERMANENT, face))
    limit = deflection.deflection_limit(c, 250, "the limit of 7.4.1")
    c.compare(c.apply(total_deflection), limit, "Long-term deflection", EC2.clause("7.4.1", "secondary"))
