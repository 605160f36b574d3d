"""Private. Quantities, input declarations, formulas and their tracing, checks and root finding."""
