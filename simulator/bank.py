"""Packs in parallel, which a home uses as one, and the log of each beside the shunt's."""

from collections.abc import Iterator, Sequence
from random import Random
from typing import override

from .home import Home
from .pack import Pack
from .sensors import Row, Sensors

PROBE_RATE = 0.002  # the step in current, in C, by which a pack's slope is found


class Bank(Pack):
    """Shares each current out so that all the packs have one voltage. Its own is the shunt's."""

    def __init__(self, packs: Sequence[Pack]) -> None:
        super().__init__(cells=1, rated_ah=sum(pack.rated_ah for pack in packs))
        self.packs, self.cells, self.chemistry = packs, packs[0].cells, packs[0].chemistry
        self.cable_ohms = [0.001] * len(packs)
        self.connected = [True] * len(packs)
        self._bus_v = packs[0].voltage

    @property
    @override
    def voltage(self) -> float:
        return self._bus_v

    @property
    @override
    def stored_ah(self) -> float:
        return sum(pack.stored_ah for pack, _ in self._working)

    @property
    @override
    def true_capacity_ah(self) -> float:
        return sum(pack.true_capacity_ah for pack, _ in self._working)

    @property
    def _working(self) -> list[tuple[Pack, float]]:
        each = zip(self.packs, self.cable_ohms, self.connected, strict=True)
        return [(pack, ohms) for pack, ohms, connected in each if connected]

    @override
    def step(self, wanted: float, seconds: float, limit_v: float | None = None) -> float:
        """Pass a current. What one pack's BMS refuses, the others are not asked for."""
        working = self._working
        currents = [pack.current for pack, _ in working]
        for _ in range(3):  # Newton's method
            lines = [
                _line(pack, ohms, current, seconds)
                for (pack, ohms), current in zip(working, currents, strict=True)
            ]
            bus_v = (wanted + sum(v / r for v, r in lines)) / sum(1 / r for _, r in lines)
            self._bus_v = min(bus_v, limit_v or bus_v)
            currents = [(self._bus_v - volts) / ohms for volts, ohms in lines]
        shared = {pack: current for (pack, _), current in zip(working, currents, strict=True)}
        for pack in self.packs:
            pack.temperature_c = self.temperature_c
            pack.step(shared.get(pack, 0.0), seconds)
        self.current = sum(pack.current for pack in self.packs)
        self.cell_voltages = ()
        if limit_v == self._bus_v and self.current < 0.05 * self.rated_ah:
            for pack, _ in working:
                pack.bms_soc = 1.0
        return self.current


def _line(pack: Pack, cable_ohms: float, current: float, seconds: float) -> tuple[float, float]:
    """Return the volts and ohms of the source that a pack is like, near a current."""
    probe_a = PROBE_RATE * pack.rated_ah
    volts, higher = (
        sum(cell.voltage_at(amperes, seconds) for cell in pack.cells)
        for amperes in (current, current + probe_a)
    )
    ohms = max((higher - volts) / probe_a, 1e-6)
    return volts - ohms * current, ohms + cable_ohms


def bank_rows(
    home: Home, bank: Bank, sensors: Sequence[Sensors], days: float
) -> Iterator[tuple[Row, list[Row | None]]]:
    """Live through some more days, and yield the shunt's row with each pack's."""
    noise = Random(home.time)
    for shunt in home.rows(days):
        true = (
            Row(home.time, p.voltage, p.current, p.temperature_c, 100 * p.bms_soc, p.cell_voltages)
            for p in bank.packs
        )
        yield shunt, [meter.read(row, noise) for meter, row in zip(sensors, true, strict=True)]
