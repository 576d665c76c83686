"""The procedures' commands, carried out over real sockets on the simulated rigs."""

import pytest

from custom_components.battery_pack_health.bench.bench import Bench
from custom_components.battery_pack_health.procedures.pilot import PilotTest
from custom_components.battery_pack_health.procedures.settings import PilotSettings
from simulator.devices.instruments import serve_instrument
from simulator.rigs.pilot import PilotRig

from .common import Relays, meter

STEP_SECONDS = 15


@pytest.mark.parametrize(
    ("load", "supply"), [("rigol_load", "siglent_supply"), ("siglent_load", "riden")]
)
async def test_pilot_test(hass, socket_enabled, load, supply):
    rig = PilotRig("agm", 2.5)
    truth_ah = rig.pilot.deliverable_ah(3.0, 1.6)
    settings = {"chemistry": "agm", "rated_ah": 30, "pilot_ah": 3, "string_current_a": 30}
    relays = Relays(hass, contact="on")
    hass.states.async_set("binary_sensor.mains", "on")
    meters = {"main_voltage": "V", "temperature": "°C"}
    entities = {role: f"sensor.{role}" for role in meters} | {"mains": "binary_sensor.mains"}
    async with serve_instrument(load, rig) as sink, serve_instrument(supply, rig) as source:
        instruments = {"load": sink.config, "supply": source.config}
        data = {"entities": entities | relays.entities, "instruments": instruments}
        bench = Bench(hass, PilotTest.kind, data)
        run = PilotTest(PilotSettings.from_dict(settings | {"recharge_c": 1}), bench.roles, 0)
        for now in range(0, 86400, STEP_SECONDS):
            for role, unit in meters.items():
                meter(hass, entities[role], rig.read()[role], unit)
            step = run.step(now, await bench.async_read())
            assert await bench.async_apply(step.commands) == {}
            if run.finished or rig.controls["supply"]:
                break
            rig.set("contact", relays.state("contact") == "on")
            rig.advance(STEP_SECONDS)
        await bench.async_close()
    assert run.result.capacity_ah == pytest.approx(truth_ah, rel=0.01)
    assert (rig.controls["load"], rig.controls["supply_voltage"]) == (False, 2.23)
    assert 1.45 <= rig.controls["load_cutoff"] < 1.6
