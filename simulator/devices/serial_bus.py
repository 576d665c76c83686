"""A simulated serial line with devices on it, served on a pty or on loopback.

async with SerialBus(PaceAscii(first, address=1), PaceAscii(second, address=2)) as bus:
    url = await bus.serve_socket()
"""

import asyncio
from collections.abc import Callable, Coroutine, Iterable
from contextlib import AsyncExitStack, suppress
from functools import partial
import os
from pathlib import Path
import termios
import tty
from typing import Self

from simulator.devices.rfc2217 import Rfc2217Session, escaped
from simulator.state import PackState

ANNOUNCE_SECONDS = 1.0
# Long enough for the pieces of a reply to arrive one by one.
PIECE_SECONDS = 0.002
LONGEST_REQUEST_BYTES = 64

type Writer = Callable[[bytes], object]
type Conversation = Callable[[asyncio.StreamReader, Writer], Coroutine[None, None, None]]


class SerialDevice:
    """A BMS or monitor that reports whatever `state` returns at the time."""

    baud_rate = 9600

    def __init__(self, state: Callable[[], PackState], address: int = 1) -> None:
        self.state = state
        self.address = address

    def answer(self, heard: bytes) -> bytes:
        """Return the reply if the bytes heard so far end in a request to this device."""
        return b""

    def announce(self) -> bytes:
        """Return what the device sends unasked, once a second."""
        return b""


class SerialBus:
    """The wire. Devices can be added to and taken from `devices` while it runs."""

    def __init__(self, *devices: SerialDevice) -> None:
        self.devices = list(devices)
        # Faults: given the request and the true reply, returns the pieces that are sent.
        self.distort: Callable[[bytes, bytes], Iterable[bytes]] = lambda _, reply: [reply]
        self._cleanup = AsyncExitStack()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    async def serve_socket(self, port: int = 0) -> str:
        """Serve as a TCP gateway does, and return the URL."""
        return await self._serve("socket", port, partial(self._talk, in_tune=lambda _: True))

    async def serve_rfc2217(self, port: int = 0) -> str:
        """Serve as an RFC 2217 server does, and return the URL. The baud rate must be right."""
        return await self._serve("rfc2217", port, self._talk_rfc2217)

    async def serve_pty(self, link: Path | None = None) -> str:
        """Serve as a USB adapter does, and return the path: `link`, if one is to be made.

        Devices are heard only while the port is set to their baud rate.
        """
        ours, theirs = os.openpty()
        tty.setraw(theirs)
        os.set_blocking(ours, False)
        loop = asyncio.get_running_loop()
        reader = asyncio.StreamReader()
        loop.add_reader(ours, lambda: reader.feed_data(os.read(ours, 4096)))

        def write(data: bytes) -> None:
            with suppress(BlockingIOError):  # nobody is reading
                os.write(ours, data)

        def in_tune(device: SerialDevice) -> bool:
            return bool(termios.tcgetattr(theirs)[4] == getattr(termios, f"B{device.baud_rate}"))

        for end in (ours, theirs):
            self._cleanup.callback(os.close, end)
        self._cleanup.callback(loop.remove_reader, ours)
        talk = asyncio.create_task(self._talk(reader, write, in_tune))
        self._cleanup.push_async_callback(_cancel, {talk})
        if link is None:
            return os.ttyname(theirs)
        await asyncio.to_thread(link.symlink_to, os.ttyname(theirs))
        self._cleanup.callback(link.unlink)
        return str(link)

    async def close(self) -> None:
        """Pull the plug. The bus can be served again afterwards."""
        await self._cleanup.aclose()

    async def _serve(self, scheme: str, port: int, conversation: Conversation) -> str:
        talks: set[asyncio.Task[None]] = set()

        def connected(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
            talk = asyncio.create_task(conversation(reader, writer.write))
            talks.add(talk)
            talk.add_done_callback(talks.discard)
            talk.add_done_callback(lambda _: writer.close())

        server = await asyncio.start_server(connected, "127.0.0.1", port)
        self._cleanup.push_async_callback(_cancel, talks)
        self._cleanup.callback(server.close)
        return f"{scheme}://127.0.0.1:{server.sockets[0].getsockname()[1]}"

    async def _talk_rfc2217(self, reader: asyncio.StreamReader, write: Writer) -> None:
        session, wire = Rfc2217Session(), asyncio.StreamReader()
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(
                self._talk(
                    wire,
                    lambda data: write(escaped(data)),
                    lambda device: device.baud_rate == session.baud_rate,
                )
            )
            with suppress(ConnectionError):
                while stream := await reader.read(4096):
                    data, answer = session.feed(stream)
                    write(answer)
                    wire.feed_data(data)
            wire.feed_eof()

    async def _talk(
        self, reader: asyncio.StreamReader, write: Writer, in_tune: Callable[[SerialDevice], bool]
    ) -> None:
        heard = b""
        announce_at = asyncio.get_running_loop().time()
        while not reader.at_eof():
            try:
                async with asyncio.timeout_at(announce_at):
                    heard = (heard + await reader.read(4096))[-LONGEST_REQUEST_BYTES:]
            except TimeoutError:
                announce_at = asyncio.get_running_loop().time() + ANNOUNCE_SECONDS
                news = b"".join(device.announce() for device in filter(in_tune, self.devices))
                await self._send(write, b"", news)
            except ConnectionError:
                return
            else:
                reply = b"".join(device.answer(heard) for device in filter(in_tune, self.devices))
                if reply:
                    await self._send(write, heard, reply)
                    heard = b""

    async def _send(self, write: Writer, request: bytes, reply: bytes) -> None:
        for piece in self.distort(request, reply) if reply else ():
            write(piece)
            await asyncio.sleep(PIECE_SECONDS)


async def _cancel(tasks: set[asyncio.Task[None]]) -> None:
    for task in tasks:
        task.cancel()
    await asyncio.gather(*tasks, return_exceptions=True)


def words(*values: float, scale: float = 1, size: int = 2) -> bytes:
    """Return numbers as big-endian fields. One that is too large tops out, as in a real BMS."""
    span = 256**size
    return b"".join((min(round(value * scale), span - 1) % span).to_bytes(size) for value in values)


def decikelvins(*celsius: float, zero: int = 2731) -> bytes:
    """Return temperatures in tenths of a kelvin."""
    return words(*(10 * degrees + zero for degrees in celsius))
