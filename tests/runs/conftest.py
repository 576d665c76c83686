from unittest.mock import patch

import freezegun.api
from homeassistant.helpers.storage import Store
import pytest

from custom_components.battery_pack_health.protocols import instrument

from .lab import Lab


@pytest.fixture
async def lab(hass, freezer, hass_storage, monkeypatch):
    monkeypatch.setattr(instrument, "SETTLE_SECONDS", 0)
    # Both walk the call stack at every turn of the loop, which triples the time that a run takes.
    monkeypatch.setattr(freezegun.api, "call_stack_inspection_limit", 0)
    hass.loop.set_debug(False)
    await hass.config.async_set_time_zone("Europe/London")
    freezer.move_to("2027-03-01 08:00:00+00:00")
    return Lab(hass, freezer, hass_storage)


@pytest.fixture
def full_disk():
    """Return a context in which nothing can be written."""
    return lambda: patch.object(Store, "_async_write_data", side_effect=OSError("No space left"))
