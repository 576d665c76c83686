"""The geometry of the charts. It is in per cent, so that labels keep their size on a phone."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import count, pairwise, takewhile
from math import ceil, floor, log10
from typing import Final

from ..health.fit.belief import REFERENCE_METHODS
from ..health.units import DAY
from .language import Language
from .report import Report

MOST_STEPS: Final = 6  # few enough for their labels to have room on a phone
LEAST_SPAN_POINTS: Final = 20.0  # on a finer scale, mere scatter would look like a change
LEAST_SPAN_SECONDS: Final = 4 * DAY
# A measurement that was not used is drawn at the edge if it is this much further out.
OUTLIER_POINTS: Final = 15.0
_DAY_STEPS: Final = (1, 2, 7, 14)
_MONTH_STEPS: Final = (1, 2, 3, 6, 12, 24, 60, 120, 240)

type Place = tuple[float, float]  # from the left, and from the top


class History:
    """Measurements, the estimate with its band, and the warranty, in per cent of the rating."""

    def __init__(self, report: Report, say: Language) -> None:
        measurements, trend, percent = report.measurements, report.trend, report.percent
        if trend and (estimate := report.snapshot.estimate) and estimate.time > trend[-1].time:
            trend = [*trend, estimate]
        times = [one.time for one in measurements] + [one.time for one in trend]
        span = max(max(times) - min(times), LEAST_SPAN_SECONDS)
        self._start, self._end = min(times) - 0.03 * span, min(times) + 1.03 * span
        promise = _within(report.warranty_line, self._start, self._end)

        levels = [100.0, *(percent(capacity) for _, capacity in promise)]
        levels += (percent(end) for one in trend for end in (one.low, one.high))
        levels += (percent(one.capacity) for one in measurements if one.accepted)
        low, high = min(levels) - OUTLIER_POINTS, max(levels) + OUTLIER_POINTS
        levels += (x for one in measurements if low <= (x := percent(one.capacity)) <= high)
        high = max(levels)
        ticks = _round_ticks(max(0.0, min(min(levels) - 1, high - LEAST_SPAN_POINTS)), high)
        self._bottom, self._top = ticks[0], ticks[-1]

        def place(time: float, capacity: float) -> Place:
            return self._x(time), self._y(percent(capacity))

        self.y_ticks = [(self._y(tick), say.amount(tick, "%")) for tick in ticks]
        self.x_ticks = [
            (self._x(time), label) for time, label in _dates(self._start, self._end, report, say)
        ]
        self.estimate = [place(one.time, one.capacity) for one in trend]
        self.band = [place(one.time, one.high) for one in trend]
        self.band += [place(one.time, one.low) for one in reversed(trend)]
        self.promise = [place(*point) for point in promise]
        self.marks: dict[str, list[Place]] = {"accepted": [], "unused": [], "reference": []}
        for one in measurements:
            kind = "reference" if one.method in REFERENCE_METHODS else "accepted"
            self.marks[kind if one.accepted else "unused"].append(place(one.time, one.capacity))
        self.has_outliers = any(
            not self._bottom <= percent(one.capacity) <= self._top for one in measurements
        )

    def _x(self, time: float) -> float:
        return round(100 * (time - self._start) / (self._end - self._start), 2)

    def _y(self, level: float) -> float:
        return round(100 * min(1, max(0, (self._top - level) / (self._top - self._bottom))), 2)


@dataclass(frozen=True, slots=True)
class Bars:
    """A histogram. Its labels stand at the bars' left edges, or under them if `centred`."""

    title: str
    values: Sequence[float]
    labels: Sequence[str]
    centred: bool = False

    @property
    def heights(self) -> list[float]:
        """In per cent of the tallest."""
        return [round(100 * value / max(self.values), 1) for value in self.values]


def shares(values: Sequence[float]) -> list[float]:
    """Return each value in per cent of their sum."""
    return [100 * value / sum(values) for value in values]


def _within(line: list[tuple[float, float]], start: float, end: float) -> list[tuple[float, float]]:
    """Return the part of a line that lies between two times."""
    points = []
    for (t0, y0), (t1, y1) in pairwise(line):
        if t1 > t0 and t1 > start and t0 < end:
            ends = max(t0, start), min(t1, end)
            points += [(time, y0 + (y1 - y0) * (time - t0) / (t1 - t0)) for time in ends]
    return points


def _round_ticks(low: float, high: float) -> list[float]:
    power = 10.0 ** floor(log10((high - low) / MOST_STEPS))
    step = next(n * power for n in (1, 2, 5, 10, 20) if (high - low) / (n * power) <= MOST_STEPS)
    return [n * step for n in range(floor(low / step), ceil(high / step) + 1)]


def _dates(start: float, end: float, report: Report, say: Language) -> Iterator[tuple[float, str]]:
    """Yield round days, months or years between two times, with their labels."""
    first = datetime.fromtimestamp(start, report.zone).replace(hour=0, minute=0, second=0)
    days_a_step = (end - start) / DAY / MOST_STEPS
    moments: Iterator[datetime]
    if days := next((step for step in _DAY_STEPS if step >= days_a_step), None):
        moments, form = (first + timedelta(days=n) for n in count(1, days)), "day"
    else:
        months = next((s for s in _MONTH_STEPS if 30.5 * s >= days_a_step), _MONTH_STEPS[-1])
        numbers = count(12 * first.year // months * months, months)
        moments = (first.replace(year=n // 12, month=n % 12 + 1, day=1) for n in numbers)
        form = "month" if months < 12 else "year"
    for moment in takewhile(lambda moment: moment.timestamp() <= end, moments):
        if (time := moment.timestamp()) >= start:
            yield time, str(moment.year) if form == "year" else say.date(time, form)
