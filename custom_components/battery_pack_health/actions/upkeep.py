"""Actions for looking after a pack: entering and withdrawing a result, and a new battery."""

from datetime import date, datetime
from typing import Final

from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.service import async_register_admin_service
from homeassistant.util import dt as dt_util
import voluptuous as vol

from ..const import CONF_INSTALLED, CONF_RATED_CAPACITY, DOMAIN
from ..health.monitor import HealthMonitor
from ..health.results import AlertChanged, Method, Verdict
from ..health.units import HOUR, Z_90
from ..replacement import Replacement, new_settings
from ..settings import EARLIEST_YEAR, MAX_RATING, MIN_RATING, pack_spec, wrong_date
from ..texts import Texts
from .common import DEVICE_SCHEMA, entry_of, refusal, timestamp

ATTR_CAPACITY: Final = "capacity"
ATTR_UNCERTAINTY: Final = "uncertainty"
ATTR_MEASURED_AT: Final = "measured_at"

# New cells hold up to about a fifth more than their rating; beyond this it is a slip of the unit.
MAX_SHARE_OF_RATING: Final = 1.5
# Likewise kWh typed for Ah, which for a 48 V pack is a twentieth of the figure.
MIN_SHARE_OF_RATING: Final = 0.06
# The same figure again this soon, with no date, is the same call. No test is repeated so exactly.
REPEAT_SECONDS: Final = 12 * HOUR

RECORD_SCHEMA: Final = DEVICE_SCHEMA.extend(
    {
        vol.Required(ATTR_CAPACITY): vol.Coerce(float),
        vol.Optional(ATTR_UNCERTAINTY, default=2): vol.All(vol.Coerce(float), vol.Range(0.1, 25)),
        vol.Optional(ATTR_MEASURED_AT): cv.datetime,
    }
)
REMOVE_SCHEMA: Final = DEVICE_SCHEMA.extend({vol.Optional(ATTR_MEASURED_AT): cv.datetime})
REPLACE_SCHEMA: Final = DEVICE_SCHEMA.extend(
    {
        vol.Optional(CONF_RATED_CAPACITY): vol.All(
            vol.Coerce(float), vol.Range(MIN_RATING, MAX_RATING)
        ),
        vol.Optional(CONF_INSTALLED): cv.date,
    }
)


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the actions."""
    async_register_admin_service(hass, DOMAIN, "record_capacity", _record_capacity, RECORD_SCHEMA)
    async_register_admin_service(
        hass, DOMAIN, "remove_measurement", _remove_measurement, REMOVE_SCHEMA
    )
    async_register_admin_service(hass, DOMAIN, "replace_battery", _replace_battery, REPLACE_SCHEMA)


async def _record_capacity(call: ServiceCall) -> None:
    pack = entry_of(call).runtime_data.coordinator
    capacity, rating = call.data[ATTR_CAPACITY], pack.spec.rated_ah
    if not MIN_SHARE_OF_RATING <= capacity / rating <= MAX_SHARE_OF_RATING:
        figures = Texts(call.hass).decimals({"capacity": f"{capacity:g}", "rating": f"{rating:g}"})
        raise refusal("capacity_implausible", unit=pack.unit, **figures)
    now = dt_util.utcnow()
    moment: datetime = call.data.get(ATTR_MEASURED_AT, now)
    measured_at = timestamp(moment)
    if measured_at > now.timestamp():
        raise refusal("in_the_future")
    if moment.year < EARLIEST_YEAR:
        raise refusal("too_long_ago")
    if measured_at < pack.health_store.began:
        raise refusal("before_replacement")
    sigma = capacity * call.data[ATTR_UNCERTAINTY] / 100 / Z_90
    repeat_seconds = 0 if ATTR_MEASURED_AT in call.data else REPEAT_SECONDS

    def record(monitor: HealthMonitor) -> None:
        if not any(
            (known.method, known.capacity) == (Method.MANUAL, capacity)
            and abs(known.time - measured_at) < repeat_seconds
            for known in monitor.measurements
        ):
            monitor.record_capacity(measured_at, capacity, sigma, Method.MANUAL)

    await pack.async_change(record)


async def _remove_measurement(call: ServiceCall) -> None:
    pack = entry_of(call).runtime_data.coordinator
    standing = [one for one in pack.monitor.measurements if one.verdict is not Verdict.WITHDRAWN]
    if (moment := call.data.get(ATTR_MEASURED_AT)) is None:
        times = [one.time for one in standing if one.method is Method.MANUAL]
    else:
        times = [one.time for one in standing if abs(one.time - timestamp(moment)) < 1]
    if not times:
        raise refusal("no_entered_measurement" if moment is None else "no_such_measurement")
    now = dt_util.utcnow().timestamp()
    await pack.async_change(lambda monitor: monitor.remove_measurement(times[-1], now))


async def _replace_battery(call: ServiceCall) -> None:
    entry = entry_of(call)
    pack = entry.runtime_data.coordinator
    if entry.runtime_data.tests.busy:
        raise refusal("replace_during_test")
    installed: date = call.data.get(CONF_INSTALLED, dt_util.now().date())
    if wrong := wrong_date(installed):
        raise refusal(wrong)
    now = dt_util.utcnow().timestamp()
    # Today's earlier hours were most likely the old battery's.
    today = installed == dt_util.now().date()
    since = now if today else dt_util.start_of_local_day(installed).timestamp()
    if any(since < battery["retired"] for battery in pack.health_store.retired[:-1]):
        raise refusal("before_replacement")
    label = {
        CONF_RATED_CAPACITY: call.data.get(CONF_RATED_CAPACITY, entry.data[CONF_RATED_CAPACITY]),
        CONF_INSTALLED: installed.isoformat(),
    }
    settings = new_settings(entry, label)
    replacement = Replacement(
        old_spec=pack.monitor.spec,
        old_installed=entry.data.get(CONF_INSTALLED),
        spec=pack_spec(**settings),
        label=label,
        since=since,
    )
    cleared = [AlertChanged(now, alert, active=False) for alert in sorted(pack.data.alerts)]
    if not await pack.health_store.async_retire(entry, replacement):
        raise HomeAssistantError(translation_domain=DOMAIN, translation_key="replacement_not_saved")
    pack.monitor.review(now)
    await pack.async_commit(*cleared)
    call.hass.config_entries.async_update_entry(entry, **settings)
