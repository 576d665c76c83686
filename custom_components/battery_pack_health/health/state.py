"""All that a monitor remembers, and what a change of settings does to it."""

from dataclasses import dataclass, field, replace
from enum import Enum, auto
from math import inf
from zlib import crc32

from .cell_findings import CellsState
from .closed_system import ClosedState
from .evidence.totals import Totals
from .fit.belief import REFERENCE_METHODS
from .fit.estimator import EstimatorState, is_derived
from .gain import Gain, corrected
from .life import LifeState
from .open_pack import OpenState
from .remaining import MeanFlow
from .results import Alert, Measurement, Method, Verdict
from .signals.cell_count import CellCountState
from .signals.checks import CheckState
from .signals.storage_stress import StorageState
from .signals.timeline import Stretch, Timeline
from .spec import AlertSettings, PackSpec
from .units import HOUR, YEAR

# A rating that changes by more than this factor was wrong, and so was what rested on it.
SAME_RATING = 1.25
MAX_ERAS = 10


@dataclass(frozen=True, slots=True)
class Basis:
    """The settings that the state was worked out under, or their fingerprints."""

    closed: bool
    rating: float
    voltages: int  # what gives a voltage its meaning
    metering: int  # what gives a closed system's energy its meaning
    judging: int  # what a measurement is judged by

    @classmethod
    def of(cls, spec: PackSpec) -> Basis:
        """Return the basis of a spec."""
        gate, rating = spec.gate, spec.closed_rated_kwh or spec.rated_ah
        curve = [number for point in spec.cell_curve for number in point]
        table = [n for p in spec.fade_table for n in (p.days, p.throughput_ah, p.capacity_ah)]
        return cls(
            spec.closed_rated_kwh is not None,
            float(rating),
            _fingerprint(spec.chemistry, spec.cells, spec.full_voltage, spec.empty_voltage, *curve),
            _fingerprint(spec.charge_efficiency_percent, spec.meter_behind_inverter),
            _fingerprint(
                spec.chemistry,
                *(rating, spec.installed),
                *(gate.band_percent, gate.blend, *table),
                *gate.fixed_tests,
            ),
        )

    def means_the_same(self, other: Basis) -> bool:
        """Say whether a measurement made under one basis stands under the other."""
        if self.closed or other.closed:
            return (self.closed, self.metering) == (other.closed, other.metering)
        return self.voltages == other.voltages and self.has_rating_of(other)

    def has_rating_of(self, other: Basis) -> bool:
        """Say whether the two ratings are near enough to be the same battery's."""
        return 1 / SAME_RATING < self.rating / other.rating < SAME_RATING


@dataclass(frozen=True, slots=True)
class Era:
    """Settings that have been changed, and when."""

    basis: Basis
    until: float


def _fingerprint(*settings: str | float | None) -> int:
    words = (str(float(s) if isinstance(s, int) else s) for s in settings)
    return crc32(" ".join(words).encode())


class Change(Enum):
    """What new settings ask for."""

    NOTHING = auto()
    REJUDGE = auto()
    REMEASURE = auto()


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
    open: OpenState = field(default_factory=OpenState)
    closed: ClosedState = field(default_factory=ClosedState)
    cell_count: CellCountState = field(default_factory=CellCountState)
    storage: StorageState = field(default_factory=StorageState)
    usage: Usage = field(default_factory=Usage)
    last_routine: float | None = None
    pilot_ratio_percent: float | None = None
    alerts: list[Alert] = field(default_factory=list)
    alert_levels: AlertSettings | None = None  # that they were raised under; None to judge afresh
    # Measurements in Ah while the pack is set up as a closed system, or in kWh while it is not.
    other_unit: list[Measurement] = field(default_factory=list)
    unmeasured_since: float | None = None  # the evidence from this time on still waits for a fit
    # What was read before this time was measured under wrong settings, and may be imported again.
    stale_before: float | None = None
    eras: list[Era] = field(default_factory=list)  # so that a change can be undone
    gain: Gain | None = None  # of an open pack's current sensor
    flow: MeanFlow = field(default_factory=MeanFlow)
    life: LifeState = field(default_factory=LifeState)

    def adopt(self, spec: PackSpec) -> Change:
        """Take on new settings, and say what they ask for."""
        old, change = self.basis, self._adopt_basis(spec)
        if old.closed != self.basis.closed or not old.has_rating_of(self.basis):
            self.life.forget_rates()
        if old.closed != self.basis.closed:
            in_kwh, in_ah = (self.totals.throughput(b.closed) / b.rating for b in (old, self.basis))
            self.life.closed_cycles = old.closed * max(0.0, in_kwh - in_ah) / 2
        self.life.discharged_kwh.take_settings(spec.lifetime_discharged_kwh, spec.energy_counter)
        self.life.cycles.take_settings(spec.lifetime_cycles, spec.cycle_counter)
        typed = Gain(spec.current_gain, typed=True) if spec.current_gain else None
        if self.basis.closed or typed == (self.gain if self.gain and self.gain.typed else None):
            return change
        self.take_gain(typed)
        return Change.REJUDGE if change is Change.NOTHING else change

    def take_gain(self, gain: Gain | None) -> None:
        """Correct the measurements for another gain. They then need judging again."""
        self.gain, self.alert_levels = gain, None
        self.estimator.measurements = [corrected(m, gain) for m in self.estimator.measurements]

    def _adopt_basis(self, spec: PackSpec) -> Change:
        old, new = self.basis, Basis.of(spec)
        if old == new:
            return Change.NOTHING
        self.basis = new
        if old.closed != new.closed:
            estimator = self.estimator
            estimator.measurements, self.other_unit = self.other_unit, estimator.measurements
            self.checks, self.cell_count, self.alert_levels = CheckState(), CellCountState(), None
            self.stale_before, self.flow = self.timeline.newest, MeanFlow()
            return Change.REJUDGE
        if old.means_the_same(new) and old.rating == new.rating:
            return Change.REJUDGE
        self.alert_levels = None
        # A pilot test gave a share of the rating, whatever that was.
        scale = new.rating / old.rating
        self.estimator.measurements = [
            replace(m, capacity=m.capacity * scale, sigma=m.sigma * scale)
            if m.method is Method.PILOT
            else m
            for m in self.estimator.measurements
        ]
        if not old.means_the_same(new):
            self.checks, self.cell_count = CheckState(), CellCountState()
            self.eras = [*self.eras[-MAX_ERAS:], Era(old, self.timeline.newest or 0.0)]
            self.supersede(0.0)
            self._restore()
        return Change.REMEASURE

    def _restore(self) -> None:
        """Take back what was measured under settings like the present ones."""

        def fits(m: Measurement) -> bool:
            era = next((era for era in self.eras if m.time <= era.until), None)
            return era is not None and era.basis.means_the_same(self.basis)

        self.estimator.measurements = [
            replace(m, verdict=Verdict.TOO_UNCERTAIN)
            if m.verdict is Verdict.SUPERSEDED and fits(m)
            else m
            for m in self.estimator.measurements
        ]
        if self.eras[0].basis.means_the_same(self.basis) and self.eras[0].until >= (
            self.stale_before or 0.0
        ):
            self.stale_before = None

    def withdraw(self, time: float) -> list[Measurement]:
        """Take out the measurements of this time, to the second, and return them."""
        estimator, known = self.estimator, self.estimator.measurements
        found = [m for m in known if abs(m.time - time) < 1 and m.verdict is not Verdict.WITHDRAWN]
        if any(map(is_derived, found)):  # by its time, as a new fit would only make it again
            estimator.withdrawn.append(Stretch(time - HOUR, time + HOUR))
        if found:
            estimator.measurements = [m for m in known if is_derived(m) or m not in found]
            self.alert_levels = None
        if any(m.method is Method.PILOT for m in found):
            pilots = [m.capacity for m in estimator.measurements if m.method is Method.PILOT]
            self.pilot_ratio_percent = 100 * pilots[-1] / self.basis.rating if pilots else None
        return found

    def tested_since(self, time: float) -> bool:
        """Say whether the capacity has been tested, or typed in, since a time."""
        return (self.life.tested or -inf) >= time or any(
            m.method in REFERENCE_METHODS and m.time >= time for m in self.estimator.measurements
        )

    def clock_set_right(self, time: float) -> None:
        """Take time under a clock that was behind for no storage and no age."""
        newest, off = self.timeline.newest or 0.0, self.storage.off
        self.life.last = None
        if off is not None and off.since <= newest:
            off.since = time
        if (first := self.estimator.first_charge) is not None and first <= newest:
            self.estimator.first_charge = first if time - newest < YEAR else time

    def supersede(self, since: float) -> None:
        """Set aside what everyday use has measured since a time, under a setting that was wrong."""
        estimator = self.estimator
        estimator.measurements = [
            replace(m, accepted=False, verdict=Verdict.SUPERSEDED)
            if is_derived(m) and m.time >= since
            else m
            for m in estimator.measurements
        ]
        self.open.each_cell = CellsState()
        self.unmeasured_since = min(since, self.unmeasured_since or since)
        if self.basis.closed:
            whole_since = next((swing.start for swing in self.closed.log.swings), None)
        else:
            first = self.open.bins.read()[:1]
            began = float(first["time"][0] - first["seconds"][0]) if len(first) else None
            whole_since = self.open.bins.whole_since or began
        if not since:
            self.stale_before = whole_since or self.timeline.newest
