"""No number, however large, gets a raw error out of any action."""

from math import inf, nan

from homeassistant.core import SupportsResponse
from homeassistant.exceptions import ServiceValidationError
import pytest
import voluptuous as vol

from custom_components.battery_pack_health.const import DOMAIN

from .common import add_pack, call


@pytest.mark.parametrize("number", [10**400, -(10**5000), inf, nan], ids=range(4))
async def test_every_field_of_every_action_names_an_unusable_number(hass, number):
    await add_pack(hass)
    for action, service in hass.services.async_services_for_domain(DOMAIN).items():
        responds = service.supports_response is SupportsResponse.ONLY
        for field in map(str, service.schema.schema):
            for value in (number, [number], [{"end_volts": number}]):
                with pytest.raises(ServiceValidationError, match=f"{field} is not a usable number"):
                    await hass.services.async_call(
                        DOMAIN, action, {field: value}, True, return_response=responds
                    )


@pytest.mark.parametrize("text", ["1e400", "nan", "-inf", "1" + "0" * 400, "10^400"], ids=range(5))
async def test_so_does_one_that_is_given_as_text(hass, text):
    entry = await add_pack(hass)
    for action, field in (
        ("record_capacity", "capacity"),
        ("replace_battery", "rated_capacity"),
        ("run_screening", "cycles"),
    ):
        with pytest.raises((ServiceValidationError, vol.Invalid), match=field):
            await call(hass, entry, action, **{field: text})
