"""Log files and typed tables, as people have them. No Home Assistant."""

from .errors import LogError, Note
from .options import LogOptions
from .reader import Log, open_log

__all__ = ["Log", "LogError", "LogOptions", "Note", "open_log"]
