import os
from pathlib import Path

from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers
from hypothesis.internal.constants_ast import Constants
import pytest

# Imported first, or the harness's own custom_components package would hide this one.
import custom_components.battery_pack_health  # noqa: F401

ROOT = Path(__file__).parent.parent
SHARED = ROOT / os.environ.get("BATTERY_PACK_HEALTH_SHARED", "../shared")

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")
# Hypothesis also draws on the constants of whichever modules are loaded, which no seed fixes.
providers._get_local_constants = Constants


@pytest.fixture(scope="session")
def shared():
    """The folder of measured logs and captured frames, which the project does not ship."""
    if not (SHARED / "data").is_dir():
        pytest.skip("no reference logs and frames: set BATTERY_PACK_HEALTH_SHARED to their folder")
    return SHARED


@pytest.fixture
def hass_config_dir(hass_tmp_config_dir):
    """Give each test a configuration folder of its own."""
    return hass_tmp_config_dir


@pytest.fixture(autouse=True)
def custom_integrations(request):
    """Let each test that starts Home Assistant load this integration."""
    if "hass" in request.fixturenames:
        # The recorder's fixtures must come before Home Assistant's own.
        if "recorder_mock" in request.fixturenames:
            request.getfixturevalue("recorder_db_url")
        request.getfixturevalue("enable_custom_integrations")
