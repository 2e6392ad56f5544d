"""Chen and Teng's model of bonded FRP in shear."""
