"""All that a report says of one battery."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import UTC, tzinfo
from typing import Self

from ..health.fit.belief import REFERENCE_METHODS
from ..health.monitor import HealthMonitor
from ..health.results import Estimate, Measurement, Method, Snapshot
from ..health.spec import PackSpec
from ..health.units import YEAR


@dataclass(frozen=True, slots=True)
class Identity:
    """Which battery it is, in the owner's words."""

    name: str
    model: str | None = None
    serial_number: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Report:
    """A copy of a monitor's results, which may be handed to another thread."""

    identity: Identity
    time: float  # that the figures stand for
    zone: tzinfo
    spec: PackSpec
    snapshot: Snapshot
    measurements: list[Measurement]
    trend: list[Estimate]
    warranty_line: list[tuple[float, float]]
    watched: tuple[float, float] | None  # the first reading and the last

    @classmethod
    def of(
        cls,
        monitor: HealthMonitor,
        identity: Identity,
        time: float,
        zone: tzinfo = UTC,
        confirmed: Collection[str] = (),
    ) -> Self:
        """Take the results at a time. `confirmed` are suspicions that the owner has answered."""
        snapshot, covered = monitor.snapshot(time), monitor.covered
        return cls(
            identity=identity,
            time=time,
            zone=zone,
            spec=monitor.spec,
            snapshot=replace(snapshot, suspicions=snapshot.suspicions.difference(confirmed)),
            measurements=monitor.measurements,
            trend=monitor.trend,
            warranty_line=monitor.warranty_line(),
            watched=(covered[0][0], covered[-1][1]) if covered else None,
        )

    @property
    def closed(self) -> bool:
        """Whether the battery gives only its power or energy, and its BMS's state of charge."""
        return self.spec.closed_rated_kwh is not None

    @property
    def rated(self) -> float:
        """The rating, in `unit`."""
        return self.spec.closed_rated_kwh or self.spec.rated_ah

    @property
    def unit(self) -> str:
        """The unit of every capacity."""
        return "kWh" if self.closed else "Ah"

    @property
    def references(self) -> list[Measurement]:
        """The tests, and the figures that were typed in."""
        return [one for one in self.measurements if one.method in REFERENCE_METHODS]

    @property
    def methods(self) -> set[Method]:
        """How the measurements behind the figure were made: those of its last year."""
        since = (self.snapshot.last_measured or 0.0) - YEAR
        return {one.method for one in self.measurements if one.accepted and one.time > since}

    def percent(self, capacity: float) -> float:
        """Return a capacity in per cent of the rating."""
        return 100 * capacity / self.rated
