"""What sensors and columns measure, by their units and names. No Home Assistant."""
