"""What a run was started with. It is stored, so that no later change of settings can strand it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Self

from homeassistant.core import HomeAssistant
from homeassistant.util.ulid import ulid_now

from ..bench.bench import Bench
from ..bench.config import bench_roles
from ..procedures.codes import Kind
from ..procedures.roles import CONTROLS, base_role


class Origin(StrEnum):
    """What started a run."""

    REQUEST = "request"
    SCHEDULE = "schedule"
    DUE = "due"


@dataclass(kw_only=True)
class Job:
    """One run's identity and its bench."""

    run_id: str
    kind: Kind
    config: dict[str, Any]  # a copy of the subentry's data; empty for a plain guided calibration
    subentry_id: str | None = None
    origin: Origin = Origin.REQUEST
    rated_ah: float = 0.0  # of what is under test
    sampling_ah: float = 0.0  # one sigma of the count's error from seldom readings
    pinned: dict[str, Any] = field(default_factory=dict)  # the pack's source and sign
    probes: int = 0  # the most temperatures that the pack has reported at once
    found: dict[str, float] = field(default_factory=dict)  # the inverter's limits at the start

    @classmethod
    def new(cls, kind: Kind, config: Mapping[str, Any], **details: Any) -> Self:
        """Make a job with an id of its own."""
        return cls(run_id=ulid_now(), kind=kind, config=dict(config), **details)

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Rebuild a stored job."""
        typed = {"kind": Kind(data["kind"]), "origin": Origin(data["origin"])}
        return cls(**{**data, **typed, "config": dict(data["config"])})

    @property
    def has_controls(self) -> bool:
        """Whether its bench can switch anything."""
        return any(base_role(role) in CONTROLS for role in bench_roles(self.kind, self.config))

    def bench(self, hass: HomeAssistant) -> Bench:
        """Return the bench, which has contacted nothing yet."""
        return Bench(hass, self.kind, self.config)
