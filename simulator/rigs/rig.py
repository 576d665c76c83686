"""What every simulated bench has: controls, a load, a supply, and ways to go wrong."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection

from simulator.cell import limited_current

# Lead-acid at the top of its charge changes quickly, so the physics takes short steps.
LONGEST_STEP_SECONDS = 15.0


class Rig(ABC):
    """A bench, keyed by role. It does as it is told, however unwise that is."""

    def __init__(self, without: Collection[str] = (), **controls: float) -> None:
        """`without` names the roles that a procedure can neither read nor set."""
        self.controls: dict[str, float] = {
            "load": False,
            "load_current": 0.0,
            "load_cutoff": 0.0,
            "supply": False,
            "supply_voltage": 0.0,
            "supply_current": 0.0,
            "supply_trip": 100.0,
            **controls,
        }
        self._reported = dict(self.controls)
        self._without = frozenset(without)
        self.current = 0.0  # through the battery under test, positive when charging
        self.mains = True
        self.temperature_c = 25.0  # as the probe reads it
        self.stuck = set[str]()  # controls that ignore commands
        self.welded = set[str]()  # controls that report a command but do not follow it
        self.silent = set[str]()  # roles that cannot be read
        self.forced: dict[str, float] = {}  # roles that read something else than the truth

    @property
    def roles(self) -> list[str]:
        """Every role that the bench has."""
        return [role for role in self._everything() if role not in self._without]

    def read(self) -> dict[str, float]:
        """Return what each sensor and control reports now."""
        hidden = self.silent | self._without
        values = self._everything() | self.forced
        return {role: value for role, value in values.items() if role not in hidden}

    def set(self, role: str, value: float) -> None:
        """Work a control."""
        if role not in self.stuck:
            self._reported[role] = value
            if role not in self.welded:
                self.controls[role] = value

    def advance(self, seconds: float) -> None:
        """Let time pass."""
        while seconds > 0:
            step = min(seconds, LONGEST_STEP_SECONDS)
            self._step(step)
            seconds -= step

    def _everything(self) -> dict[str, float]:
        common = {"current": self.current, "temperature": self.temperature_c, "mains": self.mains}
        return common | self._sensors() | self._reported

    def _bench_current(self, voltage_at: Callable[[float], float]) -> float:
        """Return what the supply and the load together put into a battery."""
        controls, volts = self.controls, self._terminal_voltage()
        if controls["load"] and volts < controls["load_cutoff"]:
            self.set("load", False)
        if controls["supply"] and volts > controls["supply_trip"]:
            self.set("supply", False)
        load_a = controls["load_current"] if controls["load"] else 0.0
        if not (controls["supply"] and self.mains):
            return -load_a
        limit = controls["supply_voltage"]
        most_a = controls["supply_current"]
        return limited_current(most_a, lambda amps: voltage_at(amps - load_a) - limit) - load_a

    @abstractmethod
    def _terminal_voltage(self) -> float: ...

    @abstractmethod
    def _sensors(self) -> dict[str, float]: ...

    @abstractmethod
    def _step(self, seconds: float) -> None: ...
