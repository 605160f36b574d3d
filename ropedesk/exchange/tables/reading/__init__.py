"""From a file's bytes to cells, and from cells to inputs.

May import the modules of `tables` beside it, mechanisms, calc and base, but nothing of `writing`.
"""
