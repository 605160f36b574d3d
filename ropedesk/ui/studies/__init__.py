"""Private. The studies in the window."""
