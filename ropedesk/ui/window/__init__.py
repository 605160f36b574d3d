"""The main window: tabs, menus, preferences, files and exports. May import every other folder of `ui`."""
