"""Private. The verdict, headlines, checks and results of a design."""
