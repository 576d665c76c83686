"""The command, installed outside the checkout and without Home Assistant."""

import asyncio
import json
import sys

import pytest

from demo.config_dir import ROOT
from demo.instance import NEWEST_PYTHON, Instance
from simulator.devices.modbus_packs import Pace
from simulator.devices.modbus_server import ModbusServer
from simulator.devices.serial_binary import Jbd
from simulator.devices.serial_bus import SerialBus
from simulator.home import Home
from simulator.pack import Pack

from .common import run, run_with_packages, small_config

pytestmark = pytest.mark.timeout(900)

UV = ROOT / ".venvs/uv/bin/uv"


def wheel_in(release):
    (wheel,) = release.glob("*.whl")
    return wheel


@pytest.fixture(scope="module", params=["wheel", "git"])
def command(request, release, tmp_path_factory):
    """Run the command of a new environment, and return its JSON."""
    folder = tmp_path_factory.mktemp("environment")
    source = wheel_in(release) if request.param == "wheel" else f"git+{ROOT.as_uri()}"
    run(UV, "venv", "--python", sys.executable, folder)
    run_with_packages(UV, "pip", "install", "--python", folder, source)
    assert not list(folder.glob("lib/*/site-packages/homeassistant"))
    program = folder / "bin/battery-pack-health"
    return lambda *words: json.loads(run(program, *words, "--json", cwd=folder, PYTHONPATH=""))


def test_replay_measures_a_simulated_home(command, tmp_path):
    home = Home(pack=Pack(cells=4, health=0.9))
    home.write_log(tmp_path / "home.csv", days=10)
    pack = ("--chemistry", "lfp", "--cells", "4", "--rated-ah", "100")
    estimate = command("replay", tmp_path / "home.csv", *pack)["estimates"][-1]
    assert estimate["capacity_ah"] == pytest.approx(home.pack.true_capacity_ah, abs=3)


async def test_probe_reads_simulated_devices(command):
    pack = Pack()
    async with (
        SerialBus(Jbd(pack.state)) as bus,
        ModbusServer({1: Pace(pack.state)}, "tcp") as server,
    ):
        for protocol, port in (("jbd", await bus.serve_pty()), ("pace_modbus", server.url)):
            read = await asyncio.to_thread(command, "probe", "--protocol", protocol, "--port", port)
            assert read["voltage"] == pytest.approx(pack.voltage, abs=0.02)
            assert len(read["cell_voltages"]) == 16


async def test_the_wheel_beside_home_assistant_hides_no_custom_integration(release, tmp_path):
    """Any other `custom_components` on the path takes the place of the configuration's."""
    config = small_config(tmp_path, "mine:\n")
    mine = tmp_path / "custom_components/mine"
    mine.mkdir()
    manifest = {"domain": "mine", "name": "Mine", "version": "1.0.0"}
    (mine / "manifest.json").write_text(json.dumps(manifest))
    (mine / "__init__.py").write_text("async def async_setup(hass, config):\n    return True\n")
    install = (UV, "pip", "install", "--python", NEWEST_PYTHON, "--offline", "--no-deps")
    run(*install, "--target", tmp_path / "lib", wheel_in(release))
    async with Instance(config) as instance:
        assert "mine" in (await instance.rest("/api/config"))["components"]
