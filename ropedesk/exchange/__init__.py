"""Private. Tables in and out, and DXF."""
