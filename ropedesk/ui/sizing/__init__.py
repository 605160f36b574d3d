"""Sizing from a duty, and opening a part of a design by itself. May import `ui.studies` and what lies below it."""
