"""Loose cells in series on a screening bench. Nothing but the procedure protects them."""

from collections.abc import Collection, Mapping
from random import Random
from typing import override

from simulator.cell import Cell

from .rig import Rig

DUMMY_OHM = 0.0005
BMS_SPREAD_VOLTS = 0.01  # the BMS bleeds cells this far above the lowest


class StringRig(Rig):
    """Slots are counted from 1. `balancing` is "bleed", "setpoint" or "bms"."""

    def __init__(
        self,
        chemistry: str = "lfp",
        cells: int = 16,
        rated_ah: float = 10.0,
        *,
        balancing: str = "bleed",
        balance_a: float = 1.0,
        soc: float = 0.5,
        shares: Mapping[int, float] | None = None,
        leaks_a: Mapping[int, float] | None = None,
        without: Collection[str] = (),
        seed: int = 0,
    ) -> None:
        """Make cells that differ a little. Bad ones hold a share of the rest, or leak."""
        random = Random(seed)
        slots = range(1, cells + 1)
        balancers: dict[str, float] = {}
        if balancing == "bleed":
            balancers = {f"bleed_{slot}": False for slot in slots}
        elif balancing == "setpoint":
            balancers = {f"balance_setpoint_{slot}": 0.0 for slot in slots}
        super().__init__(without, **balancers)
        self.balancing, self.balance_a = balancing, balance_a
        self.leaks_a = dict(leaks_a or {})
        self.cells = {
            slot: Cell(
                chemistry,
                rated_ah * (shares or {}).get(slot, 1.0) * random.uniform(0.98, 1.02),
                soc=soc + random.uniform(-0.02, 0.02),
                resistance_factor=random.uniform(0.9, 1.1),
            )
            for slot in slots
        }
        self._balancer_a = dict.fromkeys(slots, 0.0)
        self.volts = {slot: cell.voltage for slot, cell in self.cells.items()}

    def fit_dummy(self, slot: int) -> Cell:
        """Take a cell out, short its slot and return it."""
        self.volts[slot] = self._balancer_a[slot] = 0.0
        return self.cells.pop(slot)

    @override
    def _terminal_voltage(self) -> float:
        return sum(self.volts.values())

    @override
    def _sensors(self) -> dict[str, float]:
        sensors = {f"cell_voltage_{slot}": volts for slot, volts in self.volts.items()}
        return sensors | {f"balance_current_{n}": amps for n, amps in self._balancer_a.items()}

    @override
    def _step(self, seconds: float) -> None:
        lowest = min((self.volts[slot] for slot in self.cells), default=0.0)
        for slot, cell in self.cells.items():
            if self.balancing == "bms":
                bleeds = self.volts[slot] > max(cell.chemistry.balance_v, lowest + BMS_SPREAD_VOLTS)
            else:
                bleeds = bool(self.controls.get(f"bleed_{slot}"))
            setpoint_a = self.controls.get(f"balance_setpoint_{slot}", 0.0)
            self._balancer_a[slot] = -self.balance_a if bleeds else setpoint_a
        extra_a = {slot: self._balancer_a[slot] - self.leaks_a.get(slot, 0) for slot in self.cells}
        self.current = self._bench_current(
            lambda amps: sum(
                cell.voltage_at(amps + extra_a[slot], seconds) for slot, cell in self.cells.items()
            )
        )
        self.volts = dict.fromkeys(self.volts, self.current * DUMMY_OHM)
        for slot, cell in self.cells.items():
            cell.step(self.current + extra_a[slot], seconds)
            self.volts[slot] = cell.voltage
