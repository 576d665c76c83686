"""Battery tests as state machines: readings in, commands out. No Home Assistant, no I/O."""
