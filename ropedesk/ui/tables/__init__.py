"""The parts of the window for tables of designs."""
