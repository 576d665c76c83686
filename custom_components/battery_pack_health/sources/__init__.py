"""Where samples come from. The command line imports from here, so this file imports nothing."""
