"""Rigol and Siglent loads and supplies, over SCPI."""

from functools import partial
import math
from typing import override

from .instrument import (
    Description,
    Instrument,
    NoSuchChannelError,
    NotObeyedError,
    Setting,
    UnknownModelError,
    confirm,
    settle,
)
from .reading import BadReplyError, LinkError
from .scpi_link import ScpiLink
from .scpi_models import MODELS, Mode, Model

# SCPI writes 9.9e37 for an overload and 9.91e37 for "not a number".
OVERLOAD = 1e30
_SWITCH_REPLIES = {"1": True, "ON": True, "0": False, "OFF": False}


class ScpiInstrument(Instrument):
    """One output of an instrument, whose family is found from its reply to *IDN?."""

    _model: Model

    def __init__(self, host: str, port: int, channel: int = 1, identity: str | None = None) -> None:
        super().__init__(identity)
        self._link = ScpiLink(host, port)
        self._channel = channel

    def close(self) -> None:
        """Drop the connection. The output stays as it is."""
        self._link.close()

    @override
    async def describe(self) -> Description:
        try:
            return await super().describe()
        except LinkError:
            self.close()  # the right instrument may have this address next time
            raise

    @override
    async def _describe(self) -> Description:
        fields = [field.strip() for field in (await self._link.identify()).split(",")]
        if len(fields) < 3:
            raise BadReplyError("the reply to *IDN? is not an instrument's")
        name, serial = fields[1:3]
        model = next((model for start, model in MODELS.items() if name.startswith(start)), None)
        if model is None:
            raise UnknownModelError(f"the model {name[:40]!r} is not known")
        if not 1 <= self._channel <= len(model.channels):
            raise NoSuchChannelError(f"the {name} has no channel {self._channel}")
        self._model = model
        return Description(
            model=name,
            serial=serial,
            settings=frozenset(model.dialect.setpoints),
            ratings=model.channels[self._channel - 1],
        )

    @override
    async def _measure(self) -> tuple[float, float]:
        dialect = self._model.dialect
        return (
            await self._number(dialect.measure_voltage, dialect.measurements_trail),
            await self._number(dialect.measure_current, dialect.measurements_trail),
        )

    @override
    async def _is_on(self) -> bool:
        dialect = self._model.dialect
        reply = await self._ask(dialect.is_on)
        if dialect.first_output_bit is not None:
            return bool(self._word(reply) >> (dialect.first_output_bit + self._channel - 1) & 1)
        if reply not in _SWITCH_REPLIES:
            raise self._nonsense(reply)
        return _SWITCH_REPLIES[reply]

    @override
    async def _switch(self, on: bool) -> None:
        await self._send(self._model.dialect.switch, "ON" if on else "OFF")

    @override
    async def _get(self, setting: Setting) -> float:
        return await self._number(self._model.dialect.setpoints[setting][1])

    @override
    async def _put(self, setting: Setting, value: float) -> None:
        dialect = self._model.dialect
        if await self._is_on():
            # A change of mode or range under current can damage the instrument.
            await self._check_mode()
        else:
            for mode in dialect.modes:
                if mode.command is not None and not await self._holds(mode):
                    await self._send(mode.command)
                    await confirm(partial(self._holds, mode), f"{mode.query} did not read back")
            if ranges := self._model.ranges.get(setting):
                fitting = (scale for highest, scale in ranges if value <= highest)
                finest = next(fitting, ranges[-1][1])
                await self._send(dialect.range_commands[setting], f"{finest:g}")
        await self._send(dialect.setpoints[setting][0], f"{value:.3f}")

    @override
    async def _get_threshold(self, setting: Setting) -> float | None:
        threshold = self._model.dialect.thresholds.get(setting)
        return await self._number(threshold[1]) if threshold else None

    @override
    async def _put_threshold(self, setting: Setting, value: float) -> None:
        await self._send(self._model.dialect.thresholds[setting][0], f"{value:.3f}")

    @override
    async def _check_mode(self) -> None:
        for mode in self._model.dialect.modes:
            if not await self._holds(mode):
                query = mode.query.format(ch=self._channel)
                raise NotObeyedError(f"the instrument is in the wrong mode, by its {query}")

    async def _holds(self, mode: Mode) -> bool:
        reply = await self._ask(mode.query)
        return (reply if mode.mask is None else str(self._word(reply) & mode.mask)) in mode.replies

    async def _send(self, command: str, value: str = "") -> None:
        self._link.send(command.format(ch=self._channel, value=value))
        await settle()

    async def _ask(self, query: str, may_trail: bool = False) -> str:
        return (await self._link.ask(query.format(ch=self._channel), may_trail=may_trail)).upper()

    async def _number(self, query: str, may_trail: bool = False) -> float:
        reply = await self._ask(query, may_trail)
        try:
            value = float(reply)
        except ValueError:
            value = math.nan
        if not abs(value) < OVERLOAD:
            raise self._nonsense(reply)
        return value

    def _word(self, reply: str) -> int:
        try:
            return int(reply, 16)
        except ValueError:
            raise self._nonsense(reply) from None

    def _nonsense(self, reply: str) -> BadReplyError:
        self.close()  # replies may be out of step with queries
        return BadReplyError(f"the instrument answered {reply[:40]!r}")
