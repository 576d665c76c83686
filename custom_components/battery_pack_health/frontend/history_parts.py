"""What the card's history chart shows."""

from collections.abc import Sequence
from typing import Final

from homeassistant.util import dt as dt_util

from ..health.monitor import HealthMonitor
from ..health.results import Estimate, Measurement
from ..health.units import DAY, Z_90
from .figures import band, figure
from .payload import History, Outlook, TimedBand

# Enough for a smooth line across a wide card.
CURVE_POINTS: Final = 24


class HistoryCache:
    """Builds a history, which takes milliseconds, only when it differs from the last."""

    def __init__(self) -> None:
        self._source: tuple[list[Measurement], list[Estimate]] = ([], [])
        self._history: History | None = None

    def of(self, monitor: HealthMonitor) -> History | None:
        """Return the history. Unchanged rows are the same objects, so comparing is quick."""
        measurements, trend = source = monitor.measurements, monitor.trend
        if source != self._source:
            self._history = _history(measurements, trend) if measurements else None
        self._source = source
        return self._history


def outlook_part(monitor: HealthMonitor) -> Outlook:
    """Return the forecast, the standard fade curve and the warranty's promise."""
    if not (measurements := monitor.measurements):
        return {"forecast": [], "standard": [], "promised": []}
    forecast = monitor.forecast()
    promised = [(to_the_day(time), figure(amount)) for time, amount in monitor.warranty_line()]
    start = measurements[0].time
    today = max(measurements[-1].time, dt_util.utcnow().timestamp() // DAY * DAY)
    # The near and the far future each get their own points, as the card shows either.
    near = today + max(today - start, DAY)
    far = max(near, forecast[-1].time) if forecast else near
    times = {
        round(begin + (end - begin) * step / CURVE_POINTS)
        for begin, end in ((start - DAY, near), (near, far))
        for step in range(CURVE_POINTS + 1)
    }
    return {
        "forecast": _line(forecast),
        "standard": [(time, figure(monitor.standard_capacity(time))) for time in sorted(times)],
        "promised": promised,
    }


def to_the_day(time: float) -> int:
    """Round a time that is forecast, and so moves with every reading."""
    return round(round(time / DAY) * DAY)


def _history(measurements: Sequence[Measurement], trend: Sequence[Estimate]) -> History:
    return {
        "measurements": [
            {
                "time": round(one.time),
                "capacity": figure(one.capacity),
                "margin": figure(Z_90 * one.sigma),
                "method": one.method,
                "accepted": one.accepted,
                "verdict": one.verdict,
            }
            for one in measurements
        ],
        "trend": _line(trend),
    }


def _line(points: Sequence[Estimate]) -> list[TimedBand]:
    return [(round(point.time), *band(point)) for point in points]
