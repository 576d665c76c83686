"""One problem sensor per alert."""

from typing import override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)

from ..coordinator import PackCoordinator
from ..entity import PackEntity
from ..health.results import Alert
from ..health.signals.exposure import PLATING
from .health import reads
from .paced import WritesChanges

# "OK" would be a claim without evidence where the readings that an alert needs are not there.
_NEEDS = {
    Alert.STORAGE_STRESS: ("temperatures",),
    Alert.COLD_CHARGING: ("temperatures",),
    Alert.HEAT_STRESS: ("temperatures",),
    Alert.WEAK_CELL: ("cells", "cell_min"),
    Alert.UNBALANCED_CELL: ("cells", "cell_min"),
    Alert.SELF_DISCHARGE: ("cells", "cell_min"),
    Alert.HIGH_RESISTANCE: ("cells",),
}


def alerts_for(pack: PackCoordinator) -> list[Alert]:
    """Return the alerts that can be judged for a pack."""
    terms = pack.spec.warranty
    applies = {
        Alert.COLD_CHARGING: pack.spec.chemistry in PLATING,
        Alert.WARRANTY_CLAIM: terms.has_limit and bool(terms.promised_percent or terms.steps),
    }
    return [
        alert
        for alert in Alert
        if applies.get(alert, True) and (alert not in _NEEDS or reads(pack, *_NEEDS[alert]))
    ]


class AlertSensor(WritesChanges, PackEntity, BinarySensorEntity):
    """On while an alert is raised."""

    def __init__(self, pack: PackCoordinator, alert: Alert) -> None:
        problem = BinarySensorDeviceClass.PROBLEM
        super().__init__(pack, BinarySensorEntityDescription(key=alert.value, device_class=problem))
        self._alert = alert

    @property
    @override
    def is_on(self) -> bool:
        return self._alert in self.pack.data.alerts
