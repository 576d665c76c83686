"""Find batteries by their integration's profile."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
import re

from ..quantities.sensor_names import LIST_ROLES
from ..sources.roles import QUANTITIES
from .battery import ONLY_OF_BATTERIES, FoundBattery
from .cells import adds_up, fitted, total_volts
from .profile import RATING, Profile, Shape
from .sensors import Sensor, in_natural_order
from .unknown import is_mains


def known_batteries(profile: Profile, sensors: list[Sensor]) -> list[FoundBattery]:
    """Return the batteries among one config entry's sensors, measurable or not."""
    found: list[FoundBattery] = []
    for shape in profile.batteries:
        if shape.otherwise and any(battery.kind for battery in found):
            continue
        anchors = list(_anchors(shape, sensors))
        for anchor, stem in anchors:
            roles = _own_roles(shape, sensors, anchor, stem)
            # With several batteries, there is no telling whose a sensor on another device is.
            if len(anchors) == 1:
                roles |= _fill(shape.elsewhere, _beside(shape.beside, sensors), None, shape)
            found.append(_battery(profile, shape, anchor, roles))
    return found


def _beside(pattern: str, sensors: list[Sensor]) -> list[Sensor]:
    """Return the sensors of the devices that have a sensor of this pattern."""
    devices = {sensor.device_id for sensor in sensors if _match(pattern, sensor)}
    return [sensor for sensor in sensors if sensor.device_id in devices]


def _anchors(shape: Shape, sensors: list[Sensor]) -> Iterator[tuple[Sensor, str | None]]:
    """Yield each sensor that has the shape's first role, with the text that its * stands for."""
    role, (pattern, *_) = next(iter(shape.sensors.items()))
    for sensor in sensors:
        of_maker = shape.manufacturer.casefold() in sensor.manufacturer.casefold()
        if of_maker and (match := _match(pattern, sensor)) and _can_be(role, sensor):
            yield sensor, match.groupdict().get("stem")


def _own_roles(
    shape: Shape, sensors: list[Sensor], anchor: Sensor, stem: str | None
) -> dict[str, list[Sensor]]:
    on_device = [sensor for sensor in sensors if sensor.device_id == anchor.device_id]
    return _fill(shape.sensors, on_device, stem, shape) | {next(iter(shape.sensors)): [anchor]}


def _fill(
    patterns: Mapping[str, list[str]], sensors: list[Sensor], stem: str | None, shape: Shape
) -> dict[str, list[Sensor]]:
    """Give each role the sensors of its first alternative that has any."""
    roles = {}
    for role, alternatives in patterns.items():
        # Cells and probes have a state of their own, and may be set up while they are silent.
        needed = None if role in LIST_ROLES else shape.attributes.get(role)
        able = [
            sensor
            for sensor in sensors
            if _can_be(role, sensor) and (needed is None or needed in sensor.attributes)
        ]
        for alternative in alternatives:
            found = [each for part in alternative.split() for each in _matching(part, able, stem)]
            if len(found) == 1 or (found and role in LIST_ROLES):
                roles[role] = found
                break
    return roles


def _matching(pattern: str, sensors: list[Sensor], stem: str | None) -> list[Sensor]:
    return in_natural_order(
        sensor
        for sensor in sensors
        if (match := _match(pattern, sensor))
        and (stem is None or match.groupdict().get("stem", stem) == stem)
    )


def _match(pattern: str, sensor: Sensor) -> re.Match[str] | None:
    regex = _compiled(pattern)
    by_key = "*" not in pattern and regex.fullmatch(sensor.translation_key or "")
    return by_key or regex.fullmatch(sensor.unique_id.replace(" ", "_"))


@lru_cache(maxsize=1024)
def _compiled(pattern: str) -> re.Pattern[str]:
    regex = re.escape(pattern).replace(r"\*", "(?P<stem>.*)").replace(r"\#", r"\d+")
    return re.compile(regex, re.IGNORECASE)


def _can_be(role: str, sensor: Sensor) -> bool:
    return role not in QUANTITIES or sensor.quantity in (QUANTITIES[role], None)


def _battery(
    profile: Profile, shape: Shape, anchor: Sensor, roles: dict[str, list[Sensor]]
) -> FoundBattery:
    for role in roles.keys() & LIST_ROLES:
        roles[role] = fitted(role, roles[role])
    if "cells" in roles and "voltage" in roles:
        # One tower or module of several is not the pack's cells in series.
        total = total_volts(roles["cells"], shape.attributes.get("cells"))
        if adds_up(total, roles["voltage"][0]) is False:
            del roles["cells"]
    if "cells" in roles and all(cell.enabled for cell in roles["cells"]):
        for role in roles.keys() & {"cell_min", "cell_max"}:
            if not roles[role][0].enabled:  # nothing would be gained by enabling it
                del roles[role]
    rating = roles.pop(RATING, None)
    # Where owners choose the names, a meter's sensors may be named like a BMS's.
    is_meter = not roles.keys() & ONLY_OF_BATTERIES and any(
        is_mains(each.value) for each in roles.get("voltage", ())
    )
    return FoundBattery(
        key=f"{anchor.platform}:{anchor.unique_id}",
        name=anchor.device_name,
        origin=profile.name,
        device_id=anchor.device_id,
        roles={
            role: [each.entity_id for each in found] if role in LIST_ROLES else found[0].entity_id
            for role, found in roles.items()
        },
        attributes=shape.attributes,
        inverted=None if shape.positive is None else shape.positive == "discharging",
        chemistry=shape.chemistry,
        rating=rating[0].rating if rating else None,
        trusts_voltage=not (shape.closed or is_meter),
    )
