"""The workshop pack: its sheets, its parts list and its folder.

Imports the rest of `report`, `exchange` and below. `pack` loads the slow libraries of `exchange.cad` only when it runs.
"""
