"""Figures, as pure functions of the evidence and the settings."""
