"""What a run knows must outlast a reload, and what a guard does not know is not safe."""

from unittest.mock import patch

from custom_components.battery_pack_health.runs.pack_sensors import PackSensors

from . import benches
from .test_hazards import closings, key_of, under_way


async def test_an_abort_outlasts_a_reload_on_a_full_disk(lab, full_disk):
    pilot = await under_way(await benches.pilot(lab), "recharging", 20)
    with full_disk():
        await pilot.call("abort_test")
        await pilot.reload()
    lab.commands.clear()
    await lab.wait(90)
    assert not [command for command in lab.commands if command[2] is True]
    assert pilot.phase == pilot.file("run")["run"]["state"]["phase"] == "paused"


async def test_an_abort_is_stored_as_soon_as_the_disk_takes_it(lab, full_disk):
    pilot = await under_way(await benches.pilot(lab), "recharging", 20)
    with full_disk():
        await pilot.call("abort_test")
        assert (pilot.powered, "storage_unwritable" in lab.repairs) == (set(), True)
    await lab.wait(40)
    await lab.crash()
    await lab.wait(60)
    assert pilot.phase == "paused"


async def test_a_probe_that_was_lost_is_still_missed_after_a_reload(hass, lab):
    pack = await benches.calibration(lab)

    def probe(name):
        hass.states.async_set(f"sensor.{name}", "25", {"unit_of_measurement": "°C"})

    lab.each_tick[:] = [lambda: probe("room")]
    probe("room")
    source = pack.entry.data["source"]
    source = source | {"temperatures": [*source["temperatures"], "sensor.room"]}
    hass.config_entries.async_update_entry(pack.entry, data=pack.entry.data | {"source": source})
    await lab.settle()
    await under_way(pack, seconds=300)
    pack.lose("temperature")
    await pack.reach("awaiting_recharge")
    await pack.reload()
    await lab.wait(90)
    assert (pack.phase, pack.powered) == ("awaiting_recharge", set())


async def test_a_guard_without_the_run_s_file_waits_for_a_device_s_current(lab):
    pack = await under_way(await benches.calibration(lab))
    pack.rig.welded.add("load")
    init = PackSensors.__init__

    def of_a_device(sensors, *arguments):
        init(sensors, *arguments)
        sensors.has_entities, sensors.read = False, dict  # which has not answered yet

    with patch.object(PackSensors, "__init__", of_a_device):
        await lab.crash(meanwhile=lambda: lab.storage.pop(key_of(pack, "run")))
        await lab.wait(40, 5)
    assert (pack.powered, "bench_unsafe" in lab.repairs) == ({"load"}, True)


async def test_a_partner_s_silent_voltage_closes_no_contact(hass, lab):
    partner = await benches.limited(lab, "partner", group="home")
    without = ("charge_limit", "discharge_limit")
    pack = await benches.calibration(lab, without=without, group="home")
    test = next(iter(pack.entry.subentries.values()))
    entities = {role: it for role, it in test.data["entities"].items() if role != "partner_voltage"}
    hass.config_entries.async_update_subentry(
        pack.entry, test, data=test.data | {"entities": entities}
    )
    partner.rig.house_a = lambda _: 0.0
    partner.rig.forced["voltage"] = pack.rig.partner_volts
    await lab.settle()
    await under_way(pack, seconds=60)
    await pack.call("abort_test")
    await pack.reach("recharging")
    partner.rig.silent.add("voltage")  # its other sensors go on, while the house empties it
    await lab.wait(1200, 15)
    assert (closings(lab), pack.state("test_next_step")) == ([], "await_readings")
    partner.rig.silent.clear()
    await pack.finish(15)
    assert closings(lab)
