"""Seeded solar homes whose cells are built from two electrodes, to judge capacity estimates."""

from .home import FleetHome, simulate
from .meters import Log
from .traits import Fault, Traits

__all__ = ["Fault", "FleetHome", "Log", "Traits", "simulate"]
