"""The one editor that serves every mechanism. Of `ui`, imports `state` and `widgets`."""
