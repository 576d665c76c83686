"""What every bench load and supply does, whichever wire it is on: write, then read back."""

from abc import ABC, abstractmethod
import asyncio
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass
from enum import StrEnum
import math

from .reading import LinkError

# Instruments need a moment before a setting reads back; their drivers allow 0.1 to 1 s.
SETTLE_SECONDS = 0.1
READ_BACKS = 10
# 2.23 / 0.01 is 222.99999999999997, which must not lose a step.
STEP_SLACK = 1e-6
# A 30 V supply leaves the factory with its trip at 33 V, and that must be possible to put back.
HEADROOM = 1.1
# An over-current trip can be set a little above the rating.
MOST_TRIP_SHARE = 1.004
# A load's start voltage goes to this share of its cut-off.
START_SHARE = 0.5


class Setting(StrEnum):
    """The numbers that can be set."""

    CURRENT = "current"
    VOLTAGE = "voltage"
    CUT_OFF = "cut_off"  # volts at which it switches itself off: low for a load, high for a supply


@dataclass(frozen=True, slots=True, kw_only=True)
class Ratings:
    """What one output can do."""

    volts: float
    amps: float
    watts: float = math.inf
    volts_step: float = 0.01
    amps_step: float = 0.001

    def highest(self, setting: Setting) -> float:
        """Return the rating that applies to a setting."""
        return self.amps if setting is Setting.CURRENT else self.volts

    def step(self, setting: Setting) -> float:
        """Return the resolution of a setting."""
        return self.amps_step if setting is Setting.CURRENT else self.volts_step


@dataclass(frozen=True, slots=True, kw_only=True)
class Description:
    """Which instrument answered, and what it offers."""

    model: str
    serial: str
    settings: frozenset[Setting]
    ratings: Ratings

    @property
    def identity(self) -> str:
        """Tells this instrument from any other, also when addresses or ports are swapped."""
        return f"{self.model} {self.serial}"

    @property
    def is_load(self) -> bool:
        """Whether it sinks current."""
        return Setting.VOLTAGE not in self.settings


@dataclass(frozen=True, slots=True, kw_only=True)
class Status:
    """An instrument now. The current is positive for a load and for a supply."""

    on: bool
    voltage: float
    current: float
    setpoints: Mapping[Setting, float]
    ratings: Ratings


class UnknownModelError(LinkError):
    """Its commands or scales are not known, so nothing may be written to it."""

    reason = "unknown_model"


class NoSuchChannelError(LinkError):
    """The instrument has fewer outputs."""

    reason = "no_such_channel"


class OtherInstrumentError(LinkError):
    """What answers is not the instrument that was set up."""

    reason = "other_instrument"


class NotObeyedError(Exception):
    """A command was refused as unsafe or out of range, or did not read back."""


def on_step(value: float, step: float, *, up: bool) -> float:
    """Round to the steps that a control can take, in the direction given."""
    steps = value / step
    whole = math.ceil(steps - STEP_SLACK) if up else math.floor(steps + STEP_SLACK)
    return round(whole * step, 9)


class Instrument(ABC):
    """One output of a load or a supply. Methods raise LinkError or NotObeyedError."""

    def __init__(self, identity: str | None) -> None:
        """Without an identity, whichever known instrument answers is accepted."""
        self._identity = identity
        self._asked: dict[Setting, float] = {}

    async def describe(self) -> Description:
        """Make sure which instrument this is. Changes nothing in it."""
        found = await self._describe()
        if self._identity not in (None, found.identity):
            raise OtherInstrumentError(f"another instrument, a {found.model}, answered")
        return found

    async def read(self) -> Status:
        """Read the output and its setpoints. Changes nothing."""
        found = await self.describe()
        voltage, current = await self._measure()
        return Status(
            on=await self._is_on(),
            voltage=voltage,
            current=current,
            setpoints={setting: await self._get(setting) for setting in sorted(found.settings)},
            ratings=found.ratings,
        )

    async def set(self, setting: Setting, value: float) -> None:
        """Write a setpoint. Between two steps, current and voltage take the lower."""
        found = await self.describe()
        # Recorded first, so that after any failure below the output cannot be switched on.
        self._asked[setting] = math.nan
        if setting not in found.settings or not 0 <= value <= HEADROOM * found.ratings.highest(
            setting
        ):
            raise NotObeyedError(f"the {found.model} cannot set its {setting} to {value:g}")
        step = found.ratings.step(setting)
        value = on_step(value, step, up=setting is Setting.CUT_OFF)
        await self._put(setting, value)

        async def taken() -> bool:
            return abs(await self._get(setting) - value) < step / 2

        await confirm(taken, f"the {found.model} did not take {value:g} as its {setting}")
        await self._make_way(setting, value, found.ratings)
        self._asked[setting] = value

    async def switch(self, on: bool) -> None:
        """Switch the output: on only if its modes and every setpoint still hold."""
        found = await self.describe()
        if on:
            # One that needed no change is written all the same: that arms its mode and range.
            for setting in sorted(found.settings.difference(self._asked)):
                await self.set(setting, await self._get(setting))
            await self._check_mode()
            for setting in sorted(found.settings):
                error = abs(await self._get(setting) - self._asked[setting])
                if not error < found.ratings.step(setting) / 2:
                    raise NotObeyedError(f"the {found.model}'s {setting} is not as it must be")
        await self._switch(on)

        async def switched() -> bool:
            return await self._is_on() is on

        await confirm(switched, f"the {found.model} did not switch {'on' if on else 'off'}")

    async def _make_way(self, setting: Setting, value: float, ratings: Ratings) -> None:
        """Move a leftover threshold that would stop the test, and no further than it has to go."""
        if (threshold := await self._get_threshold(setting)) is None:
            return
        step = ratings.step(setting)
        if setting is Setting.CURRENT:  # a supply's over-current trip
            wanted = on_step(min(HEADROOM * value, MOST_TRIP_SHARE * ratings.amps), step, up=True)
            in_the_way = threshold < wanted - step / 2
        else:  # the voltage below which a load draws nothing
            wanted = on_step(START_SHARE * value, step, up=False)
            in_the_way = value > 0 and threshold >= value
        if not in_the_way:
            return
        await self._put_threshold(setting, wanted)

        async def moved() -> bool:
            return abs((await self._get_threshold(setting) or 0.0) - wanted) < step

        name = "over-current trip" if setting is Setting.CURRENT else "start voltage"
        await confirm(moved, f"the {name} is in the way, and did not move to {wanted:g}")

    @abstractmethod
    async def _get_threshold(self, setting: Setting) -> float | None:
        """Return the threshold that can get in a setting's way, if there is one."""

    @abstractmethod
    async def _put_threshold(self, setting: Setting, value: float) -> None: ...

    async def _check_mode(self) -> None:  # noqa: B027
        """Raise NotObeyedError if the setpoints would not mean what they say."""

    @abstractmethod
    async def _describe(self) -> Description: ...

    @abstractmethod
    async def _measure(self) -> tuple[float, float]:
        """Return volts and amps."""

    @abstractmethod
    async def _is_on(self) -> bool: ...

    @abstractmethod
    async def _switch(self, on: bool) -> None: ...

    @abstractmethod
    async def _get(self, setting: Setting) -> float: ...

    @abstractmethod
    async def _put(self, setting: Setting, value: float) -> None: ...


async def settle() -> None:
    """Give an instrument time to act on a command."""
    await asyncio.sleep(SETTLE_SECONDS)


async def confirm(holds: Callable[[], Awaitable[bool]], complaint: str) -> None:
    """Wait until a command reads back."""
    for _ in range(READ_BACKS):
        if await holds():
            return
        await settle()
    raise NotObeyedError(complaint)
