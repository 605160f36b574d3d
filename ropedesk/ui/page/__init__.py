"""One design's tab: its inputs, answers and views. May import any folder of `ui` but `window`."""
