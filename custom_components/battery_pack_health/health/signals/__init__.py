"""Checking and counting readings: the only code that runs for every sample."""
