"""Compression-field theory with near-surface strips, after Bianco et al., and with plates on the web."""
