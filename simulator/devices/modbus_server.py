"""Serve simulated devices with pymodbus, on a loopback port or a pseudo-terminal."""

import asyncio
from collections.abc import Callable, Mapping
from contextlib import ExitStack
import os
from pathlib import Path
import tty
from typing import Literal, Self, cast, override

from pymodbus import FramerType
from pymodbus.constants import ExcCodes
from pymodbus.datastore import ModbusServerContext
from pymodbus.exceptions import NoSuchIdException
from pymodbus.server import ModbusTcpServer
from pymodbus.transport import ModbusProtocol

LOOPBACK = "127.0.0.1"
READ_COILS, READ_HOLDING, READ_INPUT = 1, 3, 4

type Transport = Literal["tcp", "rtu_over_tcp", "rtu"]


class ModbusDevice:
    """One unit. Override `registers`, and `write` if the device takes any."""

    functions: tuple[int, ...] = (READ_HOLDING,)
    stride = 1  # addresses to a word

    def registers(self) -> Mapping[int, int]:
        """Return the present words by address. Negative ones are sent in two's complement."""
        return {}

    def read(self, function: int, address: int, count: int) -> list[int] | None:
        """Return the words, or None to refuse the request."""
        registers = self.registers()
        addresses = range(address, address + count * self.stride, self.stride)
        if function not in self.functions or any(at not in registers for at in addresses):
            return None
        return [registers[at] & 0xFFFF for at in addresses]

    def write(self, address: int, values: list[int]) -> bool:
        """Take the words, or return False to refuse them."""
        return False


class _Datastore(ModbusServerContext):
    """Asks the devices at each request, where pymodbus's own store holds fixed values."""

    def __init__(self, units: Mapping[int, ModbusDevice]) -> None:
        self.simdevices = []
        self.units = units

    def _device(self, unit: int) -> ModbusDevice:
        if unit not in self.units:
            raise NoSuchIdException(str(unit))  # type: ignore[no-untyped-call]
        return self.units[unit]

    @override
    async def async_getValues(
        self, device_id: int, func_code: int, address: int, count: int = 1
    ) -> list[int] | list[bool] | ExcCodes:
        # pymodbus builds the echo of a write by reading back under the write's function code.
        function = func_code if func_code <= READ_INPUT else READ_HOLDING
        words = self._device(device_id).read(function, address, count)
        return ExcCodes.ILLEGAL_ADDRESS if words is None else words

    @override
    async def async_setValues(
        self, device_id: int, func_code: int, address: int, values: list[int] | list[bool]
    ) -> ExcCodes | None:
        taken = self._device(device_id).write(address, [int(value) for value in values])
        return None if taken else ExcCodes.ILLEGAL_ADDRESS


class ModbusServer:
    """Some units on one link. Stopping pulls the cable; starting again keeps the same address.

    An absent unit is silent on RTU, and is reported as a gateway would on Modbus TCP. For `rtu`,
    give `link`: the path at which the pseudo-terminal appears.
    """

    def __init__(
        self,
        units: Mapping[int, ModbusDevice],
        transport: Transport = "tcp",
        *,
        port: int = 0,
        link: Path | None = None,
    ) -> None:
        if (transport == "rtu") != (link is not None):
            raise ValueError("give a link for the rtu transport, and only for that one")
        self.units = dict(units)  # may be changed while serving
        self.transport = transport
        self.port = port
        self.link = link
        self.requests: list[bytes] = []
        self.tamper: Callable[[bytes], bytes] | None = None  # a fault to apply to every reply
        self._server: ModbusTcpServer | None = None
        self._terminal = ExitStack()

    @property
    def url(self) -> str:
        """What `battery-pack-health probe --port` takes."""
        scheme = "tcp" if self.transport == "tcp" else "socket"
        return str(self.link) if self.link else f"{scheme}://{LOOPBACK}:{self.port}"

    @property
    def settings(self) -> dict[str, str | int]:
        """The link as a config entry stores it."""
        if self.link:
            return {"transport": self.transport, "device": str(self.link), "baudrate": 9600}
        return {"transport": self.transport, "host": LOOPBACK, "port": self.port}

    @property
    def connections(self) -> list[ModbusProtocol]:
        """The server's end of each open connection."""
        return list(self._server.active_connections.values()) if self._server else []

    async def start(self) -> None:
        """Begin to serve."""
        self._server = server = ModbusTcpServer(
            _Datastore(self.units),
            framer=FramerType.SOCKET if self.transport == "tcp" else FramerType.RTU,
            address=(LOOPBACK, self.port),
            ignore_missing_devices=self.transport != "tcp",
            trace_packet=self._trace,
        )
        if self.link:
            await self._open_terminal(server, self.link)
        else:
            await server.serve_forever(background=True)
            self.port = cast("asyncio.Server", server.transport).sockets[0].getsockname()[1]

    async def stop(self) -> None:
        """Close the link and every connection on it."""
        if self._server:
            self._server.close()
            self._server = None
        self._terminal.close()
        await asyncio.sleep(0)  # transports close on the loop's next turn

    async def __aenter__(self) -> Self:
        await self.start()
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.stop()

    async def _open_terminal(self, server: ModbusTcpServer, link: Path) -> None:
        """Join pymodbus's handler to a pty: its own serial server can only open a named port."""
        loop = asyncio.get_running_loop()
        near_end, far_end = os.openpty()
        tty.setraw(far_end)
        handler = cast("asyncio.Protocol", server.handle_new_connection())
        outgoing, _ = await loop.connect_write_pipe(
            lambda: handler, os.fdopen(os.dup(near_end), "wb", 0)
        )
        incoming, _ = await loop.connect_read_pipe(
            lambda: _Forwarder(handler), os.fdopen(near_end, "rb", 0)
        )
        _point(link, os.ttyname(far_end))
        self._terminal.callback(os.close, far_end)
        for undo in (incoming.close, outgoing.close, link.unlink):
            self._terminal.callback(undo)

    def _trace(self, sending: bool, packet: bytes) -> bytes:
        if sending:
            return self.tamper(packet) if self.tamper else packet
        self.requests = [*self.requests[-199:], packet]
        return packet


class _Forwarder(asyncio.Protocol):
    def __init__(self, target: asyncio.Protocol) -> None:
        self._target = target

    @override
    def data_received(self, data: bytes) -> None:
        self._target.data_received(data)


def _point(link: Path, target: str) -> None:
    link.unlink(missing_ok=True)
    link.symlink_to(target)
