"""Find the batteries that Home Assistant's other integrations show."""
