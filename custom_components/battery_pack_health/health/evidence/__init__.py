"""What is kept of the readings, in a form that no setting has shaped."""
