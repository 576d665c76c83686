"""Devices that speak the real protocols, on a pty or a loopback socket."""
