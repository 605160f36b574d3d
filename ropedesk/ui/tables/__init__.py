"""The window that solves a table of designs: its rows, its options and its background job.

May import ui.state, ui.widgets, and exchange and all below it.
"""
