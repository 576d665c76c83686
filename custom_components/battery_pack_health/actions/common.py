"""What all actions share."""

from datetime import datetime
from typing import Final

from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import ServiceCall
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util
import voluptuous as vol

from ..const import DOMAIN
from ..runtime import PackConfigEntry, pack_of_device

DEVICE_SCHEMA: Final = vol.Schema({vol.Required(ATTR_DEVICE_ID): cv.string})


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
