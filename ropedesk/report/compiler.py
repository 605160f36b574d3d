from ropedesk.report.colours import PRINT_COLOURS

__all__ = ["PRINT_COLOURS"]
