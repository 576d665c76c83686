"""A register map that the user enters."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import isfinite
from typing import TYPE_CHECKING, Final, override

from ..reading import Reading
from .profile import Profile
from .registers import Block, Table, divided, integer, percentage
from .settings import UnitSettings

if TYPE_CHECKING:
    from modbus_connection import ModbusUnit, WordOrder

CONF_REGISTERS: Final = "registers"

WORDS_OF_TYPE: Final = {"uint16": 1, "int16": 1, "uint32": 2, "int32": 2, "float32": 2}
# Even, so that no value is cut in two, and well under the 125 that Modbus allows.
WORDS_PER_READ = 64
# Enough to keep any register's precision, and to drop the rounding error of 5312 × 0.01.
DECIMALS = 6


@dataclass(frozen=True, slots=True, kw_only=True)
class Field:
    """Where a quantity is, and how to decode it: (raw × scale + offset), negated if inverted."""

    address: int
    table: str = Table.HOLDING
    data_type: str = "uint16"
    word_order: WordOrder = "big"
    scale: float = 1.0
    offset: float = 0.0
    inverted: bool = False
    count: int = 1  # cells or probes, one after another

    @property
    def end(self) -> int:
        """The address after its last word."""
        return self.address + self.count * WORDS_OF_TYPE[self.data_type]

    def decode(self, words: Sequence[int]) -> float | None:
        """Decode one value."""
        raw: float | None
        if self.data_type == "float32":
            from modbus_connection.decode import decode_float32

            raw = decode_float32(list(words), word_order=self.word_order)
        else:
            signed = self.data_type.startswith("int")
            raw = integer(words, signed=signed, word_order=self.word_order)
        if raw is None or not isfinite(raw):
            return None
        return divided(round(raw * self.scale + self.offset, DECIMALS), -1 if self.inverted else 1)


class CustomMap(Profile):
    """Any device, given a Field for its voltage, for its current or power, and for the rest."""

    has_other_readers = True

    def __init__(self, unit: ModbusUnit, settings: UnitSettings) -> None:
        super().__init__(unit, settings)
        self._fields = {name: Field(**field) for name, field in settings[CONF_REGISTERS].items()}

    @override
    async def _read(self) -> Reading:
        values = {name: await self._values(field) for name, field in self._fields.items()}
        single = {name: found[0] for name, found in values.items()}
        voltage = _positive(single["voltage"])
        current = single.get("current")
        if current is None and voltage:
            current = divided(single.get("power"), voltage)
        cells = tuple(map(_positive, values.get("cell_voltages", ())))
        return Reading(
            voltage=voltage,
            current=current,
            soc=percentage(single.get("soc")),
            cell_voltages=cells,
            cell_min=_positive(single.get("cell_min")),
            cell_max=_positive(single.get("cell_max")),
            temperatures=values.get("temperatures", ()),
            cell_count=len(cells) or None,
            health_percent=percentage(single.get("health")) or None,
        )

    async def _values(self, field: Field) -> tuple[float | None, ...]:
        """Read a field alone: what lies between two fields may be refused, or be private."""
        words: list[int] = []
        for start in range(field.address, field.end, WORDS_PER_READ):
            block = Block(start, min(WORDS_PER_READ, field.end - start), Table(field.table))
            words += (await self.reader.read(block)).values()
        size = WORDS_OF_TYPE[field.data_type]
        return tuple(field.decode(words[at : at + size]) for at in range(0, len(words), size))


def _positive(volts: float | None) -> float | None:
    return volts if volts is not None and volts > 0 else None
