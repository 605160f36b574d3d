"""Ranges, fixes, sizing, maps, optimization and tolerances, for any mechanism.

May import what lies directly in `mechanisms`, and figures, calc and base.
"""
