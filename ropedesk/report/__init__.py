"""The PDF, and the typeset steps that the window shares with it. The templates are in resources/report.

May import project and all below it, but never Qt.
"""
