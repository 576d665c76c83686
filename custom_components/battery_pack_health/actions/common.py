"""What all actions share."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any, Final, override

from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import ServiceCall
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util
import voluptuous as vol

from ..const import DOMAIN
from ..runtime import PackConfigEntry, pack_of_device

# Beyond any field's use, and small enough for every sum that follows.
LARGEST_NUMBER: Final = 1e15


class ActionSchema(vol.Schema):
    """Refuses a number that no arithmetic can use, in whichever field."""

    @override
    def __call__(self, data: Any, **options: Any) -> Any:
        _check_numbers(data)  # before a validator overflows on it
        checked = super().__call__(data, **options)
        _check_numbers(checked)  # and after one has made it from text
        return checked


def _check_numbers(value: object, field: str = "") -> None:
    if isinstance(value, Mapping):
        for key, item in value.items():
            _check_numbers(item, field or str(key))
    elif isinstance(value, list | tuple):
        for item in value:
            _check_numbers(item, field)
    elif isinstance(value, int | float) and not abs(value) < LARGEST_NUMBER:  # also NaN
        raise refusal("refused_invalid_value", name=field)


# Every action's schema extends this one.
DEVICE_SCHEMA: Final = ActionSchema({vol.Required(ATTR_DEVICE_ID): cv.string})


def entry_of(call: ServiceCall) -> PackConfigEntry:
    """Return the loaded pack that a call names."""
    return pack_of_device(call.hass, call.data[ATTR_DEVICE_ID])


def timestamp(moment: datetime) -> float:
    """Return POSIX seconds. A time that names no zone is in Home Assistant's."""
    return moment.replace(tzinfo=moment.tzinfo or dt_util.get_default_time_zone()).timestamp()


def refusal(reason: str, **details: str) -> ServiceValidationError:
    """Return the translated error with which a call is refused."""
    return ServiceValidationError(
        translation_domain=DOMAIN, translation_key=reason, translation_placeholders=details
    )
