"""A run on a pack that is read from a device, whose readings end when the pack unloads."""

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.util import dt as dt_util
import pytest

from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.sources import factory
from custom_components.battery_pack_health.sources.base import Source
from simulator.rigs.pair import INVERTER_ROLES, PairRig

from . import benches

OWN = ("voltage", "current", "temperature", "cell_min", "cell_max")


@pytest.fixture
async def pack(lab, monkeypatch, entity_registry):
    rig = PairRig("lfp", 4, 10, without=(*INVERTER_ROLES, "partner_ready"))

    class Bms(Source):
        heard_at = claimed_health_percent = None
        problems, diagnostics = staticmethod(tuple), staticmethod(dict)
        describe = staticmethod(str)

        async def async_start(self):
            lab.each_tick.append(self.poll)

        async def async_stop(self):
            lab.each_tick.remove(self.poll)

        def poll(self):
            self.heard_at = dt_util.utcnow().timestamp()
            self._deliver(Sample(self.heard_at, rig.pack.voltage, rig.current, (25.0,)))

    monkeypatch.setitem(factory._SOURCES, "serial", Bms)
    switch = entity_registry.async_get_or_create("switch", "inverter", "on").entity_id
    config = {"settings": benches.CALIBRATION, "entities": lab.wire("pack", rig, OWN)}
    config["from_pack"] = ["voltage", "current", "temperature"]
    source = {"type": "serial", "port": "one", "power_switch": switch}
    pack = await lab.add("pack", rig, source, "calibration", config, cells=4, rated_capacity=10)
    await lab.tick()
    await pack.start()
    await lab.until(lambda: pack.powered == {"load"})
    await lab.wait(30)
    return pack


async def test_a_pack_that_is_disabled_comes_back_to_prove_its_bench_off(hass, lab, pack):
    await hass.config_entries.async_set_disabled_by(pack.entry.entry_id, ConfigEntryDisabler.USER)
    assert not pack.powered
    await lab.wait(90, 5)
    assert (pack.entry.disabled_by, pack.phase, pack.powered) == (None, "paused", set())
    assert "bench_unsafe" not in lab.repairs


async def test_another_port_may_be_another_battery(hass, lab, pack):
    data = pack.entry.data | {"source": pack.entry.data["source"] | {"port": "two"}}
    hass.config_entries.async_update_entry(pack.entry, data=data)
    await lab.wait(120)
    assert (pack.phase, pack.powered) == ("stopping", set())


async def test_a_renamed_power_switch_reloads_the_pack_only_after_the_run(
    lab, pack, entity_registry
):
    old = pack.entry.data["source"]["power_switch"]
    entity_registry.async_update_entity(old, new_entity_id="switch.renamed")
    await lab.wait(30)
    assert pack.phase == "discharging"
    await pack.call("abort_test")
    assert (await pack.finish())["reason"] == "aborted"
    await lab.tick()
    assert pack.entry.runtime_data.coordinator.source.settings["power_switch"] == "switch.renamed"
