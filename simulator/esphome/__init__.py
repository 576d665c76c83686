"""Real ESPHome firmware, compiled for this computer, with the hardware behind it played by us."""
