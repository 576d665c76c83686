"""When a test is next due. It goes by local dates, so an hour that comes twice is due once."""

from dataclasses import dataclass, replace
from datetime import date, datetime, time, tzinfo
from math import ceil
from typing import Self


@dataclass(frozen=True, slots=True)
class Edit:
    """The last change of what a test runs with."""

    checksum: int  # of the settings, by which the next change is noticed
    held_until: float  # POSIX seconds: the test's time of day that came next


@dataclass(frozen=True, slots=True)
class Schedule:
    """Every so many days at a time of day. Days are ordinals of local dates."""

    interval_days: int
    time_of_day: str
    next_day: int
    served_day: int  # the day for which it last ran, or on which it was set

    @classmethod
    def begin(cls, interval_days: int, time_of_day: str, now: datetime) -> Self:
        """Return a schedule that is first due when its time of day next comes."""
        today = now.toordinal()
        return cls(interval_days, time_of_day, today, today).postponed(now)

    def postponed(self, now: datetime) -> Self:
        """Return the schedule as it is if it is not due, or else due when its time next comes."""
        soonest = replace(self, next_day=max(self.next_day, now.toordinal()))
        return replace(soonest, next_day=soonest.next_day + (soonest.overdue_seconds(now) >= 0))

    def changed(self, interval_days: int, time_of_day: str) -> Self:
        """Return the schedule with new settings. The wait so far counts."""
        next_day = self.next_day
        if next_day - self.served_day > 1 or self.interval_days == 1:
            next_day += interval_days - self.interval_days
        return replace(
            self, interval_days=interval_days, time_of_day=time_of_day, next_day=next_day
        )

    def next_run(self, zone: tzinfo | None) -> datetime:
        """Return when it is due."""
        at = time.fromisoformat(self.time_of_day)
        return datetime.combine(date.fromordinal(self.next_day), at, zone)

    def overdue_seconds(self, now: datetime) -> float:
        """Return for how long it has been due; negative while it is not."""
        return now.timestamp() - self.next_run(now.tzinfo).timestamp()

    def served(self, now: datetime) -> Self:
        """Return the schedule after a start. However many runs were missed, that one stands in."""
        return replace(self, next_day=self._after(self.next_day, now), served_day=self.next_day)

    def corrected(self, now: datetime) -> Self:
        """Undo a start under a clock that was far ahead. A clock that is behind changes nothing."""
        today, interval = now.toordinal(), self.interval_days
        if self.served_day - interval <= today < self.next_day - 2 * interval:
            return replace(self, next_day=self._after(self.served_day, now))
        return self

    def _after(self, day: int, now: datetime) -> int:
        """Keep the rhythm of `day`, but leave at least half an interval from today."""
        interval = self.interval_days
        return day + interval * max(1, ceil((now.toordinal() + interval / 2 - day) / interval))
