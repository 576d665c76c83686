"""A home's pack under calibration, with a partner that can take the house over."""

from collections.abc import Callable, Collection
from math import inf
from random import Random
from typing import override

from simulator.pack import Pack

from .rig import Rig

BENCH_ROLES = (
    *("contact", "contact_closed", "load", "load_current", "load_cutoff"),
    *("supply", "supply_voltage", "supply_current", "supply_trip"),
)
INVERTER_ROLES = ("charge_limit", "discharge_limit")
GUIDED = BENCH_ROLES + INVERTER_ROLES  # pass as `without` for a home with no controls

BASE_LOAD_C = 0.05
APPLIANCE_C = (0.0, 0.0, 0.05, 0.1, 0.2, 0.45)
APPLIANCE_SECONDS = 300


def household(rated_ah: float, seed: int = 0) -> Callable[[float], float]:
    """Return a home's draw in A at each second: a base load, and appliances that come and go."""

    def draw_a(seconds: float) -> float:
        random = Random(f"{seed}/{seconds // APPLIANCE_SECONDS}")
        return rated_ah * (BASE_LOAD_C + random.choice(APPLIANCE_C))

    return draw_a


class PairRig(Rig):
    """The house draws on the pack while its contact is closed, and else on the partner.

    The partner is kept up by the sun or the grid, so it stays at `partner_volts`.
    """

    def __init__(
        self,
        chemistry: str = "lfp",
        cells: int = 16,
        rated_ah: float = 100.0,
        *,
        health: float = 0.9,
        without: Collection[str] = (),
        seed: int = 0,
    ) -> None:
        """Make a full pack, in a house that draws nothing until `house_a` is set."""
        super().__init__(without, contact=True, charge_limit=rated_ah, discharge_limit=rated_ah)
        self.pack = Pack(chemistry, cells, rated_ah, health=health, soc=1.0, seed=seed)
        for cell in self.pack.cells:
            cell.soc = 1.0
        self.pack.step(0.0, 1.0)
        self.house_a: Callable[[float], float] = lambda _: 0.0  # negative for spare solar power
        self.partner_volts = cells * self.pack.chemistry.charge_v
        self.partner_ready = True
        self.reserve = True
        self.seconds = 0.0

    @override
    def _terminal_voltage(self) -> float:
        return self.pack.voltage

    @override
    def _sensors(self) -> dict[str, float]:
        return {
            "voltage": self.pack.voltage,
            "cell_min": min(self.pack.cell_voltages),
            "cell_max": max(self.pack.cell_voltages),
            "partner_voltage": self.partner_volts,
            "partner_ready": self.partner_ready,
            "reserve": self.reserve,
            "contact_closed": self.controls["contact"],
        }

    @override
    def _step(self, seconds: float) -> None:
        pack, controls = self.pack, self.controls
        wanted_a = self._bench_current(
            lambda amps: sum(cell.voltage_at(amps, seconds) for cell in pack.cells)
        )
        limit_volts = inf
        if controls["contact"]:
            house_a = min(self.house_a(self.seconds), controls["discharge_limit"])
            wanted_a -= max(house_a, -controls["charge_limit"])
            limit_volts = len(pack.cells) * pack.chemistry.charge_v if house_a < 0 else inf
        self.current = pack.step(wanted_a, seconds, limit_volts if wanted_a > 0 else None)
        self.seconds += seconds
