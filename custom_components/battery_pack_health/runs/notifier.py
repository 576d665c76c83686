"""Tell the user about a run: events, notifications and repairs."""

from typing import Any, Final

from homeassistant.components import persistent_notification as notifications
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..bench.config import bench_roles
from ..const import DOMAIN, LOGGER
from ..events import EventType, async_announce, pack_name
from ..procedures.codes import Kind, Prompt, Reason
from ..procedures.roles import Role
from ..procedures.signals import Progress
from ..texts import Texts
from .job import Job
from .outcome import headline, outcome
from .records import Record

# A notification that was dismissed comes back with each update, so the updates are few.
NOTIFY_EVERY_PERCENT: Final = 10


def is_advised(job: Job) -> bool:
    """Whether the house is the load, so that the run has asked the user to change its settings."""
    return job.kind is Kind.CALIBRATION and Role.LOAD not in bench_roles(job.kind, job.config)


class Notifier:
    """Notifies for one run. It needs no loaded pack, since a bench can outlast one."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, job: Job) -> None:
        self._hass = hass
        self._entry = entry
        self._job = job
        self._step_id = f"{DOMAIN}.{entry.entry_id}.next_step"
        self._result_id = f"{DOMAIN}.{entry.entry_id}.result"
        self._shown: tuple[object, ...] | None = None

    @callback
    def async_started(self, *, guided: bool) -> None:
        """Announce the start."""
        notifications.async_dismiss(self._hass, self._result_id)
        self._fire(EventType.TEST_STARTED, origin=self._job.origin.value, guided=guided)

    @callback
    def async_waiting(self, progress: Progress) -> None:
        """Announce that the user has something new to do."""
        self._fire(
            EventType.TEST_WAITING,
            next_step=progress.prompt and progress.prompt.value,
            message=self._instruction(progress),
            can_continue=progress.can_continue,
            slots=list(progress.slots),
        )

    @callback
    def async_show(self, progress: Progress | None) -> None:
        """Keep one notification of what to do next, for as long as there is something."""
        if progress is None or progress.prompt is None:
            notifications.async_dismiss(self._hass, self._step_id)
            self._shown = None
            return
        shown = (progress.prompt, progress.slots, progress.percent // NOTIFY_EVERY_PERCENT)
        if shown == self._shown:
            return
        self._shown, texts = shown, Texts(self._hass)
        parts = [f"**{texts.next_step(progress.prompt)}**", self._instruction(progress)]
        if progress.charge_ah > 0 and self._job.kind is Kind.CALIBRATION:
            parts.append(texts("so_far", charge=texts.number(progress.charge_ah)))
        elif (progress.energy_kwh or 0.0) > 0:
            parts.append(texts("so_far_kwh", energy=texts.number(progress.energy_kwh)))
        self._notify(self._step_id, *parts)

    @callback
    def async_ended(self, record: Record) -> None:
        """Announce the end, with a notification or a repair where the user has to act."""
        texts, good = Texts(self._hass), record["valid"] and not record["left_isolated"]
        paragraphs = [headline(texts, record)]
        if advised := is_advised(self._job):
            paragraphs.append(texts(f"how_{Prompt.RECHARGE_PACK}" if good else "guided_again"))
        ended = EventType.TEST_FINISHED if good else EventType.TEST_FAILED
        self._fire(ended, **outcome(record), message=" ".join(paragraphs))
        self.async_show(None)
        if record["left_isolated"]:
            self.async_repair("left_isolated", lasting=True)
        if advised or not (good or record["reason"] == Reason.ABORTED):
            self._notify(self._result_id, *paragraphs)
        if record.get("rejoin_unconfirmed"):
            self.async_repair("rejoin_unconfirmed", lasting=True)

    @callback
    def async_alarm(self, *, unsafe: bool) -> None:
        """Raise the repair and the event of a bench that may be on, once; or clear the repair."""
        if not unsafe:
            self.async_clear("bench_unsafe")
        elif not self.has_repair("bench_unsafe"):
            LOGGER.error("The test bench of %s cannot be confirmed off", self._entry.title)
            self.async_repair("bench_unsafe")
            message = Texts(self._hass)(f"how_{Prompt.DISCONNECT_BY_HAND}")
            self._fire(EventType.BENCH_UNSAFE, message=message)

    @callback
    def async_repair(self, problem: str, *, lasting: bool = False) -> None:
        """Raise a repair. A lasting one stays until the user has read it, pack or no pack."""
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            self._issue_id(problem),
            is_fixable=lasting,
            is_persistent=lasting,
            severity=ir.IssueSeverity.ERROR if lasting else ir.IssueSeverity.CRITICAL,
            translation_key=problem,
            translation_placeholders={"name": self._name},
        )

    @callback
    def async_clear(self, problem: str) -> None:
        """Withdraw a repair."""
        ir.async_delete_issue(self._hass, DOMAIN, self._issue_id(problem))

    def has_repair(self, problem: str) -> bool:
        """Whether a repair is open."""
        issue = ir.async_get(self._hass).async_get_issue(DOMAIN, self._issue_id(problem))
        return bool(issue and issue.active)

    def _issue_id(self, problem: str) -> str:
        return f"{problem}.{self._job.run_id}"

    @property
    def _name(self) -> str:
        return pack_name(self._hass, self._entry)

    def _instruction(self, progress: Progress) -> str:
        texts, slots = Texts(self._hass), ", ".join(map(str, progress.slots))
        chores = (
            texts(
                f"chore_{one.role}", **{key: texts.number(it, 4) for key, it in one.figures.items()}
            )
            for one in progress.chores
        )
        return " ".join((*chores, texts(f"how_{progress.prompt}", slots=slots)))

    def _notify(self, notification_id: str, *paragraphs: str) -> None:
        # The pack's name goes in the title, which unlike the message is not read as Markdown.
        title = f"{self._name}: {Texts(self._hass)(f'kind_{self._job.kind}')}"
        notifications.async_create(self._hass, "\n\n".join(paragraphs), title, notification_id)

    def _fire(self, event_type: EventType, **data: Any) -> None:
        about = {"run_id": self._job.run_id, "kind": self._job.kind.value}
        async_announce(self._hass, self._entry, event_type, data | about)
