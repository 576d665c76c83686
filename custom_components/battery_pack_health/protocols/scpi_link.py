"""SCPI over a plain TCP socket: a line out and, for a query, a line back."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import override

from .reading import BadReplyError, LinkError, NoAnswerError

# The slowest measurement takes well under a second; a run must notice a dead link within 30 s.
TIMEOUT_SECONDS = 3.0
# The longest real reply, to *IDN?, is under 100 bytes.
MAX_REPLY_BYTES = 1024


class _Receiver(asyncio.Protocol):
    """Collects what arrives. Unlike a stream reader, it can drop what nobody asked for."""

    def __init__(self) -> None:
        self.buffer = bytearray()
        self.closed = False
        self._changed = asyncio.Event()

    @override
    def data_received(self, data: bytes) -> None:
        self.buffer += data
        del self.buffer[MAX_REPLY_BYTES:]
        self._changed.set()

    @override
    def connection_lost(self, exc: Exception | None) -> None:
        self.closed = True
        self._changed.set()

    async def line(self) -> str:
        while (end := self.buffer.find(b"\n")) < 0:
            if len(self.buffer) == MAX_REPLY_BYTES:
                raise BadReplyError("the reply is too long")
            if self.closed:
                raise LinkError("the instrument closed the connection")
            self._changed.clear()
            await self._changed.wait()
        line = self.buffer[:end].decode("ascii", "replace")
        del self.buffer[: end + 1]
        return line.strip(" \t\r\0")


class ScpiLink:
    """A connection for one caller at a time.

    Any failure closes it, so that a late reply is never taken for the answer to a later query.
    Only `identify` opens it again, so no command reaches an instrument that has not said who it is.
    """

    def __init__(self, host: str, port: int) -> None:
        self._address = host, port
        self._transport: asyncio.Transport | None = None
        self._receiver = _Receiver()
        self._identification = ""

    async def identify(self) -> str:
        """Return the reply to *IDN?, connecting where needed."""
        if self._transport is None or self._receiver.closed:
            self.close()
            async with self._guard():
                loop = asyncio.get_running_loop()
                try:
                    self._transport, self._receiver = await loop.create_connection(
                        _Receiver, *self._address
                    )
                except (OSError, ValueError) as error:  # ValueError: not a host name
                    raise LinkError(f"no connection ({type(error).__name__})") from error
                self.send("*IDN?")
                self._identification = await self._receiver.line()
        return self._identification

    def send(self, line: str) -> None:
        """Send a line, discarding leftover input."""
        if self._transport is None or self._receiver.closed:
            raise LinkError("the connection was lost")
        self._receiver.buffer.clear()
        self._transport.write(f"{line}\n".encode("ascii"))

    async def ask(self, query: str, *, may_trail: bool = False) -> str:
        """Return the reply to a query. With `may_trail`, wait out any lines that follow it."""
        async with self._guard():
            self.send(query)
            reply = await self._receiver.line()
            if may_trail:
                # A stray "0" that came late would pass for "off". It cannot overtake this reply.
                self.send("*IDN?")
                while not (await self._receiver.line()).endswith(self._identification):
                    pass
            return reply

    def close(self) -> None:
        """Drop the connection."""
        if self._transport is not None:
            self._transport.close()
            self._transport = None

    @asynccontextmanager
    async def _guard(self) -> AsyncIterator[None]:
        try:
            async with asyncio.timeout(TIMEOUT_SECONDS):
                yield
        except TimeoutError as error:
            self.close()
            raise NoAnswerError("the instrument did not answer") from error
        except BaseException:
            self.close()
            raise
