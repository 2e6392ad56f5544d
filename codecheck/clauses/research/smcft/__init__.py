"""Shear by the simplified modified compression field theory, in its panel and beam forms."""
