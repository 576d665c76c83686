"""Frames and register maps to readings, one file per device family. No Home Assistant."""
