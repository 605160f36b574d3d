"""Units, parsing, input declarations, formulas and their tracing, checks and root finding. Imports only `base`."""
