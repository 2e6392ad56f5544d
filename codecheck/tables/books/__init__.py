"""Workbooks. Each format's reader gives the same thing: the cells of each sheet, as their user sees them."""
