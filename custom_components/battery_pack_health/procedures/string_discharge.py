"""One discharge of a screening string, followed cell by cell."""

from collections.abc import Mapping

from .guards import EndDetector
from .results import CellDischarge, Shortfall
from .settings import Pass, ScreeningSettings
from .thinning import thin

# Enough to show the plateau and the knee of each of 32 cells in about 20 kB.
CURVE_POINTS = 40
# A point is drawn after this share of the rating, or this change in voltage.
POINT_SHARE = 0.02
POINT_VOLTS = 0.02
# Taken off an "at least", so that a small error of the count cannot make it untrue.
AT_LEAST_SHARE = 0.995
# The resistance comes from two readings this long after the load came on.
PROBE_SECONDS = (3.0, 10.0)
# An empty cell's own current is halved at the end voltage, and raised again this far above it.
HOLD_CUT, HOLD_RAISE = 0.5, 1.1
HOLD_BAND_VOLTS = 0.03


class CellRun:
    """One cell's part in a discharge."""

    def __init__(self, line: Pass, rated_ah: float, rested_volts: float) -> None:
        self._line, self._rated_ah = line, rated_ah
        self.charge_ah = 0.0
        self.end = EndDetector(line.end_volts)
        self.end_seconds = 0.0
        self.fed_a = 0.0
        self._curve = [(0.0, round(rested_volts, 3))]
        self._probes = [(0.0, rested_volts)]

    def update(self, volts: float, own_a: float, seconds: float, loaded_seconds: float) -> None:
        """Take in a reading, made `loaded_seconds` after the load came on."""
        self.charge_ah += own_a * seconds / 3600
        if self.end.charge_ah is not None:
            own_a = self._line.discharge_a - self.fed_a
            if volts <= self._line.end_volts:
                own_a *= HOLD_CUT
            elif volts > self._line.end_volts + HOLD_BAND_VOLTS:
                own_a *= HOLD_RAISE ** (seconds / 10)
            self.fed_a = max(0.0, self._line.discharge_a - own_a)
            return
        self.end.update(volts, self.charge_ah, loaded_seconds)
        self.end_seconds = loaded_seconds
        probe = len(self._probes) - 1
        if probe < len(PROBE_SECONDS) and loaded_seconds >= max(
            PROBE_SECONDS[probe], 2 * self._probes[-1][0]
        ):
            self._probes.append((loaded_seconds, volts))
        last_ah, last_volts = self._curve[-1]
        if self.end.charge_ah is not None:
            self._curve.append((round(self.end.charge_ah, 4), self._line.end_volts))
            self.fed_a = (1 - HOLD_CUT) * self._line.discharge_a
        elif (
            self.charge_ah - last_ah >= POINT_SHARE * self._rated_ah
            or abs(volts - last_volts) >= POINT_VOLTS
        ):
            self._curve.append((round(self.charge_ah, 4), round(volts, 3)))
            if len(self._curve) > 2 * CURVE_POINTS:
                thin(self._curve, CURVE_POINTS)

    @property
    def shortfall(self) -> Shortfall | None:
        """By how much it was empty before the required capacity or time, if it was."""
        capacity_ah, line = self.end.charge_ah, self._line
        if capacity_ah is None:
            return None
        if capacity_ah < line.required_ah:
            return Shortfall("ah", capacity_ah, line.required_ah)
        if self.end_seconds < line.required_seconds:
            return Shortfall("minutes", self.end_seconds / 60, line.required_seconds / 60)
        return None

    def record(self, stage: int, cycle: int, *, held: bool) -> CellDischarge:
        """Return what was measured."""
        capacity_ah = self.end.charge_ah
        thin(self._curve, CURVE_POINTS)
        return CellDischarge(
            stage=stage,
            cycle=cycle,
            current_a=self._line.discharge_a,
            capacity_ah=AT_LEAST_SHARE * self.charge_ah if capacity_ah is None else capacity_ah,
            at_least=capacity_ah is None,
            total_ah=self.charge_ah if held and capacity_ah is not None else None,
            resistance_ohm=self._resistance_ohm(),
            curve=self._curve,
        )

    def _resistance_ohm(self) -> float | None:
        """Return the drop at the moment of loading, free of the fall that the charge causes."""
        if len(self._probes) <= len(PROBE_SECONDS):
            return None
        (_, rested), (first_s, first), (second_s, second) = self._probes
        drop = rested - first - (first - second) * first_s / (second_s - first_s)
        return drop / self._line.discharge_a if drop > 0 else None


class StringDischarge:
    """Follows every cell of a string until the discharge is over."""

    def __init__(
        self, settings: ScreeningSettings, line: Pass, rested_volts: Mapping[int, float]
    ) -> None:
        self._settings, self._line = settings, line
        self.seconds = 0.0  # under load
        self.cells = {
            slot: CellRun(line, settings.rated_ah, volts) for slot, volts in rested_volts.items()
        }

    @property
    def rejected(self) -> list[int]:
        """The slots whose cells were empty too soon."""
        return [slot for slot, cell in self.cells.items() if cell.shortfall]

    @property
    def over(self) -> bool:
        """Whether the load has to go off."""
        settings, line, cells = self._settings, self._line, self.cells.values()
        empty = [cell.end.charge_ah is not None for cell in cells]
        if self.rejected or (all(empty) if settings.hold_end_voltage else any(empty)):
            return True
        return (
            settings.stop_at_required_time
            and self.seconds >= line.required_seconds
            and all(cell.charge_ah >= line.required_ah for cell in cells)
        )
