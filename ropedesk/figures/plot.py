"""A plot as plain data."""


class Plot: ...
