from unittest.mock import patch

import freezegun.api
from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError
import pytest

from custom_components.battery_pack_health.protocols import instrument

from . import benches
from .benches import UNUSED
from .lab import Lab


@pytest.fixture
async def lab(hass, freezer, hass_storage, monkeypatch):
    monkeypatch.setattr(instrument, "SETTLE_SECONDS", 0)
    # Both walk the call stack at every turn of the loop, which triples the time that a run takes.
    monkeypatch.setattr(freezegun.api, "call_stack_inspection_limit", 0)
    hass.loop.set_debug(False)
    # The frozen clock counts from 1970, where a float is too coarse for a timer that is just due.
    monkeypatch.setattr(hass.loop, "_clock_resolution", 1e-4)
    await hass.config.async_set_time_zone("Europe/London")
    freezer.move_to("2027-03-01 08:00:00+00:00")
    for entity_id in UNUSED.values():
        hass.states.async_set(entity_id, "unavailable")
    return Lab(hass, freezer, hass_storage)


@pytest.fixture
def full_disk():
    """Return a context in which nothing can be written."""
    return lambda: patch.object(Store, "_async_write_data", side_effect=WriteError("No space left"))


@pytest.fixture
def set_clock(lab, monkeypatch):
    """Return the way to put the wall clock forward or back, leaving the monotonic clock alone."""
    frozen, shift = freezegun.api._get_fake_monotonic, [0.0]
    monkeypatch.setattr(freezegun.api, "_get_fake_monotonic", lambda: frozen() - shift[0])

    def jump(seconds):
        shift[0] += seconds
        lab.freezer.tick(seconds)

    return jump


@pytest.fixture
async def pilot(lab):
    """A pilot in the middle of its discharge."""
    station = await benches.pilot(lab)
    await station.start()
    await lab.until(lambda: station.powered == {"load"})
    await lab.wait(60)
    return station
