"""Private. The PDF."""
