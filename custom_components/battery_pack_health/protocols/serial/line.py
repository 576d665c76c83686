"""A serial port that opens on demand, and that the packs on one line take turns to use."""

import asyncio
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from typing import TYPE_CHECKING, override

from ..ports import port_error
from ..reading import LinkError
from .framing import MAX_FRAME_BYTES

if TYPE_CHECKING:
    import serialx

# Long enough for a gateway on poor Wi-Fi.
OPEN_SECONDS = 10.0
# A line that never falls quiet must not hold up the next request for ever.
MAX_SETTLE_SECONDS = 1.0
# A gateway that lost power leaves its connection looking open; only reopening finds that out.
REOPEN_AFTER_SILENT_SECONDS = 30.0
# Room for the longest frame and as much again. Older bytes are dropped.
INBOX_BYTES = 2 * MAX_FRAME_BYTES


class Line(asyncio.Protocol):
    """One port, given as a path or as any serialx URL."""

    def __init__(self, url: str) -> None:
        self._url = url
        self._transport: serialx.BaseSerialTransport | None = None
        self._turn = asyncio.Lock()
        self._inbox = bytearray()
        self._news = asyncio.Event()
        self._heard_at = 0.0

    @property
    def sets_baud_rate(self) -> bool:
        """Whether the rate is ours to choose. A plain TCP gateway keeps its own."""
        return not self._url.startswith(("socket://", "tcp://"))

    @asynccontextmanager
    async def turn(self, baud_rate: int) -> AsyncIterator[None]:
        """Have the line to oneself, open and at this rate."""
        async with self._turn:
            if _now() - self._heard_at > REOPEN_AFTER_SILENT_SECONDS:
                await self._close()
            try:
                async with asyncio.timeout(OPEN_SECONDS):
                    await self._open(baud_rate)
            except Exception as error:  # each serialx backend has errors of its own
                await self._close()
                raise port_error("cannot use the port", error) from error
            yield

    async def send(self, request: bytes, gap_seconds: float) -> None:
        """Wait for a gap in the traffic, forget what came before, and write."""
        import serialx

        await self.settle(gap_seconds)
        self._inbox.clear()
        try:
            self._connected().write(request)
        except (OSError, serialx.SerialException) as error:
            await self._close()
            raise port_error("cannot use the port", error) from error

    async def settle(self, gap_seconds: float) -> None:
        """Wait until nothing has come in for this long."""
        limit = _now() + MAX_SETTLE_SECONDS
        while (wait := min(self._heard_at + gap_seconds, limit) - _now()) > 0:  # noqa: ASYNC110
            await asyncio.sleep(wait)

    async def wait(self, deadline: float) -> None:
        """Wait until there is something to take, or until the event loop's clock says so."""
        if not self._inbox:
            self._connected()
            self._news.clear()
            with suppress(TimeoutError):
                async with asyncio.timeout_at(deadline):
                    await self._news.wait()

    def take(self) -> bytes:
        """Return what has come in."""
        data = bytes(self._inbox)
        self._inbox.clear()
        return data

    async def close(self) -> None:
        """Let go of the port."""
        async with self._turn:
            await self._close()

    @override
    def data_received(self, data: bytes) -> None:
        self._inbox += data
        del self._inbox[:-INBOX_BYTES]
        self._heard_at = _now()
        self._news.set()

    @override
    def connection_lost(self, exc: Exception | None) -> None:
        self._news.set()

    def _connected(self) -> serialx.BaseSerialTransport:
        if self._transport is None or self._transport.is_closing():
            raise LinkError("the port was disconnected")
        return self._transport

    async def _open(self, baud_rate: int) -> None:
        import serialx

        if self._transport is None or self._transport.is_closing():
            await self._close()
            self._transport, _ = await serialx.create_serial_connection(
                asyncio.get_running_loop(), lambda: self, self._url, baud_rate
            )
            self._heard_at = _now()
        elif self._transport.baudrate != baud_rate:
            await self._transport.reconfigure_port(baudrate=baud_rate)

    async def _close(self) -> None:
        if (transport := self._transport) is not None:
            # Cleared before the wait: if that is cancelled, the next user must not inherit it.
            self._transport = None
            self._inbox.clear()
            transport.abort()
            await transport.wait_closed()


class Lines:
    """Hands the same Line to everyone who names the same port, and closes it after the last."""

    def __init__(self) -> None:
        self._lines: dict[str, Line] = {}
        self._users = Counter[str]()

    @asynccontextmanager
    async def use(self, url: str) -> AsyncIterator[Line]:
        """Share a port for the length of the block."""
        line = self._lines.setdefault(url, Line(url))
        self._users[url] += 1
        try:
            yield line
        finally:
            self._users[url] -= 1
            if not self._users[url]:
                await line.close()
            # Someone who came while it was closing has it now, and will reopen it.
            if not self._users[url]:
                self._lines.pop(url, None)
                del self._users[url]


def _now() -> float:
    return asyncio.get_running_loop().time()
