"""RopeDesk. `evaluate` and `__version__` are public; every submodule is private and may change."""

from ropedesk.base.version import __version__
from ropedesk.mechanisms.evaluation import evaluate

__all__ = ["__version__", "evaluate"]
