"""Rows of cells to CSV or XLSX. May import the modules of `tables` beside it, calc and base, but not `reading`."""
