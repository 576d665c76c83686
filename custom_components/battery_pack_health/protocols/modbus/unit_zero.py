"""Read from unit 0, where Seplos packs answer although Modbus keeps it for broadcasts.

On a serial line the library refuses to read from that unit, and has no setting for it. This is the
only code that relies on its internals, and it runs for no other unit.
"""

from typing import Any, cast, override

from modbus_connection import ModbusUnit
from modbus_connection.tmodbus import TmodbusUnit
from tmodbus import AsyncModbusClient
from tmodbus.pdu import BaseClientPDU


class _WaitingClient(AsyncModbusClient):
    @override
    async def execute[T](self, pdu: BaseClientPDU[T]) -> T:
        # With no ready-made broadcast response, the transport waits for a real one.
        cast("Any", pdu).get_broadcast_response = lambda: None
        return await super().execute(pdu)


class _UnitZero(TmodbusUnit):
    @property
    @override
    def _client(self) -> AsyncModbusClient:
        return _WaitingClient(super()._client.transport, unit_id=0)


def answering_at_zero(unit: ModbusUnit) -> ModbusUnit:
    """Return unit 0 of the same shared connection, as one that is expected to reply."""
    return _UnitZero(cast("TmodbusUnit", unit)._conn, 0)
