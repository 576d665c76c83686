"""Put together what the profiles, the guess at other devices and the Energy dashboard find."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..const import CONF_SOURCE, DOMAIN
from ..sources.roles import entity_roles
from .battery import ONLY_OF_BATTERIES, FoundBattery, identity_of
from .energy import async_energy_batteries
from .known import known_batteries
from .profile import Profile, load_profiles
from .sensors import Sensor, async_sensors, grouped
from .unknown import unknown_batteries

type Entry = tuple[list[Sensor], Profile | None]

# Phones and computers also have an SoC and a power, but are not offered.
_GADGETS: Final = frozenset({"libre_hardware_monitor", "mobile_app", "system_bridge"})


async def async_new_batteries(hass: HomeAssistant) -> list[FoundBattery]:
    """Return the batteries that are not set up yet, those that can be measured first."""
    entries = await _async_entries(hass)
    found = await hass.async_add_executor_job(_evident, entries, _entities_in_use(hass))
    for listed in await async_energy_batteries(hass):
        same = [each for each in found if identity_of(each.roles) & identity_of(listed.roles)]
        if not same or (listed.kind and not any(each.kind for each in same)):
            found = [each for each in found if each not in same] + [listed]
        elif len(same) == 1:
            found[found.index(same[0])] = _completed(same[0], listed)
    return sorted(_not_set_up(hass, found), key=lambda each: (each.kind is None, each.name))


async def async_new_known_batteries(hass: HomeAssistant) -> list[FoundBattery]:
    """Return only those that a profile vouches for, and that can be measured."""
    entries = await _async_entries(hass)
    found = [each for sensors, its in entries if its for each in known_batteries(its, sensors)]
    return [battery for battery in _not_set_up(hass, found) if battery.kind]


async def async_batteries_of_device(
    hass: HomeAssistant, device_id: str, reconfigured: ConfigEntry | None = None
) -> list[FoundBattery]:
    """Return what can be made of a device, the best first. Nothing if it has no sensors."""
    taken = _entities_in_use(hass, reconfigured)
    for sensors, profile in await _async_entries(hass):
        if not (own := [sensor for sensor in sensors if sensor.device_id == device_id]):
            continue
        known = known_batteries(profile, sensors) if profile else []
        found = [battery for battery in known if battery.device_id == device_id]
        if _leaves_room(profile, known) and not any(battery.kind for battery in found):
            found += unknown_batteries(own, taken)
        # A device beside the battery's, such as one Powerwall of several, stands for the whole.
        return sorted(
            found or known,
            key=lambda each: (each.kind is None, bool(identity_of(each.roles) & taken)),
        )
    return []


async def _async_entries(hass: HomeAssistant) -> list[Entry]:
    """Return each config entry's sensors, with its integration's profile."""
    sensors = async_sensors(hass)
    domains = {sensor.platform for sensor in sensors}
    profiles = await hass.async_add_executor_job(load_profiles, domains) if domains else {}
    groups = grouped(sensors, "platform", "config_entry_id")
    return [(group, profiles.get(group[0].platform)) for group in groups]


def _evident(entries: list[Entry], taken: set[str]) -> list[FoundBattery]:
    """Return the batteries that a profile or the readings show. Slow in a large home."""
    evident = []
    for sensors, profile in entries:
        known = known_batteries(profile, sensors) if profile else []
        found = [battery for battery in known if battery.kind]
        if _leaves_room(profile, known) and sensors[0].platform not in _GADGETS:
            explained = {battery.device_id for battery in found}
            found += _guessed([each for each in sensors if each.device_id not in explained], taken)
        # One that cannot be measured is listed too, so that its owner learns why.
        evident += found or [battery for battery in known if "soc" in battery.roles]
    return evident


def _leaves_room(profile: Profile | None, known: list[FoundBattery]) -> bool:
    """Whether there may be batteries that the profile does not describe."""
    return profile is None or profile.other_models or not known


def _guessed(sensors: list[Sensor], taken: set[str]) -> Iterator[FoundBattery]:
    for device in grouped(sensors, "device_id"):
        if any(sensor.quantity in ("current", "power", "energy") for sensor in device):
            for battery in unknown_batteries(device, taken):
                if battery.kind and battery.roles.keys() & ONLY_OF_BATTERIES:
                    yield battery


def _completed(battery: FoundBattery, listed: FoundBattery) -> FoundBattery:
    """Add what the user has told the Energy dashboard about the same battery."""
    same_power = "power" in listed.roles and listed.roles["power"] == battery.source().get("power")
    return replace(
        battery,
        rating=battery.rating or listed.rating,
        inverted=listed.inverted if same_power else battery.inverted,
    )


def _not_set_up(hass: HomeAssistant, found: list[FoundBattery]) -> list[FoundBattery]:
    taken = _entities_in_use(hass)
    return [battery for battery in found if not identity_of(battery.roles) & taken]


def _entities_in_use(hass: HomeAssistant, but: ConfigEntry | None = None) -> set[str]:
    return {
        entity_id
        for entry in hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        if entry is not but
        for entity_id, _ in entity_roles(entry.data[CONF_SOURCE])
    }
