"""Other integrations' devices in Home Assistant's registries, and a user who accepts the offer."""

import re

from homeassistant.config_entries import SOURCE_USER
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.battery_pack_health.const import DOMAIN
from tests.common import configure, suggested

CLASSES = {"V": "voltage", "mV": "voltage", "A": "current", "W": "power", "kW": "power"}
CLASSES |= {"%": "battery", "°C": "temperature", "kWh": "energy"}


def sensor(unique_id, reading, name=None, *, key=None, enabled=True, **attributes):
    """Describe a sensor as integrations.json does. The reading is such as "52.4 V"."""
    state, _, unit = reading.partition(" ")
    return {
        "unique_id": unique_id,
        "translation_key": key,
        "names": {"en": name or unique_id},
        "device_class": CLASSES.get(unit),
        "unit": unit or None,
        "state": state,
        "enabled": enabled,
        "attributes": attributes,
    }


class Integration:
    """One config entry with its devices. A disabled sensor gets its state once it is enabled."""

    def __init__(self, hass, domain, devices, language="en"):
        self.hass, self.entity_ids, self.device_ids, self._states = hass, {}, [], {}
        entry = MockConfigEntry(domain=domain)
        entry.supports_unload = False  # there is no code to reload
        entry.add_to_hass(hass)
        for number, device in enumerate(devices):
            made = dr.async_get(hass).async_get_or_create(
                config_entry_id=entry.entry_id,
                identifiers={(domain, f"{entry.entry_id}_{number}")},
                **{key: device.get(key) for key in ("name", "manufacturer", "model")},
            )
            self.device_ids.append(made.id)
            for each in device["entities"]:
                self._add(entry, made, each, language)
        self.report()

    def _add(self, entry, device, described, language):
        name = described["names"].get(language) or described["names"].get("en")
        made = er.async_get(self.hass).async_get_or_create(
            "sensor",
            entry.domain,
            described["unique_id"],
            config_entry=entry,
            device_id=device.id,
            has_entity_name=True,
            original_name=name,
            suggested_object_id=f"{device.name} {name}",
            translation_key=described["translation_key"],
            original_device_class=described["device_class"],
            unit_of_measurement=described["unit"],
            disabled_by=None if described["enabled"] else er.RegistryEntryDisabler.INTEGRATION,
        )
        shown = {
            "unit_of_measurement": described["unit"],
            "device_class": described["device_class"],
            "state_class": described.get("state_class"),
        }
        attributes = {key: value for key, value in shown.items() if value}
        self.entity_ids[described["unique_id"]] = made.entity_id
        self._states[made.entity_id] = (
            described["state"],
            attributes | described.get("attributes", {}),
        )

    def report(self):
        for entity_id, (state, attributes) in self._states.items():
            if not er.async_get(self.hass).async_get(entity_id).disabled:
                self.hass.states.async_set(entity_id, state, attributes)

    async def enable(self, menu):
        """Accept the offer to enable sensors, and return the screen that follows."""
        waiting = await configure(self.hass, menu, {"next_step_id": "enable"})
        assert waiting["type"] is FlowResultType.SHOW_PROGRESS
        self.report()
        await self.hass.async_block_till_done()
        return await configure(self.hass, waiting, None)


def add_device(hass, domain, *sensors, name="Shed", **device):
    return Integration(hass, domain, [{"name": name, "entities": sensors, **device}])


async def first_screen(hass):
    return await hass.config_entries.flow.async_init(DOMAIN, context={"source": SOURCE_USER})


def listed(menu):
    """Return the name of each battery on the first screen, by its step."""
    steps = [step for step in menu["menu_options"] if re.fullmatch(r"found_\d+", step)]
    return {step: menu["description_placeholders"][step] for step in steps}


async def pick(hass, step="found_1"):
    return await configure(hass, await first_screen(hass), {"next_step_id": step})


async def last_screen(hass, label, **typed):
    assert label["step_id"] in ("battery", "closed_battery"), label
    blanks = {"chemistry": "lfp", "rated_capacity": 100}
    return await configure(hass, label, blanks | suggested(label) | typed)


async def accept(hass, label, **typed):
    """Submit the label and the last screen as they come, and return the entry's data."""
    form = await last_screen(hass, label, **typed)
    result = await configure(hass, form, suggested(form))
    assert result["type"] is FlowResultType.CREATE_ENTRY, result
    await hass.async_block_till_done()
    return result["data"]
