import pytest

from demo.config_dir import ROOT
from demo.instance import NEWEST_PYTHON

from .common import run_with_packages


@pytest.fixture(autouse=True)
def _real_processes(socket_enabled):
    if not NEWEST_PYTHON.exists():
        pytest.skip("the newest Home Assistant is not installed: run scripts/setup demo")


@pytest.fixture(scope="session")
def release(tmp_path_factory):
    """The folder into which scripts/release has built the last commit."""
    if not (ROOT / ".git").exists():
        pytest.skip("a release is built from a git checkout")
    folder = tmp_path_factory.mktemp("release")
    run_with_packages(ROOT / "scripts/release", folder)
    return folder
