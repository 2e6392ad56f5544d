"""Said and Wu's model of debonding in bending."""
