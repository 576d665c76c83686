"""Buttons that start, continue and abort a battery test."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import override

from homeassistant.components.button import ButtonEntity, ButtonEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.tests import RunDescription, RunEntity, async_add_for_tests, may_ask, startable
from .procedures.codes import Kind
from .runs.manager import PackTests
from .runtime import PackConfigEntry

# An abort must never queue behind another button.
PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class RunButtonDescription(RunDescription, ButtonEntityDescription):
    """A button. `value_fn` says whether it can be pressed now."""

    press_fn: Callable[[PackTests], Awaitable[object]]
    for_anyone: bool = False


def _start(key: str, kind: Kind) -> RunButtonDescription:
    return RunButtonDescription(
        key=key,
        has_fn=lambda tests: kind in startable(tests),
        value_fn=lambda _: True,
        press_fn=lambda tests: tests.async_run(kind),
    )


BUTTONS = (
    _start("run_pilot_test", Kind.PILOT),
    _start("run_calibration", Kind.CALIBRATION),
    _start("run_screening", Kind.SCREENING),
    RunButtonDescription(
        key="continue_test",
        has_fn=may_ask,
        value_fn=lambda tests: bool((now := tests.progress) and now.can_continue),
        press_fn=lambda tests: tests.async_continue(),
    ),
    RunButtonDescription(
        key="abort_test",
        value_fn=lambda tests: tests.runner is not None,
        press_fn=lambda tests: tests.async_abort(),
        for_anyone=True,  # stopping a test must never need an administrator
    ),
)


async def async_setup_entry(
    hass: HomeAssistant, entry: PackConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a pack's buttons."""
    async_add_for_tests(entry.runtime_data.tests, async_add_entities, RunButton, BUTTONS)


class RunButton(RunEntity, ButtonEntity):
    """Asks for an administrator, as the actions do."""

    entity_description: RunButtonDescription

    @property
    @override
    def available(self) -> bool:
        return bool(self.value)

    @override
    async def async_press(self) -> None:
        context = self._context
        if context and context.user_id and not self.entity_description.for_anyone:
            user = await self.hass.auth.async_get_user(context.user_id)
            if not (user and user.is_admin):
                raise Unauthorized(context=context)
        await self.entity_description.press_fn(self.tests)
