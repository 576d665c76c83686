"""A pack's capacity and health in long-term statistics: a row a day, with the band as its range."""

import asyncio
from typing import Final, Literal, cast, get_args

from homeassistant.components.recorder.models import (
    StatisticData,
    StatisticMeanType,
    StatisticMetaData,
)
from homeassistant.components.recorder.statistics import (
    async_add_external_statistics,
    get_metadata,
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

type Figure = Literal["capacity", "health", "capacity_while_closed"]
type Band = tuple[float, float, float]  # lowest, likeliest, highest

# An estimate's band is for its own time. After this long unmeasured, the graph has a gap.
HOLD_DAYS: Final = 31
_UNIT_CLASSES: Final = {
    KILOWATT_HOURS: EnergyConverter.UNIT_CLASS,
    PERCENTAGE: UnitlessRatioConverter.UNIT_CLASS,
}


def statistic_id(entry: ConfigEntry, figure: Figure) -> str:
    """Return the id of one of a pack's statistics."""
    return f"{DOMAIN}:{slugify(entry.entry_id)}_{figure}"


@callback
def async_remove_statistics(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Delete a pack's statistics."""
    if recorder := hass.data.get(DATA_INSTANCE):
        figures = get_args(Figure.__value__)
        recorder.async_clear_statistics([statistic_id(entry, figure) for figure in figures])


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
        # Kept as health, not capacity, so that a new rating shows as a change too.
        self._written: dict[int, Band] = {}
        self._seen: tuple[int, list[Estimate]] | None = None

    async def async_follow(self) -> None:
        """Write what the recorder lacks or has otherwise, and from then on each change."""
        recorder, entry = self._hass.data[DATA_INSTANCE], self._pack.config_entry
        await recorder.async_block_till_done()
        reading = recorder.async_add_executor_job(self._read)
        try:
            self._written, in_kwh = await asyncio.shield(reading)
        finally:  # a stop must wait, since SQLite can crash if it is closed under a query
            await asyncio.wait([reading])
        if in_kwh:
            # A closed system has become an open pack. Its kWh must not be relabelled as Ah.
            self._async_write("capacity_while_closed", KILOWATT_HOURS, in_kwh)
            recorder.async_clear_statistics([statistic_id(entry, "capacity")])
        entry.async_on_unload(self._pack.async_add_listener(self._async_update))
        self._async_update()

    def _read(self) -> tuple[dict[int, Band], dict[int, Band]]:
        """Return the health that has been written, and an open pack's capacities in kWh."""
        key = statistic_id(self._pack.config_entry, "capacity")
        found = get_metadata(self._hass, statistic_ids={key}).get(key)
        was_closed = found and found[1]["unit_of_measurement"] == KILOWATT_HOURS != self._pack.unit
        return self._read_days("health"), self._read_days("capacity") if was_closed else {}

    def _read_days(self, figure: Figure) -> dict[int, Band]:
        key = statistic_id(self._pack.config_entry, figure)
        start = dt_util.utc_from_timestamp(0)
        found = statistics_during_period(
            self._hass, start, None, {key}, "hour", None, {"min", "mean", "max"}
        )
        return {
            int(row["start"] // DAY): cast(Band, (row["min"], row["mean"], row["max"]))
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
            capacity = {day: _band(each, 1.0) for day, each in changed.items()}
            self._async_write("capacity", pack.unit, capacity)
            self._async_write("health", PERCENTAGE, {day: health[day] for day in changed})

    @callback
    def _async_write(self, figure: Figure, unit: str, days: dict[int, Band]) -> None:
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
            StatisticData(start=dt_util.utc_from_timestamp(day * DAY), mean=mean, min=low, max=high)
            for day, (low, mean, high) in days.items()
        ]
        async_add_external_statistics(self._hass, metadata, rows)


def _band(estimate: Estimate, scale: float) -> Band:
    return scale * estimate.low, scale * estimate.capacity, scale * estimate.high


def _today() -> int:
    return int(dt_util.utcnow().timestamp() // DAY)
