"""Private. Ranges, fixes, maps, optimization and tolerances, for any mechanism."""
