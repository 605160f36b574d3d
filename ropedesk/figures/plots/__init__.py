"""A plot as data, the marks that it is drawn with, and its SVG. Imports `figures.text`, `calc` and `base`."""
