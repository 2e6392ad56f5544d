"""CNR-DT 200 R1/2013: bonded FRP in bending and shear, on a beam checked to Eurocode 2."""
