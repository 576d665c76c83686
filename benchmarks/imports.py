"""What a user of entities only has to load, in a real Home Assistant with and without a pack."""

import asyncio
import json
from pathlib import Path
import resource
import subprocess
import sys
from tempfile import TemporaryDirectory
import time
from typing import Final, NamedTuple

from homeassistant import bootstrap, runner

from demo.config_dir import DOMAIN, ROOT, ConfigDir
from demo.instance import free_port

from .report import report

ROUNDS: Final = 3
DEVICE_LIBRARIES: Final = (
    *("aioesphomeapi", "modbus_connection", "pymodbus", "serial", "serialx", "tmodbus"),
    *(f"homeassistant.components.{name}" for name in ("esphome", "modbus", "usb")),
)
_SOURCE: Final = {"type": "entities", "voltage": "sensor.volts", "current": "sensor.amps"}
_PACK: Final = {"chemistry": "lfp", "cells": 16, "rated_capacity": 100, "rated_unit": "Ah"}


class Start(NamedTuple):
    """A Home Assistant that has just started."""

    seconds: float  # of processor time
    megabytes: float
    device_libraries: list[str]
    packs_loaded: int


def start(*, with_pack: bool, yaml: str = "") -> Start:
    """Start Home Assistant in a new process, as `hass` does."""
    with TemporaryDirectory() as folder:
        config = ConfigDir(Path(folder))
        config.listen_on(free_port())
        with (config.path / "configuration.yaml").open("a") as file:
            file.write(yaml)
        if with_pack:
            config.link()
            config.add_entry(DOMAIN, "Pack", _PACK | {"source": _SOURCE})
        command = [sys.executable, "-m", __spec__.name, folder]
        done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return Start(*json.loads(done.stdout))


async def _async_start_here(folder: str) -> Start:
    hass = await bootstrap.async_setup_hass(runner.RuntimeConfig(folder, skip_pip=True))
    if hass is None or hass.config.recovery_mode:
        raise RuntimeError("Home Assistant did not start")
    await hass.async_start()
    await hass.async_block_till_done()
    started = Start(
        time.process_time(),
        resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
        [name for name in DEVICE_LIBRARIES if name in sys.modules],
        len(hass.config_entries.async_loaded_entries(DOMAIN)),
    )
    await hass.async_stop()
    return started


def main() -> int:
    """Compare the quickest of a few starts of each kind."""
    print("Starting Home Assistant with one pack of entities, against starting it without")
    starts = [(start(with_pack=False), start(with_pack=True)) for _ in range(ROUNDS)]
    bare, ours = map(min, zip(*starts, strict=True))
    if not ours.packs_loaded:
        raise RuntimeError("the pack was not loaded")
    report("processor time added", ours.seconds - bare.seconds, "s", None, f"to {bare.seconds:.1f}")
    added_mb = ours.megabytes - bare.megabytes
    report("memory added", added_mb, "MB", None, f"to {bare.megabytes:.0f}")
    extra = sorted({*ours.device_libraries} - {*bare.device_libraries})
    return 0 if report("Modbus, serial or ESPHome added", len(extra), "", 0, " ".join(extra)) else 1


if __name__ == "__main__":
    if sys.argv[1:]:
        print(json.dumps(asyncio.run(_async_start_here(sys.argv[1]))))
    else:
        sys.exit(main())
