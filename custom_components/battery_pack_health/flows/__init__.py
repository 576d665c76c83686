"""The branches of the set-up, one per file."""
