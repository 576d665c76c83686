"""The stored form of a monitor, and what a change of settings does to it."""

from dataclasses import dataclass, field
from zlib import crc32

from .checks import CheckState
from .closed import ClosedState
from .estimator import EstimatorState
from .gauge import GaugeState
from .results import Alert, Measurement
from .spec import PackSpec
from .storage_stress import StorageState
from .suspicions import CellCountState
from .timeline import Timeline
from .totals import Totals


@dataclass(frozen=True, slots=True)
class Basis:
    """Fingerprints of the settings that the state was worked out under."""

    closed: bool
    voltages: int  # what gives a voltage its meaning
    judging: int  # what a measurement is judged by

    @classmethod
    def of(cls, spec: PackSpec) -> Basis:
        """Return the fingerprints of a spec."""
        gate = spec.gate
        curve = [number for point in spec.cell_curve for number in point]
        table = [n for p in spec.fade_table for n in (p.days, p.throughput_ah, p.capacity_ah)]
        return cls(
            spec.closed_rated_kwh is not None,
            _fingerprint(spec.chemistry, spec.cells, spec.full_voltage, spec.empty_voltage, *curve),
            _fingerprint(
                spec.chemistry,
                *(spec.closed_rated_kwh or spec.rated_ah, spec.installed),
                *(gate.band_percent, gate.blend, *table),
                *gate.fixed_tests,
            ),
        )


def _fingerprint(*settings: str | float | None) -> int:
    words = (str(float(s) if isinstance(s, int) else s) for s in settings)
    return crc32(" ".join(words).encode())


@dataclass(slots=True)
class Usage:
    """Where the last discharge began or ended, for counting uses."""

    turning_point: float = 0.0  # net charge, as a share of the rating
    discharging: bool = False


@dataclass(slots=True)
class MonitorState:
    """All that a monitor remembers."""

    basis: Basis
    totals: Totals
    estimator: EstimatorState
    timeline: Timeline = field(default_factory=Timeline)
    checks: CheckState = field(default_factory=CheckState)
    gauge: GaugeState = field(default_factory=GaugeState)
    closed: ClosedState = field(default_factory=ClosedState)
    cell_count: CellCountState = field(default_factory=CellCountState)
    storage: StorageState = field(default_factory=StorageState)
    usage: Usage = field(default_factory=Usage)
    last_routine: float | None = None
    pilot_ratio_percent: float | None = None
    alerts: list[Alert] = field(default_factory=list)
    # Measurements in Ah while the pack is set up as a closed system, or in kWh while it is not.
    other_unit: list[Measurement] = field(default_factory=list)

    def forget_counting(self) -> None:
        """Drop the open spans and what was learnt about the sensors."""
        self.checks, self.cell_count = CheckState(), CellCountState()
        self.gauge, self.closed = GaugeState(unbroken=False), ClosedState()

    def adopt(self, basis: Basis) -> bool:
        """Drop what new settings invalidate. Return whether to judge the measurements again."""
        old, self.basis = self.basis, basis
        if old.closed != basis.closed:
            estimator = self.estimator
            estimator.measurements, self.other_unit = self.other_unit, estimator.measurements
        if (old.closed, old.voltages) != (basis.closed, basis.voltages):
            kept = self.gauge
            self.forget_counting()
            self.gauge.offset, self.gauge.sign = kept.offset, kept.sign  # these are the current's
        return (old.closed, old.judging) != (basis.closed, basis.judging)
