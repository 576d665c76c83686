"""The debug log of a run. Procedures do no I/O, so their state is compared from step to step."""

from logging import DEBUG

from ..const import LOGGER
from ..procedures.catalogue import Run
from ..procedures.signals import Readings, Step
from .job import Job


def brief(readings: Readings) -> str:
    """Return each reading with its age."""
    return ", ".join(
        f"{role}={one.value:g} ({one.age_seconds:.0f} s)" for role, one in sorted(readings.items())
    )


class Trace:
    """Logs the steps at which something changed, or a command is due."""

    def __init__(self, name: str, job: Job) -> None:
        self._name = f"{name}: {job.kind} {job.run_id}"
        self._last = ""

    def step(self, run: Run, readings: Readings, step: Step) -> None:
        """Take in a step that has just been made."""
        if not LOGGER.isEnabledFor(DEBUG):
            return
        state, faults = run.state, run.result.faults
        details = {
            "next step": state.prompt,
            "measurement ended": run.result.reason,
            "last fault": faults and f"{faults[-1].reason} of {faults[-1].role or 'the run'}",
            "supervisor withholds": ", ".join(run.withheld),
            "not confirmed off": run.unconfirmed_role,
            "alarm": state.unsafe,
        }
        now = "; ".join([state.phase, *(f"{key}: {it}" for key, it in details.items() if it)])
        if now != self._last:
            self._last = now
            LOGGER.debug("%s is %s; reads %s", self._name, now, brief(readings))
        if step.commands:
            commands = ", ".join(f"{one.role}={one.value}" for one in step.commands)
            LOGGER.debug("%s asks for %s", self._name, commands)
