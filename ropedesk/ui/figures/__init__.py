"""Plots and drawings on the screen, painted from `ropedesk.figures`' data. Of `ui`, imports only `widgets`."""
