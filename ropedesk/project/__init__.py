"""The document and its file: reading, the faults found in it, its format, and saving with its comments kept.

May import studies, mechanisms, calc and base.
"""
