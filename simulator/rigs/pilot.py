"""One position of a standby string: a main cell on float, and a pilot cell behind a contact."""

from collections.abc import Collection
from typing import override

from simulator.cell import Cell

from .rig import Rig

FLOAT_VOLTS = {"lfp": 3.45, "nmc": 4.15}
LEAD_ACID_FLOAT_VOLTS = 2.23
OUTAGE_SAG = 0.93  # where the main cell's voltage goes while it carries the load
INRUSH_C = 20.0  # what the wiring lets through


class PilotRig(Rig):
    """The main cell is so large that only the mains moves its voltage."""

    def __init__(
        self,
        chemistry: str = "agm",
        capacity_ah: float = 100.0,
        *,
        string_current_a: float = 100.0,
        without: Collection[str] = (),
    ) -> None:
        """Make a rig whose pilot really holds `capacity_ah`, at a slow rate."""
        super().__init__(without, contact=True)
        self.pilot = Cell(chemistry, capacity_ah, soc=1.0)
        self.float_volts = FLOAT_VOLTS.get(chemistry, LEAD_ACID_FLOAT_VOLTS)
        self.string_current_a = string_current_a
        self._volts = self.float_volts
        self.advance(3600)

    @property
    def main_volts(self) -> float:
        """The main cell's voltage."""
        return self.float_volts * (1 if self.mains else OUTAGE_SAG)

    def true_capacity_ah(self, discharge_a: float, end_volts: float) -> float:
        """Return what the pilot would give from its float charge. Ask before the test."""
        pilot = self.pilot
        return pilot.deliverable_ah(discharge_a, end_volts) - (1 - pilot.soc) * pilot.capacity_ah

    @override
    def _terminal_voltage(self) -> float:
        return self._volts

    @override
    def _sensors(self) -> dict[str, float]:
        return {
            "voltage": self._volts,
            "main_voltage": self.main_volts,
            "string_current": self.string_current_a,
            "contact_closed": self.controls["contact"],
        }

    @override
    def _step(self, seconds: float) -> None:
        pilot = self.pilot
        if self.controls["contact"]:
            self._volts = self.main_volts
            inrush_a = INRUSH_C * pilot.capacity_ah
            direction = 1 if pilot.voltage_at(0, seconds) < self._volts else -1
            pilot.step(pilot.current_within(direction * inrush_a, self._volts, seconds), seconds)
            # The sensor also sees what the load draws through a contact that has not opened.
            self.current = pilot.current + self._bench_current(lambda _: self._volts)
            return
        self.current = self._bench_current(lambda amps: pilot.voltage_at(amps, seconds))
        pilot.step(self.current, seconds)
        self._volts = pilot.voltage
