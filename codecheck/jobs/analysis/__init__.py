"""Nonlinear analysis at mean values: the material laws, the layered section and the member."""
