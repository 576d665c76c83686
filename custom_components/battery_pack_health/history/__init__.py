"""A pack's past: read from the recorder or a log file, and kept in long-term statistics."""
