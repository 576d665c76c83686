"""Home Assistant's real core in this process, with its registries and files, and a BMS in it."""

import asyncio
from collections.abc import AsyncIterator, Callable, Coroutine, Iterator, Mapping
from contextlib import asynccontextmanager, contextmanager
from functools import partial
import logging
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from homeassistant import auth, bootstrap, config_entries, loader
from homeassistant.core import HomeAssistant
from homeassistant.core_config import async_process_ha_core_config
from homeassistant.helpers.recorder import async_initialize_recorder
from homeassistant.setup import async_setup_component

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.settings import pack_spec
from demo.config_dir import DOMAIN, ConfigDir
from demo.instance import free_port
from simulator.sensors import Row

from .clock import SkippingLoop

CELLS = 16
BATTERY = {"chemistry": "lfp", "cells": CELLS, "rated_capacity": 100, "rated_unit": "Ah"}


class Bms:
    """Another integration's sensors: voltage, current, temperature, SoC, then the cells."""

    def __init__(self, name: str = "bms", cells: int = CELLS) -> None:
        units = {"voltage": "V", "current": "A", "temperature": "°C", "soc": "%"}
        units |= {f"cell_{number}": "V" for number in range(1, cells + 1)}
        self.sensors = {
            f"sensor.{name}_{key}": {"unit_of_measurement": unit} for key, unit in units.items()
        }
        voltage, current, temperature, soc, *cell_ids = self.sensors
        source = {"voltage": voltage, "current": current, "temperatures": [temperature], "soc": soc}
        self.entry_data = BATTERY | {"source": {"type": "entities", "cells": cell_ids, **source}}

    def updates(self, row: Row) -> list[tuple[str, str, Mapping[str, str]]]:
        """Return a row as the arguments of one state write for each sensor."""
        values = (row.voltage, row.current, row.temperature, row.soc, *row.cell_voltages)
        return [
            (entity_id, str(value), attributes)
            for (entity_id, attributes), value in zip(self.sensors.items(), values, strict=False)
        ]

    def report(self, hass: HomeAssistant, row: Row) -> None:
        """Write every sensor's state."""
        for update in self.updates(row):
            hass.states.async_set(*update)


def new_monitor() -> HealthMonitor:
    """Return the science of a new pack, set up as BATTERY is."""
    return HealthMonitor(pack_spec(Bms().entry_data, {}))


@contextmanager
def new_config() -> Iterator[ConfigDir]:
    """Make a configuration folder that has the integration installed."""
    with TemporaryDirectory() as folder:
        config = ConfigDir(Path(folder))
        config.link()
        config.listen_on(free_port())
        yield config


def run[T](start: float, job: Coroutine[Any, Any, T]) -> T:
    """Run a job on a clock that begins at `start`, without asyncio's debug mode."""
    logging.basicConfig(level=logging.ERROR)
    return asyncio.run(job, debug=False, loop_factory=partial(SkippingLoop, start))


@asynccontextmanager
async def running(
    config: ConfigDir,
    domains: Mapping[str, Any],
    prepare: Callable[[HomeAssistant], None] = lambda _: None,
) -> AsyncIterator[HomeAssistant]:
    """Start the core and these integrations, each with its YAML. Inside, waits are skipped."""
    hass = HomeAssistant(str(config.path))
    hass.config.skip_pip = True
    loader.async_setup(hass)
    hass.config_entries = config_entries.ConfigEntries(hass, {})
    await bootstrap.async_load_base_functionality(hass)
    await async_process_ha_core_config(hass, {})
    hass.auth = await auth.auth_manager_from_config(hass, [], [])
    if "recorder" in domains:
        async_initialize_recorder(hass)
    prepare(hass)
    for domain in ("homeassistant", *domains):
        yaml = {name: settings for name, settings in domains.items() if settings}
        if not await async_setup_component(hass, domain, yaml):
            raise RuntimeError(f"{domain} could not be set up")
    await hass.async_start()
    await hass.async_block_till_done()
    for entry in hass.config_entries.async_entries(include_disabled=False):
        if entry.domain in domains and entry.state is not config_entries.ConfigEntryState.LOADED:
            raise RuntimeError(f"{entry.title} is {entry.state}")
    loop = skipping_loop()
    loop.skip_waits()
    try:
        yield hass
    finally:
        loop.keep_time()
        await hass.async_stop()


def skipping_loop() -> SkippingLoop:
    """Return the loop that `run` made."""
    loop = asyncio.get_running_loop()
    assert isinstance(loop, SkippingLoop)
    return loop


def monitors(hass: HomeAssistant) -> list[HealthMonitor]:
    """Return the science of each loaded pack."""
    entries = hass.config_entries.async_loaded_entries(DOMAIN)
    return [entry.runtime_data.coordinator.monitor for entry in entries]
