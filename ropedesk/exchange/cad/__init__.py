"""Drawings as DXF, and parts as solids and STEP. ezdxf and OpenCASCADE are slow to load: import them on first use."""
