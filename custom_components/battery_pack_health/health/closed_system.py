"""A battery that gives only its power or energy, and its BMS's SoC."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from .evidence.swings import MAX_SWINGS, Swing, SwingLog
from .evidence.totals import Totals
from .fit.closed import measure_swing
from .kind import Fit, Measured
from .results import Measurement
from .sample import Sample
from .signals.checks import Reading
from .signals.energy import EnergyCounter, EnergyState
from .signals.sign import SignState
from .spec import PackSpec

FULL_PERCENT = 99.0
# A meter that shows less than this share of the SoC's fall sees only the charging.
CHARGES_ONLY_SHARE = 0.25


@dataclass(slots=True)
class ClosedState:
    """The count and the evidence."""

    energy: EnergyState = field(default_factory=EnergyState)
    log: SwingLog = field(default_factory=SwingLog)
    last_full: float | None = None
    # What the SoC has fallen by while its energy was counted, which is how discharges show.
    fallen_percent: float = 0.0

    def flip_sign(self, since: float) -> None:
        """Put right what has been read with the wrong sign since a time, and count afresh."""
        self.energy = EnergyState(sign=SignState(right_until=self.energy.sign.right_until))
        self.log = SwingLog(
            [
                replace(one, charged_kwh=one.discharged_kwh, discharged_kwh=one.charged_kwh)
                if one.time > since
                else one
                for one in self.log.swings
            ]
        )

    def take_in(self, other: ClosedState) -> None:
        """Add another history's swings."""
        swings = {one.time: one for one in (*other.log.swings, *self.log.swings)}
        self.log.swings = [swings[time] for time in sorted(swings)][-MAX_SWINGS:]
        self.last_full = self.last_full or other.last_full
        self.fallen_percent += other.fallen_percent


class ClosedSystem:
    """Measures each deep swing of the SoC."""

    counted_soc = None

    def __init__(
        self,
        spec: PackSpec,
        state: ClosedState,
        totals: Totals,
        submit: Callable[[Fit, float], None],
    ) -> None:
        self._spec, self._state, self._totals, self._submit = spec, state, totals, submit
        rated_kwh = spec.closed_rated_kwh or 0.0
        self._counter = EnergyCounter(rated_kwh, state.energy, state.log, totals, self._on_swing)

    @property
    def soc(self) -> float | None:
        """The BMS's state of charge, which is all there is."""
        return self._state.energy.soc

    @property
    def metered_both_ways(self) -> bool:
        """Whether the discharging is metered as well as the charging."""
        return not self._charges_only

    @property
    def is_full(self) -> bool:
        """Whether the BMS says that the battery is full."""
        return (self.soc or 0.0) >= FULL_PERCENT

    @property
    def last_full(self) -> float | None:
        """When it last said so."""
        return self._state.last_full

    @property
    def sign(self) -> SignState:
        """The votes on the power's sign."""
        return self._state.energy.sign

    @property
    def metered_since(self) -> float | None:
        """The time that the last sample's energy reaches back to, if a counter ran on unseen."""
        return self._counter.metered_since

    def add(self, sample: Sample, reading: Reading) -> bool:
        """Take a checked sample. Return whether it had anything to count."""
        state, believed = self._state, self._state.energy.believed
        counted = self._counter.add(sample)
        if counted and (reading.soc or 0.0) >= FULL_PERCENT:
            state.last_full = sample.time
        if believed and (now := state.energy.believed) and now.soc < believed.soc:
            waited = not self._charges_only
            state.fallen_percent += believed.soc - now.soc
            if waited and self._charges_only:
                self.remeasure(0.0)
        return counted

    def set_back(self, time: float) -> None:
        """End the count, because the clock has gone back to this time."""
        self._counter.interrupt()

    def conclude(self, *, unfinished: bool) -> None:
        """Measure the swing in progress, which is always an unfinished one."""
        if unfinished:
            self._on_swing(self._state.log.finish())

    def remeasure(self, since: float) -> None:
        """Measure again all the swings since a time."""
        swings = [swing for swing in self._state.log.swings if swing.time >= since]
        if swings:
            self._measure(swings, lambda old: old.time >= swings[0].time)

    @property
    def _charges_only(self) -> bool:
        """Whether the SoC has been seen to fall, and next to no energy with it."""
        totals, fallen = self._totals, self._state.fallen_percent
        expected_kwh = fallen / 100 * (self._spec.closed_rated_kwh or 0.0)
        return fallen >= 15 and totals.discharged_kwh < CHARGES_ONLY_SHARE * expected_kwh

    def _on_swing(self, swing: Swing | None) -> None:
        if swing is not None:
            self._measure([swing], None)

    def _measure(self, swings: list[Swing], replaces: Callable[[Measurement], bool] | None) -> None:
        made = (measure_swing(one, self._spec, charges_only=self._charges_only) for one in swings)
        total, last = self._totals.throughput(closed=True), swings[-1].time
        per_second = total / max(self._totals.observed_hours * 3600, 1.0)
        measurements = [
            replace(m, throughput=max(0.0, total - per_second * (last - m.time))) for m in made if m
        ]
        if measurements or replaces:
            self._submit(lambda: lambda: Measured(measurements, replaces), swings[0].time)
