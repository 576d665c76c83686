"""The ways in which sensors and their links spoil a true reading."""

from dataclasses import dataclass, field, replace
from random import Random

type Spans = tuple[tuple[float, float], ...]  # (from, until) in POSIX seconds


@dataclass(frozen=True, slots=True)
class Row:
    """One line of a log, in POSIX seconds, V, A (positive when charging), °C and %."""

    time: float
    voltage: float
    current: float
    temperature: float
    soc: float
    cell_voltages: tuple[float, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Sensor:
    """One channel's faults. The default is perfect."""

    offset: float = 0.0
    gain: float = 1.0
    noise: float = 0.0  # standard deviation
    dead_band: float = 0.0  # anything smaller reads as zero
    decimals: int = 6
    spike_chance: float = 0.0
    spike: float = 65535.0

    def read(self, true: float, random: Random) -> float:
        """Return what the sensor shows."""
        if self.spike_chance and random.random() < self.spike_chance:
            return self.spike
        value = true * self.gain + self.offset + (random.gauss(0, self.noise) if self.noise else 0)
        return 0.0 if abs(value) < self.dead_band else round(value, self.decimals)


@dataclass(slots=True, kw_only=True)
class Sensors:
    """A pack's instruments. The defaults are those of a decent BMS."""

    voltage: Sensor = field(default=Sensor(noise=0.004, decimals=2))
    current: Sensor = field(default=Sensor(noise=0.03, decimals=2))
    temperature: Sensor = field(default=Sensor(decimals=1))
    soc: Sensor = field(default=Sensor(decimals=0))
    cell: Sensor = field(default=Sensor(decimals=3))
    gaps: Spans = ()  # nothing is logged
    frozen: Spans = ()  # the last row is repeated, as with a pulled cable
    _last: Row | None = field(default=None, init=False)

    def read(self, true: Row, random: Random) -> Row | None:
        """Return the row as logged, or None in a gap."""
        if _within(true.time, self.gaps):
            return None
        if self._last and _within(true.time, self.frozen):
            return replace(self._last, time=true.time)
        self._last = Row(
            true.time,
            self.voltage.read(true.voltage, random),
            self.current.read(true.current, random),
            self.temperature.read(true.temperature, random),
            self.soc.read(true.soc, random),
            tuple([self.cell.read(volts, random) for volts in true.cell_voltages]),
        )
        return self._last


def _within(time: float, spans: Spans) -> bool:
    return any(start <= time < end for start, end in spans)
