"""The other packs of a calibration's group."""

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..bench.config import CONF_GROUP
from ..const import DOMAIN
from ..procedures.codes import Kind
from ..procedures.due import Partner
from ..runtime import PackConfigEntry
from .claims import CLAIMS


def members(hass: HomeAssistant, entry: ConfigEntry, group: str | None) -> list[PackConfigEntry]:
    """Return the other packs of a group, whether they are loaded or not."""
    return [
        other
        for other in hass.config_entries.async_entries(DOMAIN)
        for test in other.subentries.values()
        if group
        and other is not entry
        and test.subentry_type == Kind.CALIBRATION
        and test.data.get(CONF_GROUP) == group
    ]


def as_partner(
    hass: HomeAssistant, entry: PackConfigEntry, c_rate: float, silent_seconds: float
) -> Partner:
    """Return what is known of a pack now. It may be asked for `c_rate` of its rating."""
    now = dt_util.utcnow().timestamp()
    under_test = entry.entry_id in hass.data[CLAIMS].held
    pack = entry.runtime_data.coordinator if entry.state is ConfigEntryState.LOADED else None
    if not (pack and pack.raw and abs(now - (pack.source.heard_at or 0)) <= silent_seconds):
        return Partner(
            voltage=None, current_a=None, soc_percent=None, max_current_a=0, under_test=under_test
        )
    known = [soc for soc in (pack.data.soc_percent, pack.raw.soc) if soc is not None]
    return Partner(
        voltage=pack.raw.voltage,
        current_a=pack.raw.current,
        soc_percent=min(known, default=None),
        max_current_a=c_rate * pack.spec.rated_ah,
        under_test=under_test,
    )
