"""A closed system's guided test through Home Assistant, against a simulated truth."""

import pytest

from custom_components.battery_pack_health.runs.reports.page import render_page
from custom_components.battery_pack_health.runs.reports.sheet import render_sheet
from custom_components.battery_pack_health.texts import Texts
from simulator.rigs.closed import ClosedBattery, home_load

UNITS = {"soc": "%", "power": "W", "charged_energy": "kWh", "discharged_energy": "kWh"}
COUNTERS = ("soc", "charged_energy", "discharged_energy")


async def wall(lab, roles=COUNTERS, options=None, **battery):
    """Set up a battery rated 10 kWh, which holds 9."""
    battery = ClosedBattery(**{"stored_kwh": 8.5, "house_w": lambda _: -3000.0} | battery)

    def publish():
        shown = battery.read()
        for role in roles:
            attributes = {"unit_of_measurement": UNITS[role]}
            lab.hass.states.async_set(f"sensor.{role}", shown.get(role, "unavailable"), attributes)

    publish()
    lab.rigs["wall"] = battery
    lab.each_tick.append(publish)
    source = {"type": "closed"} | {role: f"sensor.{role}" for role in roles}
    rating = {"rated_capacity": 10.0, "rated_unit": "kWh", "options": options}
    return await lab.add("wall", None, source, "calibration", None, **rating), battery


async def begin(lab, pack, battery):
    await pack.start()
    await lab.until(lambda: battery.stored_kwh > 8.999, step=30)
    await lab.wait(300, step=30)
    battery.house_w = home_load(1, 3500)


async def test_from_the_button_to_a_reference_in_kwh(hass, lab):
    options = {"metering": {"meter_behind_inverter": True}}
    pack, battery = await wall(lab, options=options, inverter_efficiency=0.93, report_seconds=300)
    assert pack.entity("run_calibration", "button")
    await begin(lab, pack, battery)
    await lab.wait(3600, step=30)
    assert "kWh counted so far" in lab.notifications[0]["message"]
    status = pack.tests.status()
    assert (status["unit"], status["guided"], "charge_ah" in status) == ("kWh", True, False)
    assert status["delivered_kwh"] == pytest.approx(0.93 * (9 - battery.stored_kwh), abs=0.4)
    await lab.crash(down_seconds=900)

    record = await pack.finish(step=30)
    assert record["capacity_kwh"] == pytest.approx(9, rel=0.01)
    monitor = pack.entry.runtime_data.coordinator.monitor
    (reference,) = [one for one in monitor.measurements if one.method == "calibration"]
    assert (reference.verdict, reference.capacity) == ("reference", pytest.approx(9, rel=0.01))
    assert pack.entry.runtime_data.coordinator.data.estimate.capacity == pytest.approx(9, rel=0.02)
    (event,) = lab.heard("test_finished")
    for figures in (event, pack.entity("last_test").attributes):
        assert (figures["capacity_kwh"], figures["at_least"]) == (record["capacity_kwh"], False)
        assert "capacity_ah" not in figures
    (told,) = lab.notifications
    assert "kWh, give or take" in told["message"]
    assert "put back any inverter settings" in told["message"]
    assert lab.commands == []

    page, sheet = render_page(Texts(hass), "wall", record), render_sheet("wall", record)
    assert "Energy delivered (kWh)" in page
    assert " Ah" not in page
    assert '"soc_percent","power_kw","delivered_kwh"' in sheet


async def test_a_reserve_gives_a_lower_bound_and_no_reference(lab):
    pack, battery = await wall(lab, ("soc", "power"), reserve_percent=20)
    await begin(lab, pack, battery)
    await lab.until(lambda: pack.state("test_next_step") == "confirm_empty", step=30)
    assert pack.state("continue_test", "button") != "unavailable"
    await pack.call("continue_test")

    record = await pack.finish()
    assert record["delivered_kwh"] == pytest.approx(7.2, rel=0.01)
    assert "holds at least" in lab.notifications[0]["message"]
    assert "From full to 20 %" in lab.notifications[0]["message"]
    monitor = pack.entry.runtime_data.coordinator.monitor
    assert "calibration" not in [one.method for one in monitor.measurements]
    assert monitor.as_dict()["life"]["tested"]


async def test_a_battery_that_meters_only_its_charging_is_refused(lab):
    pack, _ = await wall(lab, ("soc", "charged_energy"))
    assert pack.entity("run_calibration", "button") is None
    assert await pack.refusal() == "one_way_meter"


async def test_so_is_one_whose_power_has_only_ever_shown_charging(lab):
    pack, _ = await wall(lab, ("soc", "power"), capacity_kwh=60.0, house_w=lambda t: -11e3 - t % 7)
    await lab.wait(3 * 3600, step=120)
    assert await pack.refusal() == "one_way_meter"


async def test_it_needs_readings_and_can_be_aborted(lab):
    pack, battery = await wall(lab, forced={"soc": None})
    assert await pack.refusal() == "stale_reading"
    battery.forced.clear()
    await lab.wait(30)
    await pack.start()
    await pack.call("abort_test")
    assert (await pack.finish())["reason"] == "aborted"
    assert lab.repairs == set()
