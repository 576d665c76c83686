"""What carries out the commands of a battery test."""
