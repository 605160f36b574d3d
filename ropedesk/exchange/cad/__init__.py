"""Drawings as DXF, and parts as solids and STEP. Imports `mechanisms`, `figures` and below, and never `tables`.

ezdxf and OpenCASCADE are slow to load, so every module here but `dxf` is imported on first use.
"""
