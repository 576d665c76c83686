"""The inverter and the cells' dynamics: what really flows each minute, and the true voltages."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from math import asinh, exp

import numpy as np

from ..cell import limited_current
from .electrodes import Array
from .string import String, ends_ah
from .traits import Traits

STEP_HOURS = 1 / 60
START_SOC = 0.75
RESTART_SOC = 0.02  # how far the SoC must move back before a stopped charge or discharge resumes
CELL_LIMIT_V = 0.03  # the BMS holds the charger back if a cell is this far above full
NO_TAPER_C = 0.15  # a charger with no taper stops once its voltage holds it below this
LINEAR_C = 0.3  # above this the slow drop grows less than the current, as in Butler-Volmer
END_SOC = 0.08  # the reach of the rise in resistance at either end
BLURRED_C = 0.5  # the rate at which graphite's stages are gone
SELF_HEATING_C = 25.0  # at a steady 1 C
THERMAL_HOURS = 2.0

type Lookup = Callable[[float], float]


@dataclass(frozen=True, slots=True)
class Day:
    """The truth at the end of each minute."""

    capacity_ah: float
    current_a: Array
    soc: Array  # a fraction
    temperature_c: Array
    topped: Array  # 1 where a charge has just ended
    cell_v: Array  # a row for each cell


class Inverter:
    """Charges from the sun's surplus up to the top, and carries the house down to the floor."""

    def __init__(self, string: String, random: np.random.Generator) -> None:
        self._string, self._random = string, random
        empty_ah, full_ah = ends_ah(string.traits, *string.on_day(0).table())
        self._charge_ah = empty_ah + START_SOC * (full_ah - empty_ah)
        self._slow_a = self._hysteresis = self._heat_c = 0.0
        self._stopped, self._stopped_soc = 0, 0.0  # the direction that is stopped, and where

    def live(self, day: int, surplus_a: Array, air_c: Array) -> Day:
        """Live through a day. The cells age from one day to the next."""
        traits, cells = self._string.traits, self._string.on_day(day)
        grid_ah, volts = cells.table()
        empty_ah, full_ah = ends_ah(traits, grid_ah, volts)
        above_v = np.maximum(
            volts.mean(axis=0) - traits.charge_v, volts.max(axis=0) - traits.full_v - CELL_LIMIT_V
        )
        beyond_v = {
            1: _lookup(grid_ah, above_v),
            -1: _lookup(grid_ah, traits.empty_v - volts.min(axis=0)),
        }
        resistances = self._string.resistances(day)
        minutes = self._minutes(
            surplus_a, air_c, empty_ah, full_ah - empty_ah, float(resistances.mean()), beyond_v
        )
        current_a, soc, temperature_c, topped, surface_ah, slow_a, drop_v, hysteresis = minutes
        loading = np.minimum(abs(slow_a) / traits.rated_ah / BLURRED_C, 1)
        cell_v = (
            cells.open_circuit_v(surface_ah, loading)
            + hysteresis * traits.hysteresis_v
            + drop_v * resistances / resistances.mean()
            + current_a * self._string.joints_ohm
        )
        return Day(full_ah - empty_ah, current_a, soc, temperature_c, topped, cell_v)

    def _minutes(
        self,
        surplus_a: Array,
        air_c: Array,
        empty_ah: float,
        capacity_ah: float,
        resistance: float,
        beyond_v: dict[int, Lookup],
    ) -> Array:
        """Step through the day on plain floats, since each minute depends on the last."""
        traits = self._string.traits
        rated_ah, floor, ceiling = traits.rated_ah, *_limits(traits, self._random)
        tail_a = rated_ah * (traits.tail_c if traits.top == "taper" else NO_TAPER_C)
        settling = 1 - exp(-3600 * STEP_HOURS / traits.slow_seconds)
        top_rise = traits.end_rise if traits.is_lfp else 0.0
        charge_ah, slow_a, hysteresis = self._charge_ah, self._slow_a, self._hysteresis
        soc, sluggish = (charge_ah - empty_ah) / capacity_ah, 1.0

        def after(current: float) -> tuple[float, float, float, float]:
            slow = slow_a + settling * (current - slow_a)
            if slow > 0:
                rise = 1 + top_rise * exp((soc - 1) / END_SOC)
            else:
                rise = 1 + traits.end_rise * exp(-soc / END_SOC)
            slow_v = traits.slow_drop_v * rise * LINEAR_C * asinh(slow / rated_ah / LINEAR_C)
            moved, branch = current * STEP_HOURS, 1 if current > 0 else -1
            kept = exp(-abs(moved) / rated_ah / traits.hysteresis_swing)
            return (
                charge_ah + moved + slow * traits.diffusion_hours * sluggish,
                slow,
                (traits.ohmic_drop_v * current / rated_ah + slow_v) * sluggish,
                branch + (hysteresis - branch) * kept,
            )

        def overshoot_v(direction: int, state: tuple[float, float, float, float]) -> float:
            overpotential_v = state[2] + state[3] * traits.hysteresis_v
            return beyond_v[direction](state[0]) + direction * overpotential_v

        def trial_v(direction: int, current: float) -> float:
            return overshoot_v(direction, after(current))

        rows = []
        for current, temperature_c in zip(surplus_a.tolist(), air_c.tolist(), strict=True):
            battery_c = temperature_c + self._heat_c
            sluggish = resistance * exp(traits.resistance_per_c * (25 - battery_c))
            direction, stop = 1 if current > 0 else -1, False
            if self._stopped * (self._stopped_soc - soc) > RESTART_SOC:
                self._stopped = 0
            if direction == self._stopped:
                passed = -traits.standby_c * rated_ah if soc > RESTART_SOC else 0.0
                state = after(passed)
            elif overshoot_v(direction, state := after(current)) > 0:
                passed = limited_current(current, partial(trial_v, direction))
                state, stop = after(passed), direction < 0 or passed < tail_a
            else:
                passed = current
            room_a = (ceiling - soc if direction > 0 else soc - floor) * capacity_ah / STEP_HOURS
            if direction != self._stopped and direction * passed > room_a:
                passed, stop = direction * max(room_a, 0.0), True
                state = after(passed)
            _, slow_a, _, hysteresis = state
            charge_ah += passed * STEP_HOURS
            soc = (charge_ah - empty_ah) / capacity_ah
            if stop:
                self._stopped, self._stopped_soc = direction, soc
            heat_c = SELF_HEATING_C * (passed / rated_ah) ** 2
            self._heat_c += (heat_c - self._heat_c) * STEP_HOURS / THERMAL_HOURS
            rows.append((passed, soc, battery_c, stop and direction > 0, *state))
        self._charge_ah, self._slow_a, self._hysteresis = charge_ah, slow_a, hysteresis
        return np.array(rows).T


def _limits(traits: Traits, random: np.random.Generator) -> tuple[float, float]:
    """Return a day's floor and ceiling, which wander because a BMS's count sets them."""
    below, above = random.uniform(-1, 1, 2).tolist()
    floor = (traits.floor_percent + below) / 100 if traits.floor_percent else -np.inf
    return floor, (traits.ceiling_percent + above) / 100 if traits.top == "short" else np.inf


def _lookup(grid: Array, values: Array) -> Lookup:
    """Return an interpolation on an even grid that is quicker than numpy's for one value."""
    start, spacing, last = float(grid[0]), float(grid[1] - grid[0]), len(grid) - 2
    table: list[float] = values.tolist()

    def value_at(x: float) -> float:
        place = (x - start) / spacing
        index = 0 if place < 0 else last if place > last else int(place)
        return table[index] + (place - index) * (table[index + 1] - table[index])

    return value_at
