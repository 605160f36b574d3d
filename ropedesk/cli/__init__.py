"""The command line: a module for each command, and the options, output and help that they share.

May import any package, but ui only to open the window or to test it.
"""
