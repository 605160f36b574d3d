"""The workshop pack: its sheets, its parts list and its folder. `pack` loads the slow libraries when it runs."""
