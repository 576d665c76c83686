"""Whether a run may start now, and with which settings and roles."""

from collections.abc import Mapping
from math import ceil
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.exceptions import ServiceValidationError
from homeassistant.util import dt as dt_util

from ..bench.config import CONF_GROUP, SETTINGS_TYPES, settings_values
from ..const import CONF_CONFIRMED, DOMAIN, LOGGER
from ..coordinator import PackCoordinator
from ..health.results import Suspicion
from ..procedures.catalogue import Run, procedure_for
from ..procedures.codes import Kind, Refusal
from ..procedures.due import too_soon
from ..procedures.roles import INVERTER_LIMITS, Role
from ..procedures.settings import (
    CalibrationSettings,
    EnergySettings,
    PilotSettings,
    Settings,
    SettingsError,
)
from ..settings import is_closed
from ..texts import Texts
from .claims import CLAIMS
from .history import History
from .job import Job, Origin
from .pack_sensors import pin
from .readings import RunReadings, energy_roles
from .trace import brief
from .usage import usage_of

# A battery gives back most of what it takes. A meter that shows less than this sees one way only.
ONE_WAY_SHARE: Final = 0.1


class RefusedError(ServiceValidationError):
    """A test does not start, continue or stop, for a reason that the user can act on."""

    def __init__(self, reason: str, **details: str) -> None:
        super().__init__(
            translation_domain=DOMAIN,
            translation_key=f"refused_{reason}",
            translation_placeholders=details,
        )
        self.reason = str(reason)


def subentry_of(entry: ConfigEntry, kind: Kind) -> ConfigSubentry | None:
    """Return a pack's set-up of a test, if it has one."""
    return next((one for one in entry.subentries.values() if one.subentry_type == kind), None)


def settings_of(
    pack: PackCoordinator, kind: Kind, config: Mapping[str, Any], **overrides: Any
) -> Settings:
    """Return a test's settings. Raises RefusedError if they do not fit the pack as it is now."""
    values = settings_values(pack.config_entry, config) | overrides
    values.setdefault("resistance_ohm", pack.data.resistance_ohm)
    settings_type = EnergySettings if is_closed(pack.config_entry.data) else SETTINGS_TYPES[kind]
    try:
        return settings_type.from_dict(values)
    except SettingsError as error:
        name, problem = next(iter(error.errors.items()))
        asked = overrides and (name in overrides or name == "plan")
        raise RefusedError(problem if asked else "settings", name=name) from error


async def async_admit(
    pack: PackCoordinator, history: History, kind: Kind, origin: Origin, **overrides: Any
) -> tuple[Job, Run]:
    """Return a run that holds its bench and has touched nothing. Raises RefusedError."""
    subentry = subentry_of(pack.config_entry, kind)
    if subentry is None and kind is not Kind.CALIBRATION:
        raise RefusedError("not_set_up")
    if closed := is_closed(pack.config_entry.data):
        _check_closed(pack, kind, origin)
        subentry = None  # one may be left from when it was set up as an open pack
    suspected = pack.data.suspicions.difference(pack.config_entry.data.get(CONF_CONFIRMED, ()))
    if kind is Kind.CALIBRATION and suspected & {Suspicion.INVERTED_SIGN, Suspicion.CELL_COUNT}:
        raise RefusedError("doubted_settings")
    config = subentry.data if subentry else {}
    settings = settings_of(pack, kind, config, **overrides)
    rated_ah = settings.pilot_ah if isinstance(settings, PilotSettings) else settings.rated_ah
    job = Job.new(
        kind,
        config,
        subentry_id=subentry.subentry_id if subentry else None,
        origin=origin,
        pinned=pin(pack.hass, pack.config_entry.data),
        rated_ah=0.0 if closed else rated_ah,
    )
    _check_free(pack, job)
    if subentry and isinstance(settings, CalibrationSettings):
        _check_frequency(pack, history, settings)

    bench = job.bench(pack.hass)
    try:
        on_bench = await bench.async_read()
    finally:
        await bench.async_close()

    # Nothing is awaited from here on, so that of two starts at once the second sees the first.
    _check_free(pack, job)
    guided = isinstance(settings, CalibrationSettings) and settings.is_guided(bench.roles)
    sensors = RunReadings(pack, job, settings, guided=guided, resumed=False)
    roles = sensors.roles() | bench.roles
    if origin is not Origin.REQUEST and config.get(CONF_GROUP) and Role.PARTNER_READY not in roles:
        raise RefusedError(Refusal.PARTNER_NOT_READY)
    try:
        run = procedure_for(kind, roles)(settings, roles, dt_util.utcnow().timestamp())
    except SettingsError as error:
        missing = ", ".join(map(Texts(pack.hass).role, error.errors))
        raise RefusedError("roles_missing", roles=missing) from error
    own = sensors.read(running=False)
    readings = {role: own[role] for role in own.keys() - bench.roles} | on_bench
    LOGGER.debug("%s: a %s would use %s, and reads %s", pack.name, kind, settings, brief(readings))
    if refusal := run.refusal(readings):
        raise RefusedError(refusal)
    for key, number, details in bench.misfits(settings):
        name = number.state.name if number.state else number.role
        raise RefusedError(key, name=name, **Texts(pack.hass).decimals(details))
    job.found = {role: on_bench[role].value for role in INVERTER_LIMITS if role in on_bench}
    pack.hass.data[CLAIMS].take(pack.config_entry, job)
    return job, run


def _check_closed(pack: PackCoordinator, kind: Kind, origin: Origin) -> None:
    if kind is not Kind.CALIBRATION or origin is not Origin.REQUEST:
        raise RefusedError("closed_system")
    if not energy_roles(pack.source.settings):
        raise RefusedError("one_way_meter")
    # A wallbox's power sensor looks like any other, but never shows a discharge.
    charged_kwh, discharged_kwh = pack.data.charged_kwh, pack.data.discharged_kwh
    if charged_kwh > 2 * pack.spec.rated_ah and discharged_kwh < ONE_WAY_SHARE * charged_kwh:
        raise RefusedError("one_way_meter")


def _check_free(pack: PackCoordinator, job: Job) -> None:
    claims = pack.hass.data[CLAIMS]
    if claims.closed:
        raise RefusedError("stopping")
    if pack.config_entry.entry_id in claims.held:
        raise RefusedError("already_running")
    if claims.guarded(pack.config_entry):
        raise RefusedError("already_running")
    if rival := claims.rival(pack.config_entry, job):
        raise RefusedError("control_taken", name=rival.title)


def _check_frequency(
    pack: PackCoordinator, history: History, settings: CalibrationSettings
) -> None:
    usage = usage_of(pack, history)
    if too_soon(settings, usage):
        days = ceil(settings.min_days_between - (usage.days_since_calibration or 0))
        raise RefusedError(Refusal.TOO_SOON, days=str(days))
