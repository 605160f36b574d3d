"""Errors, translation, resources, progress, safe reading and writing of files, and running typst.

Imports nothing else of the product.
"""
