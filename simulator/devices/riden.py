"""A Riden RD60xx supply."""

from collections.abc import Mapping
from typing import override

from .modbus_server import ModbusDevice
from .terminals import Rig, Terminals

# Model ID: words per volt, words per amp, most amps.
SCALES = {
    60062: (100, 1000, 6),
    60065: (1000, 10_000, 6),
    60121: (100, 100, 12),
    60125: (1000, 1000, 12),
    60126: (100, 1000, 12),  # an RD6012H, which the driver does not know
    60181: (100, 100, 18),
    60241: (100, 100, 24),
}
MOST_VOLTS = 62
REGISTER_COUNT = 120


class RidenSupply(ModbusDevice):
    """An RD6024, unless another model ID is given."""

    def __init__(self, rig: Rig, serial: int = 70001, model_id: int = 60241) -> None:
        self.terminals = Terminals(rig, "supply")
        self.serial = serial
        self.model_id = model_id
        self.current_range = 0
        self.trip_a: float | None = None  # the over-current trip, if it is not at its highest
        self.written: set[int] = set()
        self._echo: list[int] | None = None

    @property
    def _scales(self) -> tuple[int, int, int]:
        if self.model_id == 60125 and self.current_range == 0:
            return SCALES[60065]
        return SCALES.get(self.model_id, SCALES[60241])

    @override
    def registers(self) -> Mapping[int, int]:
        per_volt, per_amp, most_amps = self._scales
        terminals = self.terminals
        try:
            live = {
                8: terminals.get("voltage") * per_volt,
                9: terminals.get("current") * per_amp,
                10: terminals.volts * per_volt if terminals.on else 0,
                11: terminals.amps * per_amp,
                18: terminals.on,
                33: terminals.volts * per_volt,
                83: (self.trip_a or most_amps + 0.2) * per_amp,
                82: min(terminals.get("trip"), MOST_VOLTS) * per_volt,
            }
        except KeyError:
            return {}
        fixed = {0: self.model_id, 1: self.serial >> 16, 2: self.serial, 20: self.current_range}
        words = {address: round(value) for address, value in live.items()}
        return dict.fromkeys(range(REGISTER_COUNT), 0) | fixed | words

    @override
    def read(self, function: int, address: int, count: int) -> list[int] | None:
        # The server reads a write's echo back. A real one echoes the request, taken or not.
        echo, self._echo = self._echo, None
        return echo or super().read(function, address, count)

    @override
    def write(self, address: int, values: list[int]) -> bool:
        per_volt, per_amp, most_amps = self._scales
        self.written.add(address)
        match address, values:
            case 8, [word]:
                self.terminals.put("voltage", min(word / per_volt, MOST_VOLTS))
            case 9, [word]:
                self.terminals.put("current", min(word / per_amp, most_amps))
            case 18, [word]:
                tripped = self.trip_a and self.trip_a <= self.terminals.get("current")
                self.terminals.on = bool(word) and not tripped
            case 82, [word]:
                self.terminals.put("trip", min(word / per_volt, MOST_VOLTS))
            case 83, [word]:
                self.trip_a = word / per_amp
            case _:
                return False
        self._echo = values
        return True
