"""Private. The document and its file."""
