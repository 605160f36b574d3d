"""A drawing as plain data."""


class Drawing: ...
