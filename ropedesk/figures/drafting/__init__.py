"""From a drawing in millimetres to lines and letters on a page."""
