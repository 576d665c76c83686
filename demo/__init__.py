"""Real Home Assistant with simulated batteries, for trying the integration and for tests."""
