"""Battery tests in Home Assistant: starting, stepping, storing and reporting them."""
