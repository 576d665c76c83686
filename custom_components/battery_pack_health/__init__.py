"""Battery Pack Health: what a battery really holds."""
