"""Places a plot's frame, legend and curves, once for the screen and the PDF. Imports only what `plots` may."""
