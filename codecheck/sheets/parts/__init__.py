"""The five parts of a sheet, each for its own reader."""
