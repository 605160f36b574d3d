"""A folder for each mechanism, what they share, and their registry. May import figures, calc and base."""
