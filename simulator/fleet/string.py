"""Cells in series, each a cathode and a graphite anode that share a stock of lithium.

Ageing takes lithium and graphite. Lithium is lost at the anode, so the cells stay level at the top,
and the graphite's features keep their distance from empty unless graphite goes too.
"""

from dataclasses import dataclass

import numpy as np

from .electrodes import ANODE_GRID, CATHODE_GRID, LOADED_BLUR, STEP, Array, anode_v, cathode_v
from .traits import Fault, Traits

YEAR_DAYS = 365.25
MAX_LITHIUM_LOSS = 0.7
RESISTANCE_GROWTH = 1.5  # for each share of the lithium lost
TABLE_POINTS = 1500


@dataclass(frozen=True, slots=True)
class Electrodes:
    """The potentials that all of a home's cells share."""

    cathode_v: Array
    anode_v: Array
    loaded_anode_v: Array


@dataclass(frozen=True, slots=True)
class Cells:
    """The string on one day. Each array is a column with a row for each cell.

    `charge_ah` is the net charge that has passed through the string, from 0 near its top.
    """

    electrodes: Electrodes
    cathode_ah: Array
    anode_ah: Array
    lithium_ah: Array
    cathode_lithium_ah: Array  # at a charge of 0

    def open_circuit_v(self, charge_ah: Array, loading: Array | None = None) -> Array:
        """Return the cells' voltages midway through their hysteresis. `loading` is 0 to 1."""
        in_cathode = self.cathode_lithium_ah - charge_ah
        filled = (self.lithium_ah - in_cathode) / self.anode_ah
        anode = np.interp(filled, ANODE_GRID, self.electrodes.anode_v)
        if loading is not None:
            loaded = np.interp(filled, ANODE_GRID, self.electrodes.loaded_anode_v)
            anode += loading * (loaded - anode)
        cathode = np.interp(in_cathode / self.cathode_ah, CATHODE_GRID, self.electrodes.cathode_v)
        return cathode - anode

    def table(self) -> tuple[Array, Array]:
        """Return evenly spaced charges that span every cell's range, and the voltages there."""
        bottom = (self.cathode_lithium_ah - self.lithium_ah - 0.01 * self.anode_ah).min()
        top = (self.cathode_lithium_ah - CATHODE_GRID[0] * self.cathode_ah).max()
        charge_ah = np.linspace(bottom, top, TABLE_POINTS)
        return charge_ah, self.open_circuit_v(charge_ah)


def ends_ah(traits: Traits, charge_ah: Array, volts: Array) -> tuple[float, float]:
    """Return the charges in a table at which the first cell is empty, and the first is full."""
    lowest, highest = np.maximum.accumulate([volts.min(axis=0), volts.max(axis=0)], axis=1)
    empty_ah = np.interp(traits.empty_v, lowest, charge_ah)
    return float(empty_ah), float(np.interp(traits.full_v, highest, charge_ah))


class String:
    """A home's cells through their life. Their balancer only holds the ordinary spread steady."""

    def __init__(self, traits: Traits, random: np.random.Generator) -> None:
        self.traits = traits
        self._electrodes = Electrodes(
            cathode_v(traits), anode_v(traits, traits.graphite_blur), anode_v(traits, LOADED_BLUR)
        )
        # The design of a new cell, for each Ah of its cathode.
        anode_full = 100 * STEP / traits.new_step_percent
        full_v = traits.full_v + np.interp(anode_full, ANODE_GRID, self._electrodes.anode_v)
        self._cathode_full = float(np.interp(-full_v, -self._electrodes.cathode_v, CATHODE_GRID))
        self._cyclable = 1 - traits.formation_loss - self._cathode_full
        self._anode = self._cyclable / anode_full

        one, losses = np.ones((1, 1)), np.linspace(0, MAX_LITHIUM_LOSS, 15)
        capacities = np.array(
            [self._capacity_ah(self._cells(one, loss, 0 * one)) for loss in losses]
        )
        self._healths = traits.new_health_percent * capacities[::-1] / capacities[0]
        self._losses = losses[::-1]

        size, balance, resistance = random.standard_normal((3, traits.cells, 1))
        self._capacity = traits.rated_ah * traits.health_percent / 100
        self._resistances: Array = 1 + resistance * traits.resistance_spread_percent / 100
        self._below_ah = abs(balance) * traits.balance_spread_percent / 100 * self._capacity
        self._sizes_ah = traits.rated_ah * (1 + size * traits.capacity_spread_percent / 100)
        for _ in range(3):  # so that the string, spread and all, has the health that was drawn
            sound = self._cells(self._sizes_ah, self._lithium_loss(0), self._below_ah)
            self._sizes_ah *= self._capacity / self._capacity_ah(sound)

        self._fault = traits.fault or Fault(cell=0)
        self._faulty = (np.arange(traits.cells) == self._fault.cell)[:, None].astype(np.float64)
        self._sizes_ah *= 1 - self._faulty * self._fault.capacity_loss_percent / 100
        self.joints_ohm = self._faulty * self._fault.joint_ohm

    def on_day(self, day: float) -> Cells:
        """Return the cells as they are after some days."""
        percent = self._fault.imbalance_percent + day * self._fault.self_discharge_percent_per_day
        below_ah = self._below_ah + self._faulty * percent / 100 * self._capacity
        lost = self._lithium_loss(day) + self._faulty * self._fault.lithium_loss_percent / 100
        return self._cells(self._sizes_ah, lost, below_ah)

    def capacities_ah(self, day: float) -> Array:
        """Return what each cell holds by itself."""
        charge_ah, volts = self.on_day(day).table()
        ends = np.array([ends_ah(self.traits, charge_ah, row[None]) for row in volts])
        return np.diff(ends)[:, 0]

    def resistances(self, day: float) -> Array:
        """Return each cell's resistance over that of a typical new one."""
        return self._resistances * (1 + RESISTANCE_GROWTH * self._lithium_loss(day))

    def _lithium_loss(self, day: float) -> float:
        health = self.traits.health_percent - self.traits.fade_percent_per_year * day / YEAR_DAYS
        return float(np.interp(health, self._healths, self._losses))

    def _cells(self, sizes_ah: Array, lithium_loss: float | Array, below_ah: Array) -> Cells:
        graphite_left = 1 - self.traits.graphite_loss_share * lithium_loss
        return Cells(
            self._electrodes,
            cathode_ah=sizes_ah,
            anode_ah=sizes_ah * self._anode * graphite_left,
            lithium_ah=sizes_ah * (self._cathode_full + self._cyclable * (1 - lithium_loss)),
            cathode_lithium_ah=sizes_ah * self._cathode_full + below_ah,
        )

    def _capacity_ah(self, cells: Cells) -> float:
        empty_ah, full_ah = ends_ah(self.traits, *cells.table())
        return full_ah - empty_ah
