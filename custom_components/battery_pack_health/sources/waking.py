"""Hold readings back after a switching on, until they are of now and not of before the time off."""

from collections.abc import Callable, Iterable
from typing import Final

from ..health.sample import Sample

WAKING_ROLES: Final = ("voltage", "soc", "temperatures", "cells")
# A state this much older than the switching on may be left over from before the time off.
FRESH_SECONDS: Final = 60
# Once the BMS has been awake this long, a sensor that is still silent has not changed.
WAKE_SECONDS: Final = 30


class Waking:
    """`report_times` gives the time at which each entity of the WAKING_ROLES last reported."""

    def __init__(self, report_times: Callable[[], Iterable[float]]) -> None:
        self._report_times = report_times
        self._woke_at: float | None = None
        self.since: float | None = None  # set while readings are held back

    def switched(self, time: float, *, was_on: bool, is_on: bool) -> None:
        """Note a new state of the power switch."""
        if not (was_on and is_on):
            self.since, self._woke_at = time if is_on else None, None

    def screen(self, sample: Sample) -> Sample:
        """Return the sample, or only its switch while the rest may be stale."""
        if self.since is None:
            return sample
        fresh = [time >= self.since - FRESH_SECONDS for time in self._report_times()]
        if self._woke_at is None and any(fresh):
            self._woke_at = sample.time
        if self._woke_at is None or not (all(fresh) or sample.time - self._woke_at >= WAKE_SECONDS):
            return Sample(sample.time, switched_on=sample.switched_on)
        self.since = None
        return sample
