"""Simulated benches for the battery tests, with faults to inject."""
