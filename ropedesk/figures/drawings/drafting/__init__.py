"""Turning a drawing into lines and lettering on a page. Imports its data and pens, and `figures.text`."""
