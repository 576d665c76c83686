"""The demo's rigs, and the entity that each of their roles becomes."""

from collections.abc import Callable
from functools import cached_property
from typing import override

from simulator.cell import Cell
from simulator.rigs.pair import GUIDED, INVERTER_ROLES, PairRig, household
from simulator.rigs.pilot import PilotRig
from simulator.rigs.rig import Rig
from simulator.rigs.string import StringRig

DOMAIN = "simulated_bench"
PLATFORMS = ("binary_sensor", "number", "sensor", "switch")

STANDBY_CELLS = 24
WORN_PILOT_AH = 84.0
PAIR_HEALTH = {"pack_a": 0.94, "pack_b": 0.87}
STRING_CELLS = 8
BLEED_A = 3.0
BAD_CELLS = {3: 0.55}

_BINARY_SENSORS = {"mains", "reserve", "contact_closed"}
_SWITCHES = {"contact", "load", "supply", "bleed"}
_NUMBERS = {"load_current", "load_cutoff", "supply_voltage", "supply_current", "supply_trip"}


class StandbyRig(PilotRig):
    """A pilot rig that also reads the 48 V string around it."""

    @override
    def _sensors(self) -> dict[str, float]:
        string = {"battery_voltage": STANDBY_CELLS * self.main_volts, "battery_current": 0.0}
        return super()._sensors() | string


class ScreeningRig(StringRig):
    """A screening bench that also reads the whole string, and whose cells can be put back."""

    @cached_property
    def _taken_out(self) -> dict[int, Cell]:
        return {}

    def swap(self, slot: int, *, dummy: bool) -> None:
        """Fit a dummy in a slot, or put its cell back."""
        if dummy and slot in self.cells:
            self._taken_out[slot] = self.fit_dummy(slot)
        elif not dummy and slot in self._taken_out:
            self.cells[slot] = self._taken_out.pop(slot)

    @override
    def _sensors(self) -> dict[str, float]:
        return super()._sensors() | {"battery_voltage": self._terminal_voltage()}


def standby_rig(pilot_ah: float = WORN_PILOT_AH) -> Rig:
    """Return a standby string with its pilot cell."""
    return StandbyRig("agm", pilot_ah, without=["string_current"])


def pair_rig(name: str) -> Rig:
    """Return one pack of a pair, kept full by spare solar power."""
    without = (*INVERTER_ROLES, "partner_ready")
    rig = PairRig(health=PAIR_HEALTH[name], without=without, seed=len(name))
    rig.house_a = lambda _: -5.0
    return rig


def screening_rig() -> Rig:
    """Return loose 10 Ah cells, one of them bad. They are nearly full, so that it soon shows."""
    without = [f"balance_current_{slot}" for slot in range(1, STRING_CELLS + 1)]
    return ScreeningRig(
        cells=STRING_CELLS, balance_a=BLEED_A, soc=0.97, shares=BAD_CELLS, without=without
    )


def camper_rig() -> Rig:
    """Return a 12 V battery in use, which is left for the visitor to add."""
    without = (*GUIDED, "partner_voltage", "partner_ready", "reserve", "mains")
    rig = PairRig(cells=4, without=without)
    rig.house_a = household(30)
    return rig


RIGS: dict[str, Callable[[], Rig]] = {
    "standby": standby_rig,
    "pack_a": lambda: pair_rig("pack_a"),
    "pack_b": lambda: pair_rig("pack_b"),
    "screening": screening_rig,
    "camper": camper_rig,
}


def platform_of(role: str) -> str:
    """Return the kind of entity that a role is."""
    if role in _BINARY_SENSORS:
        return "binary_sensor"
    if role.rstrip("_0123456789") in _SWITCHES:
        return "switch"
    return "number" if role in _NUMBERS else "sensor"


def unit_of(role: str) -> str:
    """Return the unit of a sensor or a number."""
    if role == "temperature":
        return "°C"
    return "A" if role.endswith("current") else "V"


def dummy_switch_of(slot: int) -> str:
    """Return the entity id of the switch that stands for fitting a dummy by hand."""
    return f"switch.sim_screening_dummy_{slot}"


def entity_id_of(rig: str, role: str) -> str:
    """Return a role's entity id."""
    return f"{platform_of(role)}.sim_{rig}_{role}"
