"""One pack's schedules and due rules."""

from contextlib import suppress
from datetime import datetime
from typing import Final

from homeassistant.helpers import issue_registry as ir
from homeassistant.util import dt as dt_util

from ..bench.config import (
    CONF_INTERVAL_DAYS,
    CONF_START_WHEN_DUE,
    CONF_TIME_OF_DAY,
    DEFAULT_TIME_OF_DAY,
)
from ..const import DOMAIN
from ..coordinator import PackCoordinator
from ..procedures.codes import Kind, Refusal
from ..procedures.due import urgency
from ..procedures.settings import CalibrationSettings, Settings
from .admission import RefusedError, settings_of, subentry_of
from .history import History
from .schedule import Schedule
from .usage import DAY_SECONDS, days_since_calibration, usage_of

# A calibration that failed or was aborted is not started again by itself any sooner.
RETRY_CALIBRATION_DAYS: Final = 7
# A test that has waited this long will not start unaided. A calibration may wait for sun.
OVERDUE_DAYS: Final = {Kind.PILOT: 1, Kind.SCREENING: 1, Kind.CALIBRATION: 14}


class Agenda:
    """What is due, and why it has not started."""

    def __init__(self, pack: PackCoordinator, history: History) -> None:
        self._pack = pack
        self._history = history
        self.waiting_for: dict[Kind, str] = {}  # the last refusal of each test that is due
        schedules: dict[str, Schedule] = {}
        for kind in Kind:
            subentry = subentry_of(pack.config_entry, kind)
            ir.async_delete_issue(pack.hass, DOMAIN, self._issue_id(kind))
            if subentry and (days := subentry.data.get(CONF_INTERVAL_DAYS)):
                wanted = int(days), subentry.data.get(CONF_TIME_OF_DAY, DEFAULT_TIME_OF_DAY)
                known = history.schedules.get(kind)
                schedules[kind] = (
                    known.changed(*wanted) if known else Schedule.begin(*wanted, dt_util.now())
                )
        self._keep(schedules)
        self._calibration: Settings | None = None
        if subentry := subentry_of(pack.config_entry, Kind.CALIBRATION):
            with suppress(RefusedError):  # a start says what is wrong with them
                self._calibration = settings_of(pack, Kind.CALIBRATION, subentry.data)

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
        self.waiting_for.pop(kind, None)
        ir.async_delete_issue(self._pack.hass, DOMAIN, self._issue_id(kind))
        if kind in self.scheduled_now():
            schedules = self._history.schedules
            self._keep(schedules | {kind: schedules[kind].served(dt_util.now())})

    def refused(self, kind: Kind, refusal: RefusedError) -> None:
        """Take in why a test that is due has to wait, and speak up if that goes on."""
        self.waiting_for[kind] = refusal.reason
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
                    "name": self._pack.config_entry.title,
                    "reason": str(refusal),
                },
            )

    def urgency(self) -> float:
        """Return how far along its most pressing due rule the pack is. From 1 it is due."""
        if not isinstance(settings := self._calibration, CalibrationSettings):
            return 0.0
        return urgency(settings, usage_of(self._pack, self._history))

    def may_start_when_due(self) -> bool:
        """Whether a calibration that is due is to start by itself."""
        subentry = subentry_of(self._pack.config_entry, Kind.CALIBRATION)
        if not (subentry and subentry.data.get(CONF_START_WHEN_DUE)):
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
