"""One pack's schedules and due rules."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Final
from zlib import crc32

from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.json import json_bytes_sorted
from homeassistant.util import dt as dt_util

from ..bench.config import (
    CONF_INTERVAL_DAYS,
    CONF_START_WHEN_DUE,
    CONF_TIME_OF_DAY,
    DEFAULT_TIME_OF_DAY,
)
from ..const import DOMAIN, LOGGER
from ..coordinator import PackCoordinator
from ..events import pack_name
from ..procedures.codes import Kind, Refusal
from ..procedures.due import urgency
from ..procedures.settings import CalibrationSettings, Settings
from ..texts import Texts
from .admission import RefusedError, settings_of, subentry_of
from .history import History
from .schedule import Edit, Schedule
from .usage import DAY_SECONDS, days_since_calibration, usage_of

# A calibration that failed or was aborted is not started again by itself any sooner.
RETRY_CALIBRATION_DAYS: Final = 7
# A test that has waited this long will not start unaided. A calibration may wait for sun.
OVERDUE_DAYS: Final = {Kind.PILOT: 1, Kind.SCREENING: 1, Kind.CALIBRATION: 14}
# The longest day, with daylight saving. A longer hold was set under a wrong clock.
LONGEST_HOLD_SECONDS: Final = DAY_SECONDS + 3600


@dataclass(frozen=True, slots=True)
class Wait:
    """The refusal that keeps a test waiting, and the placeholders of its message."""

    reason: str
    details: Mapping[str, str]


@dataclass(frozen=True, slots=True)
class Upcoming:
    """A test that will start by itself. One that a rule has made due may have no time."""

    kind: Kind
    time: datetime | None
    wait: Wait | None


class DueTests:
    """What is due, and why it has not started. No change of settings ever starts a test."""

    def __init__(self, pack: PackCoordinator, history: History) -> None:
        self._pack = pack
        self._history = history
        self._refusals: dict[Kind, Wait] = {}
        schedules: dict[str, Schedule] = {}
        for kind in Kind:
            ir.async_delete_issue(pack.hass, DOMAIN, self._issue_id(kind))
            subentry = subentry_of(pack.config_entry, kind)
            if schedule := self._take_in_settings(kind, subentry.data if subentry else None):
                schedules[kind] = schedule
        self._keep(schedules)
        self._calibration: Settings | None = None
        self._start_when_due = False
        if subentry := subentry_of(pack.config_entry, Kind.CALIBRATION):
            self._start_when_due = bool(subentry.data.get(CONF_START_WHEN_DUE))
            with suppress(RefusedError):  # a start says what is wrong with them
                self._calibration = settings_of(pack, Kind.CALIBRATION, subentry.data)

    def _take_in_settings(self, kind: Kind, config: Mapping[str, Any] | None) -> Schedule | None:
        """Return a test's schedule. After an edit, it waits until its time of day next comes."""
        entry, history, now = self._pack.config_entry, self._history, dt_util.now()
        if config is None:
            if history.edits.pop(kind, None):
                history.async_save_later()
            return None
        time_of_day = config.get(CONF_TIME_OF_DAY, DEFAULT_TIME_OF_DAY)
        # The pack's own settings count too, since they may be why the test was refused.
        checksum = crc32(json_bytes_sorted([*map(dict, (entry.data, entry.options, config))]))
        last = history.edits.get(kind)
        if last is None or last.checksum != checksum:
            held_until = Schedule.begin(1, time_of_day, now).next_run(now.tzinfo)
            history.edits[kind] = Edit(checksum, held_until.timestamp())
            LOGGER.debug("%s: new settings hold the %s until %s", entry.title, kind, held_until)
            history.async_save_later()
        if not (days := int(config.get(CONF_INTERVAL_DAYS) or 0)):
            return None
        if (known := history.schedules.get(kind)) is None:
            return Schedule.begin(days, time_of_day, now)
        schedule = known.changed(days, time_of_day)
        edited = schedule != known or (last is not None and last.checksum != checksum)
        return schedule.postponed(now) if edited else schedule

    def upcoming(self) -> list[Upcoming]:
        """Return the tests that will start by themselves, soonest first."""
        now = dt_util.now()
        times: dict[Kind, datetime | None] = {
            Kind(kind): one.next_run(now.tzinfo) for kind, one in self._history.schedules.items()
        }
        if self._starts_when_due() and self.urgency() >= 1:
            known = (self._held_until(), times.get(Kind.CALIBRATION))
            times[Kind.CALIBRATION] = known[0] and min(time for time in known if time)
        runs = (
            Upcoming(kind, time, None if time and time > now else self._refusals.get(kind))
            for kind, time in times.items()
        )
        return sorted(runs, key=lambda run: run.time or now)

    def waiting_for(self, kind: Kind) -> str | None:
        """Return why a test that is due has not started."""
        return next(
            (run.wait.reason for run in self.upcoming() if run.kind is kind and run.wait), None
        )

    def next_run(self) -> tuple[Kind | None, datetime | None]:
        """Return the scheduled test that comes first, and when."""
        zone = dt_util.get_default_time_zone()
        runs = [(Kind(kind), one.next_run(zone)) for kind, one in self._history.schedules.items()]
        return min(runs, key=lambda run: run[1], default=(None, None))

    def scheduled_now(self) -> list[Kind]:
        """Return the tests whose time has come."""
        now = dt_util.now()
        self._keep({kind: one.corrected(now) for kind, one in self._history.schedules.items()})
        schedules = self._history.schedules.items()
        return [Kind(kind) for kind, one in schedules if one.overdue_seconds(now) >= 0]

    def served(self, kind: Kind) -> None:
        """Take in that a test is running, which stands for a scheduled one that is due."""
        self._refusals.pop(kind, None)
        ir.async_delete_issue(self._pack.hass, DOMAIN, self._issue_id(kind))
        if kind in self.scheduled_now():
            schedules = self._history.schedules
            self._keep(schedules | {kind: schedules[kind].served(dt_util.now())})

    def refused(self, kind: Kind, refusal: RefusedError) -> None:
        """Take in why a test that is due has to wait, and speak up if that goes on."""
        wait = Wait(refusal.reason, refusal.translation_placeholders or {})
        if wait != self._refusals.get(kind):
            LOGGER.debug("%s: the %s is due, and waits: %s", self._pack.name, kind, wait)
        self._refusals[kind] = wait
        texts = Texts(self._pack.hass)
        schedule = self._history.schedules.get(kind)
        if (
            schedule
            and refusal.reason != Refusal.TOO_SOON
            and schedule.overdue_seconds(dt_util.now()) > OVERDUE_DAYS[kind] * DAY_SECONDS
        ):
            ir.async_create_issue(
                self._pack.hass,
                DOMAIN,
                self._issue_id(kind),
                is_fixable=False,
                severity=ir.IssueSeverity.WARNING,
                translation_key="test_overdue",
                translation_placeholders={
                    "name": pack_name(self._pack.hass, self._pack.config_entry),
                    "reason": texts.error(f"refused_{wait.reason}", wait.details).rstrip("."),
                },
            )

    def urgency(self) -> float:
        """Return how far along its most pressing due rule the pack is. From 1 it is due."""
        if not isinstance(settings := self._calibration, CalibrationSettings):
            return 0.0
        return urgency(settings, usage_of(self._pack, self._history))

    def may_start_when_due(self) -> bool:
        """Whether a calibration that is due is to start by itself now."""
        return self._starts_when_due() and self._held_until() is None

    def _held_until(self) -> datetime | None:
        """Return until when an edit keeps a due calibration from starting."""
        until = self._history.edits[Kind.CALIBRATION].held_until
        held = 0 < until - dt_util.utcnow().timestamp() <= LONGEST_HOLD_SECONDS
        return dt_util.utc_from_timestamp(until) if held else None

    def _starts_when_due(self) -> bool:
        if not self._start_when_due:
            return False
        last = next(
            (one for one in reversed(self._history.records) if one["kind"] == Kind.CALIBRATION),
            None,
        )
        days = days_since_calibration(self._pack, self._history, valid_only=False)
        return last is None or days is None or last["valid"] or days >= RETRY_CALIBRATION_DAYS

    def _keep(self, schedules: dict[str, Schedule]) -> None:
        if schedules != self._history.schedules:
            self._history.schedules = schedules
            self._history.async_save_later()

    def _issue_id(self, kind: Kind) -> str:
        return f"test_overdue.{self._pack.config_entry.entry_id}.{kind}"
