"""The main window's files: opening and saving, exports, the clipboard and the recovery copy.

May import the folders of ui below window, and any package but cli.
"""
