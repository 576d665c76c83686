"""A run as a spreadsheet or a printable page."""
