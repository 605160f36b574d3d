"""Private. Qt models, views and undo commands."""
