import pytest

from custom_components.battery_pack_health.cli import main


@pytest.fixture
def run(capsys):
    def run(*words):
        try:
            status = main(["replay", *map(str, words)])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run
