"""How a simulated load or supply is wired to a rig."""

from typing import Protocol


class Rig(Protocol):
    """Anything with readings and controls by role."""

    def read(self) -> dict[str, float]:
        """Return each role's value. One that has fallen silent is left out."""

    def set(self, role: str, value: float, /) -> None:
        """Work a control."""


class FixedRig:
    """A battery whose voltage never moves, for trying an instrument by itself."""

    def __init__(self, voltage: float = 3.3) -> None:
        self.values = {"voltage": voltage, "load": 0.0, "supply": 0.0}
        setpoints = "load_current load_cutoff supply_current supply_voltage supply_trip"
        self.values |= dict.fromkeys(setpoints.split(), 0.0)
        self.stuck: set[str] = set()

    def read(self) -> dict[str, float]:
        """Return each role's value."""
        now = self.values
        current = now["supply"] * now["supply_current"] - now["load"] * now["load_current"]
        return now | {"current": current}

    def set(self, role: str, value: float) -> None:
        """Work a control, unless it is stuck."""
        if role not in self.stuck:
            self.values[role] = value


class Terminals:
    """The part of a rig that one instrument sees. Raises KeyError for what has fallen silent."""

    def __init__(self, rig: Rig, switch: str) -> None:
        self.rig = rig
        self.switch = switch  # "load" or "supply"

    @property
    def on(self) -> bool:
        """Whether the output is on."""
        return bool(self.rig.read()[self.switch])

    @on.setter
    def on(self, on: bool) -> None:
        self.rig.set(self.switch, on)

    @property
    def volts(self) -> float:
        """The voltage across the instrument."""
        now = self.rig.read()
        cells = [volts for role, volts in now.items() if role.startswith("cell_voltage_")]
        return sum(cells) if cells and "voltage" not in now else now["voltage"]

    @property
    def amps(self) -> float:
        """The current through the instrument, positive in its own direction."""
        direction = -1 if self.switch == "load" else 1
        return max(0.0, direction * self.rig.read()["current"]) if self.on else 0.0

    def get(self, setpoint: str) -> float:
        """Return a setpoint: `current`, `voltage`, `cutoff` or `trip`."""
        return self.rig.read()[f"{self.switch}_{setpoint}"]

    def put(self, setpoint: str, value: float) -> None:
        """Change a setpoint."""
        self.rig.set(f"{self.switch}_{setpoint}", value)
