"""Simulated cells, packs and devices. Shares no code or curve with the integration."""
