"""The document with its undo, settings, prompts and background work. Of `ui`, imports only `widgets`."""
