"""Private. A folder for each mechanism, and their registry."""
