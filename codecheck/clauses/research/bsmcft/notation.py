"""The documents and symbols of near-surface strips and plates in shear."""

from ....rules import Source, Symbols
from ..smcft.notation import S as SMCFT_SYMBOLS

STUDY = Source(
    "Hybrid-plate shear study",
    "secondary",
    "Study of reinforced-concrete beams strengthened in shear with hybrid composite plates (beams R-C-R to T-7S-R), "
    "with the model of Bianco et al. for near-surface strips",
)
SCOPE = "rectangular carbon laminates at 45° to 90°, on both sides of a web"

S = Symbols(
    SMCFT_SYMBOLS,
    t_f=("thickness of a strip", "mm"),
    w_f=("width of a strip, which is its depth in the slit", "mm"),
    b_star=("depth of concrete that can break away with a strip", "mm", "b*"),
    L_b=("mean bond length available to a strip", "mm"),
    L_p=("bonded perimeter of a strip", "mm"),
    A_c=("area of the prism of concrete around a strip", "mm2"),
    V_tr=("force at which a strip ruptures", "kN"),
    alpha=("half the angle at the tip of the fracture in the concrete", "deg"),
    tau_0=("bond strength", "MPa"),
    delta_1=("slip at which the bond is exhausted", "mm"),
    J_1=("bond constant", "mm/N"),
    lam_b=("constant of the bond's equation", "1/mm", "λ"),
    L_e=("effective bond length", "mm"),
    V_bd=("largest force that bond can transfer", "kN"),
    L_R=("bond length that resists", "mm"),
    f_star=("tensile strength above which the concrete does not fracture", "MPa", "f*_ct"),
    L_eq=("equivalent bond length", "mm"),
    delta_b=("slip at the peak force in bond", "mm"),
    delta_tr=("slip at which a strip ruptures", "mm"),
    delta_u=("slip at the strip's peak force", "mm", "δ_Lu"),
    psi=("share of the bond's slip that is left at the peak", ""),
    F_f=("force in one strip", "kN"),
    N_f=("number of strips that are counted on each side", ""),
    N_c=("length of the crack along the strips' spacing, in spacings", "", "N_cont"),
    N_x=("number of whole strips that the crack crosses on each side", "", "N_θ"),
    v_f=("shear stress carried by the strips", "MPa"),
    t_p=("thickness of a plate", "mm"),
    tau_p=("mean shear strength of a plate", "MPa"),
    V_p=("shear carried by the plates", "kN"),
    v_p=("shear stress carried by the plates", "MPa"),
    A_con=("area of one set of connectors", "mm2"),
    s_con=("spacing of the connectors", "mm"),
    f_y_con=("yield strength of the connectors", "MPa"),
    T_b=("tightening torque of a bolt", "N*m"),
    d_bolt=("diameter of a bolt", "mm"),
    F_b=("axial force in a bolt", "kN"),
)
