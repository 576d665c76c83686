"""Benches made of Home Assistant's own helpers and plain states."""

from homeassistant.setup import async_setup_component

from custom_components.battery_pack_health.procedures.signals import Command


def commands(**values):
    return [Command(role, value) for role, value in values.items()]


def meter(hass, entity_id, value, unit, **attributes):
    hass.states.async_set(entity_id, str(value), {"unit_of_measurement": unit, **attributes})


async def add_numbers(hass, **numbers):
    """Each is (unit, lowest, highest, step)."""
    config = {
        name: dict(zip(("unit_of_measurement", "min", "max", "step"), values, strict=True))
        for name, values in numbers.items()
    }
    assert await async_setup_component(hass, "input_number", {"input_number": config})


class Relays:
    """Switches that keep a record of what they are told, and that can fail."""

    def __init__(self, hass, **states):
        self.hass, self.calls, self.stuck, self.faults = hass, [], set(), {}
        self.entities = {name: f"switch.{name}" for name in states}
        for name, state in states.items():
            hass.states.async_set(f"switch.{name}", state)
        for service in ("turn_on", "turn_off"):
            hass.services.async_register("switch", service, self._call)

    def state(self, name):
        return self.hass.states.get(f"switch.{name}").state

    async def _call(self, call):
        name, state = call.data["entity_id"].split(".")[1], call.service.removeprefix("turn_")
        self.calls.append((name, state))
        if name in self.faults:
            await self.faults[name]()
        if name not in self.stuck:
            self.hass.states.async_set(f"switch.{name}", state)
