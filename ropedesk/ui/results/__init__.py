"""A design's verdict, headlines, checks and results. Of `ui`, imports `inputs`, `state` and `widgets`."""
