"""Drawings as plain data, their layout on a page (`drafting`, `workshop`) and their SVG. Imports no mechanism."""
