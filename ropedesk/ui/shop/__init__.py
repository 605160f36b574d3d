"""The workshop pack and the STEP file, from the window. Imports `state` and `widgets`."""
