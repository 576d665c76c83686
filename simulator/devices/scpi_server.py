"""Serve a simulated SCPI instrument on a loopback port."""

import asyncio
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from typing import Self

LOOPBACK = "127.0.0.1"


class ScpiServer:
    """Stopping pulls the cable; starting again keeps the same port."""

    def __init__(self, respond: Callable[[str], str | None], port: int = 0) -> None:
        self.respond = respond  # takes a line; returns the reply, if there is one
        self.port = port
        self.lines: deque[str] = deque(maxlen=500)
        self._server: asyncio.Server | None = None
        self._clients: set[asyncio.Task[None]] = set()

    async def start(self) -> None:
        """Begin to serve."""
        self._server = await asyncio.start_server(self._accept, LOOPBACK, self.port)
        self.port = self._server.sockets[0].getsockname()[1]

    async def stop(self) -> None:
        """Close the port and every connection to it."""
        if server := self._server:
            self._server = None
            server.close()
            server.abort_clients()
            await asyncio.gather(server.wait_closed(), *self._clients)

    async def __aenter__(self) -> Self:
        await self.start()
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.stop()

    def _accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        task = asyncio.create_task(self._serve(reader, writer))
        self._clients.add(task)
        task.add_done_callback(self._clients.discard)

    async def _serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        with suppress(ConnectionError):
            async for received in reader:
                self.lines.append(line := received.decode().strip())
                if (reply := self.respond(line)) is not None:
                    writer.write(f"{reply}\n".encode())
        writer.close()
