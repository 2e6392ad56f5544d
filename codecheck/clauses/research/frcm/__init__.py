"""The bond model for fabric in a cementitious matrix (FRCM)."""
