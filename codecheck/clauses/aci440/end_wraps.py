"""The U-wraps that keep the ends of bonded FRP from peeling, to ACI 440.2R."""

WRAPS_AT_ENDS = "Wraps at the end of the FRP"
REACH = 2
