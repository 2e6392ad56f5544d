"""Rules that no code owns: the mechanics of sections and of members."""
