"""A pack's capacity and health in long-term statistics: a row a day, with the band as its range."""

from typing import Final, Literal

from homeassistant.components.recorder.models import (
    StatisticData,
    StatisticMeanType,
    StatisticMetaData,
)
from homeassistant.components.recorder.statistics import async_add_external_statistics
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
from ..runs.texts import Texts

type Figure = Literal["capacity", "health"]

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
        self._written: dict[int, Estimate] = {}
        self._seen: tuple[int, list[Estimate]] | None = None

    @callback
    def async_start(self) -> None:
        """Write the last weeks, which a time without Home Assistant may have left out."""
        today = _today()
        days = by_day(self._pack.monitor.trend, today)
        self._written = {day: each for day, each in days.items() if day < today - HOLD_DAYS}
        self._pack.config_entry.async_on_unload(self._pack.async_add_listener(self._async_update))
        self._async_update()

    @callback
    def async_forget_written(self) -> None:
        """Have the next update write every day."""
        self._written, self._seen = {}, None

    @callback
    def _async_update(self) -> None:
        pack, today, trend = self._pack, _today(), self._pack.monitor.trend
        if self._seen == (today, trend):
            return
        days = by_day(trend, today)
        changed = {day: each for day, each in days.items() if self._written.get(day) != each}
        self._written, self._seen = days, (today, trend)
        if changed:
            self._async_write("capacity", pack.unit, 1.0, changed)
            self._async_write("health", PERCENTAGE, 100 / pack.spec.rated_ah, changed)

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


def _today() -> int:
    return int(dt_util.utcnow().timestamp() // DAY)
