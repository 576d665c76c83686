"""Cells in series behind a simulated BMS."""

from math import inf
from random import Random

from .cell import SOLVED_V, Cell, limited_current
from .state import PackState

BALANCE_RATE = 0.002  # in C: half an amp on a 280 Ah pack
BALANCE_SPREAD_V = 0.015  # cells this close to the lowest are left alone


class Pack:
    """A series pack whose BMS cuts off, balances and counts its own state of charge."""

    def __init__(
        self,
        chemistry: str = "lfp",
        cells: int = 16,
        rated_ah: float = 100.0,
        *,
        health: float = 1.0,
        soc: float = 0.6,
        spread: float = 0.005,
        weak_cells: dict[int, float] | None = None,
        temperature_c: float = 22.0,
        fade_per_year: float = 0.0,
        fade_per_cycle: float = 0.0,
        bms_offset_a: float = 0.0,
        true_bms_soc: bool = False,
        seed: int = 0,
    ) -> None:
        """Make a top-balanced pack. `weak_cells` maps an index from 0 to its share of the rest."""
        random = Random(seed)
        self.rated_ah = rated_ah
        self.cells: list[Cell] = []
        for index in range(cells):
            share = (weak_cells or {}).get(index, 1.0) * random.gauss(1, spread)
            self.cells.append(
                Cell(
                    chemistry,
                    rated_ah * health * share,
                    temperature_c=temperature_c,
                    resistance_factor=random.gauss(1, 5 * spread),
                    fade_per_year=fade_per_year,
                    fade_per_cycle=fade_per_cycle,
                )
            )
        used_ah = (1 - soc) * min(cell.capacity_ah for cell in self.cells)
        for cell in self.cells:
            cell.soc = 1 - used_ah / cell.capacity_ah - random.uniform(0, spread / 2)
        self.chemistry = self.cells[0].chemistry
        self.current = 0.0
        self.cell_voltages = tuple(cell.voltage for cell in self.cells)
        self.bms_soc = soc  # counted against the nameplate, and reset at either end
        self.bms_offset_a = bms_offset_a
        self.true_bms_soc = true_bms_soc
        self.discharged_ah = 0.0
        self.balance_rate = BALANCE_RATE
        self._blocked = 0  # the direction that the BMS has cut off

    @property
    def voltage(self) -> float:
        """The terminal voltage after the last step."""
        return sum(self.cell_voltages)

    @property
    def stored_ah(self) -> float:
        """What is left in the emptiest cell."""
        return min(cell.soc * cell.capacity_ah for cell in self.cells)

    @property
    def true_capacity_ah(self) -> float:
        """The charge between the first cell to fill and the first to empty."""
        return self.stored_ah + min((1 - cell.soc) * cell.capacity_ah for cell in self.cells)

    @property
    def true_soc(self) -> float:
        """The real state of charge, as a fraction."""
        return self.stored_ah / self.true_capacity_ah

    @property
    def temperature_c(self) -> float:
        """The first cell's temperature. Setting it sets every cell's."""
        return self.cells[0].temperature_c

    @temperature_c.setter
    def temperature_c(self, value: float) -> None:
        for cell in self.cells:
            cell.temperature_c = value

    def step(self, wanted: float, seconds: float, limit_v: float | None = None) -> float:
        """Pass as much of a current as the BMS and a pack voltage limit allow, and return it."""
        direction = (wanted > 0) - (wanted < 0)
        if direction == -self._blocked:
            self._blocked = 0
        current = 0.0 if direction == self._blocked else self._allowed(wanted, seconds, limit_v)
        bleed_above_v = max(self.chemistry.balance_v, min(self.cell_voltages) + BALANCE_SPREAD_V)
        bleed_a = self.balance_rate * self.rated_ah
        for cell, volts in zip(self.cells, self.cell_voltages, strict=True):
            cell.step(current - bleed_a if volts > bleed_above_v else current, seconds)
        self.current = current
        self.cell_voltages = tuple([cell.voltage_at(current) for cell in self.cells])
        if current != wanted and self._cell_overshoot_v(direction) > -10 * SOLVED_V:
            self._blocked = direction
        self._count(seconds, held=wanted > current >= 0)
        return current

    def state(self) -> PackState:
        """Return what the BMS would report."""
        return PackState(
            cell_voltages=self.cell_voltages,
            current=self.current,
            soc=100 * self.bms_soc,
            temperatures=(self.temperature_c, self.cells[-1].temperature_c),
            rated_ah=self.rated_ah,
            cycles=int(self.discharged_ah / self.rated_ah),
        )

    def _cell_overshoot_v(self, direction: int, volts: list[float] | None = None) -> float:
        if direction > 0:
            return max(volts or self.cell_voltages) - self.chemistry.upper_limit_v
        return self.chemistry.lower_limit_v - min(volts or self.cell_voltages)

    def _allowed(self, wanted: float, seconds: float, limit_v: float | None) -> float:
        direction = 1 if wanted > 0 else -1

        def overshoot_v(current: float) -> float:
            volts = [cell.voltage_at(current, seconds) for cell in self.cells]
            pack_v = -inf if limit_v is None else direction * (sum(volts) - limit_v) / len(volts)
            return max(pack_v, self._cell_overshoot_v(direction, volts))

        return limited_current(wanted, overshoot_v)

    def _count(self, seconds: float, *, held: bool) -> None:
        self.discharged_ah += max(0.0, -self.current) * seconds / 3600
        soc = self.bms_soc + (self.current + self.bms_offset_a) * seconds / 3600 / self.rated_ah
        if self.true_bms_soc:
            soc = self.true_soc
        elif self._blocked < 0:
            soc = 0.0
        elif held and self.current < 0.05 * self.rated_ah:
            soc = 1.0
        self.bms_soc = min(1.0, max(0.0, soc))
