"""EN 1992-1-1:2023, as amendments to the 2004 edition. Where it has no rule here, the earlier one stands in."""
