"""How the pack has lived, month by month. The last year is kept apart, and the rest summed."""

from bisect import bisect_left, insort
from collections.abc import Callable
from dataclasses import dataclass, field, fields
from datetime import UTC, datetime, timedelta

# The table of hours has a row for each tenth of SoC, and a column for each 5 °C from -10 to 55.
# The outer columns are open-ended, and a last row and column take the hours without a reading.
SOC_ROWS, TEMPERATURE_COLUMNS, COLUMN_C, COLDEST_C = 10, 13, 5.0, -10.0
DEPTHS = 10
RATE_EDGES = (0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 30.0)
MONTHS = 13


def _zeros(count: int) -> Callable[[], list[float]]:
    return lambda: [0.0] * count


@dataclass(slots=True)
class Month:
    """Sums over the watched part of a calendar month, in UTC."""

    start: float = 0.0
    end: float = 0.0
    hours: list[float] = field(default_factory=_zeros((SOC_ROWS + 1) * (TEMPERATURE_COLUMNS + 1)))
    # Hours times the value, for each row and each column, so that their means are known.
    soc_hours: list[float] = field(default_factory=_zeros(SOC_ROWS))
    degree_hours: list[float] = field(default_factory=_zeros(TEMPERATURE_COLUMNS))
    cycles: list[float] = field(default_factory=_zeros(DEPTHS))  # by tenths of depth
    depth_sum: float = 0.0  # as shares, and so in full cycles
    depth_squares: float = 0.0
    moved_by_rate: list[float] = field(
        default_factory=_zeros(len(RATE_EDGES))
    )  # in shares of the rating
    rate_sum: float = 0.0  # what moved, times its C-rate
    cold_charge: float = 0.0  # in the unit of the capacity
    charged_ah: float = 0.0
    discharged_ah: float = 0.0
    charged_kwh: float = 0.0
    discharged_kwh: float = 0.0
    soc_gained: float = 0.0

    def spend(self, hours: float, soc_percent: float | None, temperature_c: float | None) -> None:
        """Add to the table of hours."""
        row, column = SOC_ROWS, TEMPERATURE_COLUMNS
        if soc_percent is not None:
            row = min(SOC_ROWS - 1, int(soc_percent * SOC_ROWS / 100))
            self.soc_hours[row] += hours * min(100.0, soc_percent)
        if temperature_c is not None:
            column = int((temperature_c - COLDEST_C) / COLUMN_C)
            column = min(TEMPERATURE_COLUMNS - 1, max(0, column))
            self.degree_hours[column] += hours * temperature_c
        self.hours[row * (TEMPERATURE_COLUMNS + 1) + column] += hours

    def count_cycle(self, depth_percent: float, count: float) -> None:
        """Add a cycle, or half of one."""
        depth = min(1.0, depth_percent / 100)
        self.cycles[min(DEPTHS - 1, int(depth * DEPTHS))] += count
        self.depth_sum += count * depth
        self.depth_squares += count * depth**2

    def move(self, hours: float, c_rate: float) -> None:
        """Add the charge that moves in some hours at a rate."""
        index = min(len(RATE_EDGES) - 1, bisect_left(RATE_EDGES, c_rate))
        self.moved_by_rate[index] += c_rate * hours
        self.rate_sum += c_rate**2 * hours

    def add(self, other: Month, share: float = 1.0) -> None:
        """Add a share of another month's sums."""
        for name in (one.name for one in fields(self)[2:]):
            ours, theirs = getattr(self, name), getattr(other, name)
            if isinstance(ours, list):
                setattr(self, name, [a + share * b for a, b in zip(ours, theirs, strict=True)])
            else:
                setattr(self, name, ours + share * theirs)

    @property
    def is_whole(self) -> bool:
        """Whether its tables have their sizes, and no sum is below zero that cannot be."""
        blank = Month()
        counts = ("hours", "soc_hours", "cycles", "moved_by_rate")
        return all(
            len(getattr(self, name)) == len(getattr(blank, name))
            for name in (*counts, "degree_hours")
        ) and all(min(getattr(self, name)) >= 0 for name in counts)


@dataclass(slots=True)
class MonthLog:
    """The newest months in order, and the sum of all before them."""

    months: list[Month] = field(default_factory=list)
    earlier: Month = field(default_factory=Month)

    def at(self, time: float) -> Month:
        """Return the month of a time."""
        months = self.months
        for month in reversed(months):
            if month.start <= time < month.end:
                return month
        day = datetime.fromtimestamp(max(0.0, time), UTC)
        first = datetime(day.year, day.month, 1, tzinfo=UTC)
        after = (first + timedelta(days=31)).replace(day=1)
        if len(months) >= MONTHS:
            if time < months[0].start:
                return self.earlier
            self.earlier.add(months.pop(0))
        month = Month(min(time, first.timestamp()), after.timestamp())
        insort(months, month, key=lambda one: one.start)
        return month

    def total(self) -> Month:
        """Return the sum of the whole life."""
        total = Month()
        for month in (self.earlier, *self.months):
            total.add(month)
        return total

    def take_in(self, other: MonthLog, share: float) -> None:
        """Add a share of another history."""
        self.earlier.add(other.earlier, share)
        for month in other.months:
            self.at(month.start).add(month, share)

    def since(self, time: float) -> MonthLog:
        """Take out and return the months that began at a time or later."""
        later = [month for month in self.months if month.start >= time]
        self.months = self.months[: len(self.months) - len(later)]
        return MonthLog(later)
