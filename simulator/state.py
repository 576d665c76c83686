"""What a simulated BMS knows of its pack."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True, kw_only=True)
class PackState:
    """V, A (positive when charging), %, Ah and °C. The defaults are a resting 16-cell LFP pack."""

    cell_voltages: tuple[float, ...] = (3.3,) * 16
    current: float = 0.0
    soc: float = 60.0
    temperatures: tuple[float, ...] = (21.0, 22.0)
    rated_ah: float = 100.0
    cycles: int = 12
    claimed_health: float = 100.0

    @property
    def voltage(self) -> float:
        """The pack's voltage."""
        return sum(self.cell_voltages)
