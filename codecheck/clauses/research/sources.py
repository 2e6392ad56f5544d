"""Where the material laws come from."""

from ...rules import Source

HYBRID_PLATE = Source(
    "Hybrid-plate study",
    "secondary",
    "Study of reinforced-concrete beams strengthened in bending with hybrid composite plates (beams FB_R to FB4_BG)",
)
NSM = Source(
    "NSM study",
    "secondary",
    "Study of reinforced-concrete beams strengthened in bending with NSM CFRP laminates (beams REF and S1L to S3L)",
)
STEEL_CORDS = Source(
    "Papakonstantinou and Katakalos",
    "secondary",
    "C. G. Papakonstantinou and K. Katakalos (2009), Flexural behavior of reinforced concrete beams strengthened with "
    "a hybrid inorganic matrix - steel fiber retrofit system",
)
