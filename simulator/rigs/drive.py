"""Runs the real procedures against a simulated bench, faster than real time."""

from collections.abc import Callable

from custom_components.battery_pack_health.procedures.catalogue import Run
from custom_components.battery_pack_health.procedures.codes import Notice, Prompt
from custom_components.battery_pack_health.procedures.signals import Reading, Readings, Step

from .rig import Rig
from .string import StringRig

_HAND_MOVES = {
    Prompt.OPEN_CONTACT: ("contact", False),
    Prompt.CLOSE_CONTACT: ("contact", True),
    Prompt.SWITCH_LOAD_ON: ("load", True),
    Prompt.SWITCH_LOAD_OFF: ("load", False),
    Prompt.SWITCH_SUPPLY_ON: ("supply", True),
    Prompt.SWITCH_SUPPLY_OFF: ("supply", False),
}


def readings_of(rig: Rig) -> Readings:
    """Return all that a bench reports, as fresh readings."""
    return {role: Reading(value) for role, value in rig.read().items()}


def step_once(run: Run, rig: Rig, seconds: float) -> Step:
    """Let time pass, then let the procedure look and act."""
    rig.advance(seconds)
    step = run.step(run.state.now + seconds, readings_of(rig))
    for command in step.commands:
        rig.set(command.role, command.value)
    return step


def attend(run: Run, rig: Rig) -> None:
    """Do what a user would: work the hand switch or fit the dummies, and continue."""
    progress = run.progress
    if progress.prompt in _HAND_MOVES:
        rig.set(*_HAND_MOVES[progress.prompt])
    elif progress.prompt is Prompt.FIT_DUMMY and isinstance(rig, StringRig):
        for slot in rig.cells.keys() & progress.slots:
            rig.fit_dummy(slot)
    else:
        return
    run.proceed(readings_of(rig))


def drive(
    run: Run,
    rig: Rig,
    *,
    seconds: float = 10.0,
    until: Callable[[], bool] = lambda: False,
    attended: bool = True,
    most_hours: float = 200.0,
) -> list[Notice]:
    """Step until the run is finished or `until` holds, and return what it announced."""
    notices: list[Notice] = []
    for _ in range(int(most_hours * 3600 / seconds)):
        if run.finished or until():
            return notices
        if attended and run.state.prompt:
            attend(run, rig)
        notices += step_once(run, rig, seconds).notices
    raise TimeoutError(f"still {run.progress.phase} after {most_hours} simulated hours")
