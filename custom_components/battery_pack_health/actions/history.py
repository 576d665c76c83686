"""The action that reads a pack's past from the recorder or from log files."""

from pathlib import Path
from typing import Final

from homeassistant.const import CONF_PATH
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.service import async_register_admin_service
from homeassistant.util import dt as dt_util
import voluptuous as vol

from ..const import DOMAIN
from ..history.notices import ATTR_LOG_START, explain
from ..logs import LogError, LogOptions
from ..logs.options import DATE_ORDERS, DECIMALS, ROLES, SIGNS, UNIT_ROLES
from .common import DEVICE_SCHEMA, entry_of, refusal, timestamp

ATTR_START: Final = "start"
ATTR_END: Final = "end"

# Named as the fields of LogOptions.
_LOG_FIELDS: Final = {
    "columns": {vol.In(ROLES): cv.string},
    "units": {vol.In(UNIT_ROLES): cv.string},
    "positive": vol.In(SIGNS),
    "time_zone": cv.string,
    "date_order": vol.In(DATE_ORDERS),
    "decimal": vol.In(DECIMALS),
    "encoding": cv.string,
    "skip_bad_rows": cv.boolean,
    "sort": cv.boolean,
}
IMPORT_SCHEMA: Final = DEVICE_SCHEMA.extend(
    {
        vol.Optional(ATTR_START): cv.datetime,
        vol.Optional(ATTR_END): cv.datetime,
        vol.Optional(CONF_PATH): vol.All(cv.ensure_list, [cv.string]),
        vol.Optional(ATTR_LOG_START): cv.datetime,
        **{vol.Optional(name): validator for name, validator in _LOG_FIELDS.items()},
    }
)


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the action."""
    async_register_admin_service(hass, DOMAIN, "import_history", _import_history, IMPORT_SCHEMA)


async def _import_history(call: ServiceCall) -> None:
    hass = call.hass
    paths = [
        await hass.async_add_executor_job(_allowed_file, hass, given)
        for given in call.data.get(CONF_PATH, ())
    ]
    # Nothing is awaited from here until the import has begun, so no other can slip in.
    runtime = entry_of(call).runtime_data
    importer = runtime.importer
    start, end = _times(call, runtime.coordinator.health_store.began)
    if importer.progress is not None:
        raise refusal("import_running")
    if paths:
        try:
            await importer.async_import_file(paths, _log_options(call), start, end)
        except LogError as error:
            raise refusal("import_bad_file", cause=explain(hass, error)) from error
    elif not importer.has_entities:
        raise refusal("import_needs_file")
    elif not importer.has_recorder:
        raise refusal("import_no_recorder")
    else:
        importer.async_import_recorder(start, end)


def _times(call: ServiceCall, began: float) -> tuple[float | None, float | None]:
    start, end = (
        timestamp(call.data[key]) if key in call.data else None for key in (ATTR_START, ATTR_END)
    )
    if start is not None and start > dt_util.utcnow().timestamp():
        raise refusal("in_the_future")
    if start is not None and end is not None and end <= start:
        raise refusal("import_ends_before_start")
    if began and end is not None and end <= began:
        raise refusal("before_replacement")
    return start, end


def _allowed_file(hass: HomeAssistant, given: str) -> Path:
    """Return the file that a call names, from the configuration folder if it is relative."""
    try:
        path = Path(hass.config.path(given)).resolve()
        # Asked first, so that nothing is told about files outside the allowed folders.
        if not hass.config.is_allowed_path(str(path)):
            raise refusal("import_path_not_allowed", path=given)
        if path.is_file():
            return path
    except (OSError, ValueError) as error:
        raise refusal("import_no_file", path=given) from error
    raise refusal("import_no_file", path=given)


def _log_options(call: ServiceCall) -> LogOptions:
    given = {name: call.data[name] for name in _LOG_FIELDS if name in call.data}
    zone, start = call.hass.config.time_zone, call.data.get(ATTR_LOG_START)
    return LogOptions(need_dates=True, local_zone=zone, start=start, **given)
