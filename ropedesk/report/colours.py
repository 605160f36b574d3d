"""The colours of what is printed, by the names that the templates use."""

PRINT_COLOURS = {
    "text": "#1b2430",
    "muted": "#5a6572",
    "line": "#cfd5dd",
    "stripe": "#f1f4f8",
    "accent": "#14589f",
    "good": "#1a7638",
    "warn": "#935c00",
    "bad": "#bd2323",
    "good_fill": "#e1f3e6",
    "warn_fill": "#fff1cf",
    "bad_fill": "#fde5e3",
}
