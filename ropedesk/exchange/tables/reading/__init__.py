"""From a file's bytes to cells, and from cells to inputs. Imports nothing of `writing`."""
