"""The compression chord capacity model of shear."""
