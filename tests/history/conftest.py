import logging

import freezegun.api
import pytest

from custom_components.battery_pack_health.const import DOMAIN


@pytest.fixture
def persistent_database():
    """A real file, read from other threads as in a real installation."""
    return True


@pytest.fixture
def recorder_config():
    """Commit as seldom as a real recorder, not after each event."""
    return {"commit_interval": 5}


@pytest.fixture
async def recorder(recorder_mock, hass, caplog, monkeypatch):
    monkeypatch.setattr(freezegun.api, "call_stack_inspection_limit", 0)  # slow, and not needed
    for chatty in ("sqlalchemy.engine", "homeassistant.components.recorder"):
        caplog.set_level(logging.WARNING, chatty)
    hass.loop.set_debug(False)
    yield recorder_mock
    # The harness closes the database first, and SQLite can crash if a pack is still reading.
    for entry in hass.config_entries.async_loaded_entries(DOMAIN):
        await hass.config_entries.async_unload(entry.entry_id)
    await hass.async_block_till_done(wait_background_tasks=True)
