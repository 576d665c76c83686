"""Several batteries on one device without a profile, so that none is given another's sensors."""

from collections import defaultdict
import re
from typing import Final

from .sensors import Sensor

type Labels = dict[Sensor, str]

_WHICH: Final = re.compile(r"\b(battery|pack|bms|bank|tower|string) (\d+|[a-d])\b(?! (v|ah)\b)")
# As in "battery voltage 2". A number after a cell or a temperature is a probe's.
_WHICH_LAST: Final = re.compile(r"^(?!.*\b(?:cell|temp))(.*\b(battery|pack|bms)\b.*) (\d+)$")
# A car's 12 V battery, as opposed to its traction battery.
_STARTER: Final = re.compile(r"\b12 v\b")


def by_pack(labels: Labels) -> dict[str, Labels]:
    """Return each pack's sensors by its name. Totals and the like are under an empty one."""
    packs: dict[str, Labels] = defaultdict(dict)
    for sensor, label in labels.items():
        if found := _WHICH.search(label):
            packs[found[2]][sensor] = _WHICH.sub("battery", label)
        elif found := _WHICH_LAST.match(label):
            packs[found[3]][sensor] = found[1]
        else:
            packs[""][sensor] = label
    # Numbered voltages alone are the blocks or cells of one battery.
    if sum(_has_flow_or_level(its) for number, its in packs.items() if number) > 1:
        return {number and f"battery {number}".title(): packs[number] for number in sorted(packs)}
    starter = {sensor: label for sensor, label in labels.items() if _STARTER.search(label)}
    others = {sensor: label for sensor, label in labels.items() if sensor not in starter}
    if starter and any(sensor.device_class == "battery" for sensor in others):
        return {"": others, "12 V": starter}
    return {"": labels}


def _has_flow_or_level(labels: Labels) -> bool:
    return any(at.quantity in ("current", "power") or at.device_class == "battery" for at in labels)
