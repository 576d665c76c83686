"""The set-up of the three tests, each a subentry of its pack."""

from typing import Final

from homeassistant.config_entries import ConfigSubentryFlow

from ...procedures.codes import Kind
from .flow import BatteryTestFlow, CalibrationFlow

SUBENTRY_FLOWS: Final[dict[str, type[ConfigSubentryFlow]]] = {
    Kind.CALIBRATION.value: CalibrationFlow,
    Kind.PILOT.value: BatteryTestFlow,
    Kind.SCREENING.value: BatteryTestFlow,
}
