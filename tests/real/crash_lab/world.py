"""A home and a pilot-cell rig, shown as entities. They outlive Home Assistant's process."""

from dataclasses import dataclass, field
import time

from homeassistant.core import callback

from simulator.home import Home
from simulator.pack import Pack
from simulator.rigs.pilot import PilotRig

STEP_SECONDS = 10
END_VOLTS = 2.9
SWITCHES = ("contact", "load", "supply")
NUMBERS = ("load_current", "supply_voltage", "supply_current")
ENTITIES = {
    **{role: f"switch.rig_{role}" for role in SWITCHES},
    **{role: f"number.rig_{role}" for role in NUMBERS},
    **{role: f"binary_sensor.rig_{role}" for role in ("mains", "contact_closed")},
    **{r: f"sensor.rig_{r}" for r in ("voltage", "main_voltage", "current", "temperature")},
}
PILOT = {
    "entities": ENTITIES,
    "settings": {
        "pilot_ah": 10,
        "string_current_a": 100,
        "end_volts": END_VOLTS,
        "recharge_c": 1,
        "taper_c": 0.1,
    },
}
PACK = {
    "source": {
        "type": "entities",
        "voltage": "sensor.bms_voltage",
        "current": "sensor.bms_current",
        "temperatures": ["sensor.bms_temperature"],
    },
    "chemistry": "lfp",
    "cells": 4,
    "rated_capacity": 100,
    "rated_unit": "Ah",
}


def _show(hass, entity_id, value):
    if entity_id.startswith(("switch.", "binary_sensor.")):
        hass.states.async_set(entity_id, "on" if value else "off")
    else:
        unit = {"current": "A", "voltage": "V", "temperature": "°C"}[entity_id.split("_")[-1]]
        hass.states.async_set(entity_id, round(value, 4), {"unit_of_measurement": unit})


@dataclass
class World:
    home: Home = field(default_factory=lambda: Home(pack=Pack(cells=4, health=0.9), time=0))
    rig: PilotRig = field(default_factory=lambda: PilotRig("lfp", 4))  # worn, so soon emptied

    def attach(self, hass):
        """Let Home Assistant work the rig's controls."""

        @callback
        def control(call):
            role = call.data["entity_id"].partition("_")[2]
            self.rig.set(role, call.data.get("value", call.service == "turn_on"))
            self.show_rig(hass)

        hass.services.async_register("switch", "turn_on", control)
        hass.services.async_register("switch", "turn_off", control)
        hass.services.async_register("number", "set_value", control)

    def show_rig(self, hass):
        readings = self.rig.read()
        for role, entity_id in ENTITIES.items():
            _show(hass, entity_id, readings[role])

    def report_pack(self, hass):
        """Bring the home up to now, as it has lived on meanwhile, and report its battery."""
        home = self.home
        while (behind := time.time() - home.time) > 0.1:
            home.step_seconds = min(behind, 60)
            row = home.step()
            for role in ("voltage", "current", "temperature"):
                _show(hass, f"sensor.bms_{role}", getattr(row, role))
