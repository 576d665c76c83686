"""What ages a pack: its last year through a published model, and that year lived otherwise."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import ceil

import numpy as np

from ..evidence.months import SOC_ROWS, TEMPERATURE_COLUMNS, Month
from ..model.ageing import AgeingModel, Values
from ..results import Ageing, Cause, Habit, LifeAdvice, Untested
from ..units import YEAR_DAYS

KELVIN = 273.15
MIN_HOURS = 6 * 24.0
# What a cell loses at this temperature and SoC, or below, is put down to time alone.
EASY_C, EASY_SOC = 20.0, 0.5
# The models hold down to about 80 %. A pack near or past it is followed this much further.
LIFE_HEALTH, FURTHER = 0.8, 0.1
HORIZON_YEARS = 40.0  # a battery that would last longer outlives its electronics
WORTH_SHARE, MOST_YEARS = 0.1, 8.0  # advice adds this share of the life, and promises no more
# The range of a gain, as a factor either way: this project's allowance for the make of cell.
SPREAD, SCALED_SPREAD = 1.5, 1.25
LEAST_SCALE = 0.3  # a measured fade of nothing is a new cell's rise, which does not last
OFTEN = 0.1  # of the hours
MAX_ADVICE = 3


@dataclass(frozen=True, slots=True)
class Life:
    """Some months of a pack's life. The arrays run over months, rows of SoC and of temperature."""

    hours: Values
    soc: Values
    celsius: Values
    cycles: Values  # full cycles in each month
    depth: Values
    days: Values  # in which those were counted

    @classmethod
    def of(cls, months: Sequence[Month]) -> Life | None:
        """Return the life, if enough of it had both a SoC and a temperature."""
        table = np.array([month.hours for month in months])
        table = table.reshape(-1, SOC_ROWS + 1, TEMPERATURE_COLUMNS + 1)
        known = table[:, :-1, :-1].sum((1, 2)) > 0
        if table[:, :-1, :-1].sum() < MIN_HOURS:
            return None
        table, kept = table[known], [m for m, use in zip(months, known, strict=True) if use]
        by_soc, by_degrees = table[:, :-1].sum(2), table[:, :, :-1].sum(1)
        soc = np.array([m.soc_hours for m in kept]) / np.maximum(by_soc, 1e-9) / 100
        celsius = np.array([m.degree_hours for m in kept]) / np.maximum(by_degrees, 1e-9)
        cycles = np.array([m.depth_sum for m in kept]).clip(0)
        depth = np.array([m.depth_squares for m in kept]) / np.maximum(cycles, 1e-9)
        return cls(
            table[:, :-1, :-1],
            soc.clip(0, 1)[:, :, None],
            celsius.clip(-40, 100)[:, None, :],
            cycles,
            depth.clip(0, 1),
            by_soc.sum(1) / 24,
        )

    def mean(self, values: Values) -> float:
        """Return the mean of something over the hours."""
        return float((self.hours * values).sum() / self.hours.sum())

    @property
    def mean_depth(self) -> float:
        """The depth at which the typical ampere-hour was cycled."""
        return float(self.depth @ self.cycles / max(self.cycles.sum(), 1e-9))


@dataclass(frozen=True, slots=True)
class Pace:
    """A way of living, as what each loss to the power of 1/p grows by in a day."""

    model: AgeingModel
    calendar: float
    cycling: float

    @classmethod
    def of(cls, model: AgeingModel, life: Life, health: float) -> Pace:
        """Average each rate within a month, and add the months up as ageing that slows down."""
        kelvin, hours = life.celsius + KELVIN, life.hours.sum((1, 2))
        calendar = (life.hours * model.calendar(kelvin, life.soc)).sum((1, 2)) / hours
        daily = life.cycles * health / life.days  # of the new cell's capacity
        # A cycle that closes in a month's first hours was not made in them.
        c_rate = life.cycles * health / np.maximum(life.days, MIN_HOURS / 24) / 12
        cycling = [
            life.hours[at].sum(0) @ model.cycling(kelvin[at, 0], depth, c_rate[at]) / hours[at]
            for at, depth in enumerate(life.depth)
        ]
        weights = life.days / life.days.sum()
        return cls(
            model,
            float(weights @ calendar ** (1 / model.calendar_power)),
            float(weights @ (daily * np.array(cycling) ** (1 / model.cycling_power))),
        )

    def losses(self, years: float, before: Pace | None = None, age: float = 0.0) -> Values:
        """Return the calendar and the cycling loss after some years, on top of an earlier life."""
        past, model = before or self, self.model
        calendar = (past.calendar * age + self.calendar * years) * YEAR_DAYS
        cycling = (past.cycling * age + self.cycling * years) * YEAR_DAYS
        return np.array([calendar**model.calendar_power, cycling**model.cycling_power])

    def years_to_lose(self, share: float, before: Pace, age: float) -> float:
        """Return how long it takes to lose a further share."""
        target, low, high = before.losses(age).sum() + share, 0.0, 4 * HORIZON_YEARS
        while high - low > 0.02:
            middle = (low + high) / 2
            short = self.losses(middle, before, age).sum() < target
            low, high = (middle, high) if short else (low, middle)
        return high


@dataclass(frozen=True, slots=True, kw_only=True)
class Known:
    """What is known of the pack itself. Health and fade are shares of its capacity when new."""

    age_years: float
    health: float | None
    fade_per_year: float | None
    c_rate: float | None
    balances_at_full: bool


def assess(model: AgeingModel, life: Life, known: Known) -> Ageing:
    """Return the causes of the fade to come, and the habits that would put it off."""
    age, health = known.age_years, min(1.0, known.health or 1.0)
    pace = Pace.of(model, life, health)
    so_far = float(pace.losses(age).sum())
    per_year, scale = float(pace.losses(age + 1).sum()) - so_far, None
    if known.fade_per_year is not None:  # the model goes on from the rate that is measured
        scale = max(LEAST_SCALE, known.fade_per_year / per_year)
    if known.health is None:
        health = 1 - so_far
    to_lose = max(health - LIFE_HEALTH, FURTHER) / (scale or 1)
    years = pace.years_to_lose(to_lose, pace, age)
    gains = {}
    if years < HORIZON_YEARS:
        for habit, amount, otherwise in _changes(life, balances=known.balances_at_full):
            # The LFP model's cycling wears more the cooler it is, which its authors put down to
            # the fit. No advice goes below room temperature, so that is not held against it.
            gentler = Pace.of(model, otherwise, health)
            gentler = replace(gentler, cycling=min(gentler.cycling, pace.cycling))
            gain = gentler.years_to_lose(to_lose, pace, age) - years
            if gain >= max(1.0, WORTH_SHARE * years) and habit not in gains:
                gains[habit] = (gain, amount)
    spread = SPREAD if scale is None else SCALED_SPREAD
    best = sorted(gains.items(), key=lambda item: -item[1][0])[:MAX_ADVICE]
    return Ageing(
        shares=_shares(model, life, health, age + min(years, HORIZON_YEARS)),
        fade_percent=100 * so_far,
        fade_percent_per_year=100 * (scale or 1) * per_year,
        advice=tuple(_advice(habit, amount, gain, spread) for habit, (gain, amount) in best),
        cell=model.cell,
        source=model.source,
        scale=scale,
        days=float(life.days.sum()),
        untested=_untested(model, life, known.c_rate),
    )


def _advice(habit: Habit, amount: int, gain: float, spread: float) -> LifeAdvice:
    gain = min(gain, MOST_YEARS)
    low = max(1, round(gain / spread))
    return LifeAdvice(habit, amount, low, max(low + 1, round(gain * spread)))


def _cooler(life: Life, degrees: float) -> Life:
    floor = np.minimum(life.celsius, EASY_C)
    return replace(life, celsius=np.maximum(floor, life.celsius - degrees))


def _changes(life: Life, *, balances: bool) -> Iterator[tuple[Habit, int, Life]]:
    """Yield the same life with one habit changed. Of one habit, the smallest change is first."""
    for degrees in (5, 10, 15, 20):
        if life.mean(life.celsius - _cooler(life, degrees).celsius) > degrees / 4:
            yield Habit.COOLER, degrees, _cooler(life, degrees)
    # The cycles must still fit in, with a tenth to spare; less than a cycle a week does not count.
    in_use = life.cycles.sum() > life.days.sum() / 14
    needed = 10 * ceil(10 * life.mean_depth) + 10 if in_use else 0
    for limit in range(90, max(needed, 60) - 1, -10):
        lower = np.minimum(life.soc, limit / 100)
        # It is still filled on one day of the week.
        otherwise = replace(
            life,
            hours=np.concatenate([life.hours * 6 / 7, life.hours / 7], axis=1),
            soc=np.concatenate([lower, life.soc], axis=1),
        )
        yield Habit.LESS_TIME_FULL if balances else Habit.LOWER_LIMIT, limit, otherwise
    if life.mean_depth > 0.85:
        depth = np.minimum(life.depth, 0.8)
        cycles = life.cycles * depth / np.maximum(life.depth, 1e-9)
        yield Habit.SHALLOWER, 80, replace(life, depth=depth, cycles=cycles)


def _shares(model: AgeingModel, life: Life, health: float, years: float) -> dict[Cause, float]:
    """Split the loss. Heat and fullness multiply, so each gets half of what they add together."""

    def calendar(one: Life) -> float:
        return float(Pace.of(model, one, health).losses(years)[0])

    cool, half = _cooler(life, np.inf), np.minimum(life.soc, EASY_SOC)
    both, cycling = Pace.of(model, life, health).losses(years).tolist()
    neither, hot, full = (
        calendar(one) for one in (replace(cool, soc=half), replace(life, soc=half), cool)
    )
    parts = {
        Cause.TIME: neither,
        Cause.HEAT: max(0.0, hot - neither + both - full) / 2,
        Cause.FULL: max(0.0, full - neither + both - hot) / 2,
        Cause.CYCLING: cycling,
    }
    return {cause: part / sum(parts.values()) for cause, part in parts.items()}


def _untested(model: AgeingModel, life: Life, c_rate: float | None) -> tuple[Untested, ...]:
    coldest, hottest = model.tested_c
    cycled = life.cycles.sum() > life.days.sum() / 14
    found = {
        Untested.COLD: life.mean(np.where(life.celsius < coldest, 1.0, 0.0)) > OFTEN,
        Untested.HOT: life.mean(np.where(life.celsius > hottest, 1.0, 0.0)) > OFTEN,
        Untested.SHALLOW: cycled and round(life.mean_depth, 1) < model.tested_depth,
        Untested.FAST: (c_rate or 0.0) > model.tested_c_rate,
    }
    return tuple(way for way, outside in found.items() if outside)
