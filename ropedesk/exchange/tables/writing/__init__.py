"""Rows of cells to CSV or XLSX. Imports nothing of `reading`."""
