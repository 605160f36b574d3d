"""Plots and drawings as plain data, with their layout and SVG form. Imports `calc` and `base`, and never Qt."""
