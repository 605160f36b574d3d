"""Private. Plots and drawings as plain data, and their SVG form."""
