"""Actions that start, continue and abort a battery test."""

from functools import partial
from typing import Final

from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.service import async_register_admin_service
import voluptuous as vol

from ..const import DOMAIN
from ..procedures.codes import Kind
from .common import DEVICE_SCHEMA, entry_of

ATTR_RUN_ID: Final = "run_id"
ATTR_FORCE: Final = "force"

_STAGE_FIELDS: Final = (
    *("charge_a", "discharge_a", "charge_volts", "end_volts"),
    *("required_minutes", "required_ah"),
)
# Only the shape is checked here: the bounds depend on the pack, and are checked against it.
_STAGE: Final = vol.Schema({vol.Optional(name): vol.Coerce(float) for name in _STAGE_FIELDS})
SCREENING_SCHEMA: Final = DEVICE_SCHEMA.extend(
    {
        vol.Optional("plan"): vol.All(cv.ensure_list, [_STAGE]),
        vol.Optional("cycles"): cv.positive_int,
        vol.Optional("dummies"): vol.All(cv.ensure_list, [cv.positive_int]),
    }
)
ABORT_SCHEMA: Final = DEVICE_SCHEMA.extend({vol.Optional(ATTR_FORCE, default=False): cv.boolean})


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the five actions."""
    register = partial(
        async_register_admin_service, hass, DOMAIN, supports_response=SupportsResponse.OPTIONAL
    )
    register("run_pilot_test", partial(_run, Kind.PILOT), DEVICE_SCHEMA)
    register("run_calibration", partial(_run, Kind.CALIBRATION), DEVICE_SCHEMA)
    register("run_screening", partial(_run, Kind.SCREENING), SCREENING_SCHEMA)
    register("continue_test", _continue, DEVICE_SCHEMA)
    register("abort_test", _abort, ABORT_SCHEMA)


async def _run(kind: Kind, call: ServiceCall) -> ServiceResponse:
    settings = {name: value for name, value in call.data.items() if name != ATTR_DEVICE_ID}
    return {ATTR_RUN_ID: await entry_of(call).runtime_data.tests.async_run(kind, **settings)}


async def _continue(call: ServiceCall) -> ServiceResponse:
    return {ATTR_RUN_ID: await entry_of(call).runtime_data.tests.async_continue()}


async def _abort(call: ServiceCall) -> ServiceResponse:
    tests = entry_of(call).runtime_data.tests
    return {ATTR_RUN_ID: await tests.async_abort(force=call.data[ATTR_FORCE])}
