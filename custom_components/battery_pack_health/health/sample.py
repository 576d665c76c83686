"""One moment of a pack, as every source reports it."""

from dataclasses import dataclass


@dataclass(slots=True)
class Sample:
    """Raw readings in V, A, W, °C and %. Current and power are positive when charging.

    None means not known now, so a sample with only a time says that the source was lost.
    """

    time: float  # POSIX seconds
    voltage: float | None = None
    current: float | None = None
    temperatures: tuple[float | None, ...] = ()  # battery probes, in the order of the cells
    soc: float | None = None  # the BMS's own
    cell_voltages: tuple[float | None, ...] = ()
    cell_min: float | None = None
    cell_max: float | None = None
    switched_on: bool | None = None
    # For closed systems. Where a voltage is known, sources turn power into current instead.
    power: float | None = None
    charged_kwh: float | None = None  # running counters, which may reset or jump
    discharged_kwh: float | None = None
    # Set where the readings are means over a period that ends at `time`, not point values.
    period: Period | None = None


@dataclass(frozen=True, slots=True)
class Period:
    """What the recorder's statistics keep of an interval besides its means."""

    seconds: float
    voltage: tuple[float, float] | None = None  # lowest, highest
    current: tuple[float, float] | None = None
    soc: tuple[float, float] | None = None
    cell_min: float | None = None  # the lowest that any cell was
    cell_max: float | None = None
