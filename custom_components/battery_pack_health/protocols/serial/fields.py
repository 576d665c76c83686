"""Numbers and text from a frame's bytes, and telling a value from the lack of one."""

from dataclasses import replace

from ..reading import BadReplyError, Reading

# Wider than any working battery. An unplugged probe reads -60 °C, an unset field -273 °C.
PROBE_RANGE_C = (-50.0, 150.0)
# The largest shunt that speaks one of these protocols is rated for 6,000 A.
MAX_CURRENT_A = 10_000.0
# No stationary battery is above the low-voltage limit for direct current.
MAX_VOLTAGE = 1_500.0


class Fields:
    """Reads a payload from left to right, high byte first."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._at = 0

    @property
    def left(self) -> int:
        """How many bytes have not been read."""
        return len(self._data) - self._at

    def take(self, size: int) -> bytes:
        """Return the next bytes."""
        if size > self.left:
            raise BadReplyError("the reply is shorter than its layout")
        self._at += size
        return self._data[self._at - size : self._at]

    def byte(self) -> int:
        """Return one byte as it is."""
        return self.take(1)[0]

    def bits(self, size: int = 2) -> int:
        """Return an unsigned field as it is."""
        return int.from_bytes(self.take(size))

    def count(self, size: int = 2) -> int | None:
        """Return an unsigned number. All ones is how a BMS says that it has none, or too many."""
        raw = self.bits(size)
        return None if raw == 256**size - 1 else raw

    def unsigned(self, per_unit: int, size: int = 2, zero: int = 0) -> float | None:
        """Return a quantity that is sent in steps of 1 / `per_unit`, counted from `zero`."""
        raw = self.count(size)
        return None if raw is None else (raw - zero) / per_unit

    def signed(self, per_unit: int) -> float | None:
        """Return a 16-bit quantity. At either end of its range it has overflowed."""
        raw = int.from_bytes(self.take(2), signed=True)
        return None if abs(raw) >= 0x7FFF else raw / per_unit

    def cells(self, count: int) -> tuple[float | None, ...]:
        """Return voltages that are sent in mV."""
        return tuple(self.unsigned(1000) for _ in range(count))

    def temperatures(self, count: int, zero: int = 2731) -> tuple[float | None, ...]:
        """Return temperatures that are sent in tenths of a kelvin."""
        return tuple(self.unsigned(10, zero=zero) for _ in range(count))


def text(data: bytes) -> str | None:
    """Return padded ASCII text, or None if it is blank or is not text."""
    words = data.strip(b" \0").decode("latin-1")
    return words if words and words.isascii() and words.isprintable() else None


def percent(part: float | None, whole: float | None) -> float | None:
    """Return a state of charge for the protocols that carry none."""
    return round(100 * part / whole, 1) if part is not None and whole else None


def without_placeholders(reading: Reading) -> Reading:
    """Drop what a BMS sends in place of a measurement, as it does while it wakes.

    Whether a real measurement suits the pack is for the health code to judge.
    """
    if not _within(reading.voltage, 0, MAX_VOLTAGE):
        # The zeros that come with 0 V would pass for an empty pack at rest at 0 °C.
        reading = replace(
            reading, voltage=None, current=None, soc=None, remaining_ah=None, temperatures=()
        )
    return replace(
        reading,
        current=_within(reading.current, -MAX_CURRENT_A, MAX_CURRENT_A),
        soc=_within(reading.soc, 0, 100),
        cell_voltages=tuple(volts or None for volts in reading.cell_voltages),
        cell_min=reading.cell_min or None,
        cell_max=reading.cell_max or None,
        temperatures=tuple(_within(probe, *PROBE_RANGE_C) for probe in reading.temperatures),
        cell_count=reading.cell_count or None,
        full_ah=reading.full_ah or None,
        design_ah=reading.design_ah or None,
        health_percent=reading.health_percent or None,
    )


def _within(value: float | None, low: float, high: float) -> float | None:
    return value if value is not None and low <= value <= high else None
