"""The battery science: samples in, figures out. No Home Assistant, no I/O, no clock."""
