"""Private. The one editor that serves every mechanism."""
