"""A pack's capacity and health in long-term statistics: a row a day, with the band as its range."""

import asyncio
from typing import Final, Literal

from homeassistant.components.recorder.models import (
    StatisticData,
    StatisticMeanType,
    StatisticMetaData,
)
from homeassistant.components.recorder.statistics import (
    async_add_external_statistics,
    statistics_during_period,
)
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import PERCENTAGE
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.recorder import DATA_INSTANCE
from homeassistant.util import dt as dt_util
from homeassistant.util import slugify
from homeassistant.util.unit_conversion import EnergyConverter, UnitlessRatioConverter

from ..const import DOMAIN, KILOWATT_HOURS
from ..coordinator import PackCoordinator
from ..health.results import Estimate
from ..health.units import DAY
from ..texts import Texts

type Figure = Literal["capacity", "health"]
type Band = tuple[float | None, float | None, float | None]  # lowest, likeliest, highest

# An estimate's band is for its own time. After this long unmeasured, the graph has a gap.
HOLD_DAYS: Final = 31
_UNIT_CLASSES: Final = {
    KILOWATT_HOURS: EnergyConverter.UNIT_CLASS,
    PERCENTAGE: UnitlessRatioConverter.UNIT_CLASS,
}


def statistic_id(entry: ConfigEntry, figure: Figure) -> str:
    """Return the id of one of a pack's two statistics."""
    return f"{DOMAIN}:{slugify(entry.entry_id)}_{figure}"


@callback
def async_remove_statistics(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Delete a pack's statistics."""
    if recorder := hass.data.get(DATA_INSTANCE):
        ids = [statistic_id(entry, "capacity"), statistic_id(entry, "health")]
        recorder.async_clear_statistics(ids)


def by_day(trend: list[Estimate], today: int) -> dict[int, Estimate]:
    """Return the estimate with which each day ended. Days are counted in UTC from 1970."""
    days = {int(estimate.time // DAY): estimate for estimate in trend}
    measured = list(days)
    for first, following in zip(measured, [*measured[1:], today + 1], strict=False):
        days |= dict.fromkeys(range(first, min(following, first + HOLD_DAYS)), days[first])
    return days


class LongTerm:
    """Keeps the statistics in step with the trend, writing only the days that have changed."""

    def __init__(self, hass: HomeAssistant, pack: PackCoordinator) -> None:
        self._hass, self._pack = hass, pack
        self._written: dict[int, Band] = {}  # the health, which a new rating changes too
        self._seen: tuple[int, list[Estimate]] | None = None

    async def async_follow(self) -> None:
        """Write what the recorder lacks or has otherwise, and from then on each change."""
        recorder, entry = self._hass.data[DATA_INSTANCE], self._pack.config_entry
        await recorder.async_block_till_done()
        reading = recorder.async_add_executor_job(self._read_health)
        try:
            self._written = await asyncio.shield(reading)
        finally:  # a stop must wait, since SQLite can crash if it is closed under a query
            await asyncio.wait([reading])
        entry.async_on_unload(self._pack.async_add_listener(self._async_update))
        self._async_update()

    def _read_health(self) -> dict[int, Band]:
        key = statistic_id(self._pack.config_entry, "health")
        start = dt_util.utc_from_timestamp(0)
        found = statistics_during_period(
            self._hass, start, None, {key}, "hour", None, {"min", "mean", "max"}
        )
        return {
            int(row["start"] // DAY): (row["min"], row["mean"], row["max"])
            for row in found.get(key, ())
        }

    @callback
    def _async_update(self) -> None:
        pack, today, trend = self._pack, _today(), self._pack.monitor.trend
        if self._seen == (today, trend):
            return
        days, percent = by_day(trend, today), 100 / pack.spec.rated_ah
        health = {day: _band(each, percent) for day, each in days.items()}
        changed = {day: each for day, each in days.items() if self._written.get(day) != health[day]}
        self._written, self._seen = health, (today, trend)
        if changed:
            self._async_write("capacity", pack.unit, 1.0, changed)
            self._async_write("health", PERCENTAGE, percent, changed)

    @callback
    def _async_write(
        self, figure: Figure, unit: str, scale: float, days: dict[int, Estimate]
    ) -> None:
        entry = self._pack.config_entry
        metadata = StatisticMetaData(
            mean_type=StatisticMeanType.ARITHMETIC,
            has_sum=False,
            name=Texts(self._hass)(f"statistic_{figure}", name=entry.title),
            source=DOMAIN,
            statistic_id=statistic_id(entry, figure),
            unit_class=_UNIT_CLASSES.get(unit),
            unit_of_measurement=unit,
        )
        rows = [
            StatisticData(
                start=dt_util.utc_from_timestamp(day * DAY),
                mean=scale * estimate.capacity,
                min=scale * estimate.low,
                max=scale * estimate.high,
            )
            for day, estimate in days.items()
        ]
        async_add_external_statistics(self._hass, metadata, rows)


def _band(estimate: Estimate, scale: float) -> Band:
    return scale * estimate.low, scale * estimate.capacity, scale * estimate.high


def _today() -> int:
    return int(dt_util.utcnow().timestamp() // DAY)
