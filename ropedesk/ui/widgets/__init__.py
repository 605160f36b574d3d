"""Small Qt pieces and the theme, which know no document or mechanism. Imports nothing else of `ui`."""
