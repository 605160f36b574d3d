"""The window: the only package that imports Qt. Each folder imports only those before it here:
widgets, state, figures, inputs, results, studies, tables, sizing, shop, page, window.
"""
