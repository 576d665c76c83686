import logging

import pytest


@pytest.fixture
def persistent_database():
    """A real file, read from other threads as in a real installation."""
    return True


@pytest.fixture
def recorder_config():
    """Commit as seldom as a real recorder, not after each event."""
    return {"commit_interval": 5}


@pytest.fixture
async def recorder(recorder_mock, hass, caplog):
    for chatty in ("sqlalchemy.engine", "homeassistant.components.recorder"):
        caplog.set_level(logging.WARNING, chatty)
    hass.loop.set_debug(False)
    return recorder_mock


@pytest.fixture(autouse=True)
def custom_integrations(request):
    """As for all tests, but the recorder's database must be there before Home Assistant."""
    if "recorder" in request.fixturenames:
        request.getfixturevalue("recorder_db_url")
    if "hass" in request.fixturenames:
        request.getfixturevalue("enable_custom_integrations")
