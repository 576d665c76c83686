"""What a cell is expected to do, with the sources of those expectations."""
