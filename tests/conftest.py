from collections import Counter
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

# The slowest first. A whole run begins with these, so that no worker is left alone with one at the
# end, and --quick leaves them out.
SLOW = (
    "tests/real/test_kill.py",
    "tests/browser/",
    "tests/real/test_files.py",
    "tests/real/test_zip.py",
    "tests/real/test_command.py",
    "tests/real/test_upgrade.py",
    "tests/real/test_demo.py",
    "tests/esphome/",
    "tests/runs/test_fault_matrix.py",
    "tests/test_replay_agreement.py",
    "tests/history/test_first_day.py",
    "tests/runs/test_fault_pairs.py",
    "tests/test_libraries.py",
    "tests/bench/test_with_procedures.py",
    "tests/history/",
    "tests/health/test_real_homes.py",
    "tests/health/test_homes.py",
    "tests/health/test_unseen_charge.py",
)
QUICK_CASES = 2


def pytest_addoption(parser):
    parser.addoption(
        "--quick",
        action="store_true",
        help=f"leave out slow files and measured logs, and run {QUICK_CASES} cases of each test",
    )


def slow_rank(item):
    ranks = (rank for rank, start in enumerate(SLOW) if item.nodeid.startswith(start))
    return next(ranks, len(SLOW))


def pytest_collection_modifyitems(config, items):
    items.sort(key=slow_rank)
    if config.getoption("--quick"):
        cases, kept, left_out = Counter(), [], []
        for item in items:
            cases[test := item.nodeid.partition("[")[0]] += 1
            is_slow = slow_rank(item) < len(SLOW) or "shared" in item.fixturenames
            is_quick = cases[test] <= QUICK_CASES or item.get_closest_marker("every_case")
            (kept if is_quick and not is_slow else left_out).append(item)
        items[:] = kept
        config.hook.pytest_deselected(items=left_out)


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
