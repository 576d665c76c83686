"""The command, installed outside the checkout and without Home Assistant."""

import asyncio
import json
import re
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
from tests.health_report.common import Page

from .common import run, run_with_packages, small_config

pytestmark = pytest.mark.timeout(900)

UV = ROOT / ".venvs/uv/bin/uv"


def wheel_in(release):
    (wheel,) = release.glob("*.whl")
    return wheel


@pytest.fixture(scope="module", params=["wheel", "git"])
def environment(request, release, tmp_path_factory):
    """A new environment with only the project and what it depends on."""
    folder = tmp_path_factory.mktemp("environment")
    source = wheel_in(release) if request.param == "wheel" else f"git+{ROOT.as_uri()}"
    run(UV, "venv", "--python", sys.executable, folder)
    run_with_packages(UV, "pip", "install", "--python", folder, source)
    assert not list(folder.glob("lib/*/site-packages/homeassistant"))
    return folder


@pytest.fixture
def command(environment):
    """Run its command, and return the JSON."""
    program = environment / "bin/battery-pack-health"
    return lambda *words: json.loads(run(program, *words, "--json", cwd=environment, PYTHONPATH=""))


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """The log of the pack in docs/python.md, and its true capacity."""
    home = Home(pack=Pack(cells=16, rated_ah=280, health=0.9), step_seconds=300)
    home.write_log(path := tmp_path_factory.mktemp("home") / "home.csv", days=10)
    return path, pytest.approx(home.pack.true_capacity_ah, rel=0.03)


def test_replay_measures_a_simulated_home_and_writes_its_report(command, home, tmp_path):
    pack = ("--chemistry", "lfp", "--cells", "16", "--rated-ah", "280")
    found = command("replay", home[0], *pack, "--report", tmp_path / "report.html")
    capacity_ah = found["estimates"][-1]["capacity_ah"]
    assert capacity_ah == home[1]
    assert f"{capacity_ah:.1f} Ah" in Page((tmp_path / "report.html").read_text())["capacity"]


def test_the_examples_in_the_docs_run(environment, home):
    examples = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    assert len([line for line in examples[0].splitlines() if line]) <= 10
    out = run(environment / "bin/python", "-I", "-c", "\n".join(examples), cwd=home[0].parent)
    assert float(re.search(r"capacity=([\d.]+)", out)[1]) == home[1]
    assert (home[0].parent / "report.html").is_file()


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
