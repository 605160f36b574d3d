"""Sheets for a workshop: views at standard scales in an ISO frame. Imports `drafting` and `figures.solids`."""
