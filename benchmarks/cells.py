"""How often a faulty cell is named rightly, over simulated packs that are drawn from seeds."""

from argparse import ArgumentParser
from collections.abc import Sequence
from dataclasses import dataclass
from random import Random
from statistics import mean, median
import sys

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import CellHealth, Finding
from simulator.fleet import Fault, FleetHome, Traits, simulate
from simulator.fleet.traits import draw

from .homes import DAYS, samples_of, spec_of

PACKS = 150
NAMED_PERCENT, FALSE_PERCENT = 90, 2
KINDS = (
    None,
    Finding.WEAK,
    Finding.UNBALANCED,
    None,
    Finding.SELF_DISCHARGE,
    Finding.HIGH_RESISTANCE,
)


@dataclass(frozen=True, slots=True)
class Outcome:
    """What the monitor said of one pack's cells at the end of its log."""

    traits: Traits
    cells: tuple[CellHealth, ...]
    true_ah: list[float]

    @property
    def kind(self) -> Finding | None:
        """What is really wrong."""
        return KINDS[self.traits.seed % len(KINDS)]

    @property
    def found(self) -> dict[int | None, Finding]:
        """The findings by the cell's number."""
        return {cell.number: cell.finding for cell in self.cells if cell.finding}

    @property
    def right(self) -> bool:
        """Whether the faulty cell has its finding, and no other cell has any."""
        fault = self.traits.fault
        return self.found == ({fault.cell + 1: self.kind} if fault else {})


def fault_of(seed: int) -> Fault | None:
    """Draw the fault of a seed's pack. Two packs in six have none."""
    traits, random = draw(seed), Random(f"fault {seed}")
    cell = random.randrange(traits.cells)
    match KINDS[seed % len(KINDS)]:
        case Finding.WEAK:
            percent = random.uniform(12, 30)
            if traits.is_lfp and random.random() < 0.5:
                share_left = traits.health_percent / traits.new_health_percent
                return Fault(cell=cell, lithium_loss_percent=percent * share_left)
            return Fault(cell=cell, capacity_loss_percent=percent)
        case Finding.UNBALANCED:
            side = random.choice((1, 1, 1, -1))
            return Fault(cell=cell, imbalance_percent=side * random.uniform(7, 20))
        case Finding.SELF_DISCHARGE:
            return Fault(cell=cell, self_discharge_percent_per_day=random.uniform(0.15, 0.6))
        case Finding.HIGH_RESISTANCE:
            own_ohm = (traits.ohmic_drop_v + traits.slow_drop_v) / traits.rated_ah
            return Fault(cell=cell, joint_ohm=random.uniform(1, 4) * own_ohm)
    return None


def home_of(seed: int, days: int = DAYS) -> FleetHome:
    """Return a seed's home, with its fault and with every cell's voltage logged."""
    return simulate(seed, days, fault=fault_of(seed), cell_report="all")


def judge(seed: int, days: int = DAYS) -> Outcome:
    """Feed one pack to a new monitor."""
    home = home_of(seed, days)
    monitor = HealthMonitor(spec_of(home))
    for sample in samples_of(home):
        if monitor.add(sample):
            monitor.take_events()
    return Outcome(
        home.traits,
        monitor.snapshot(float(home.minutes[-1])).cells,
        home.cell_capacities_ah.tolist(),
    )


def _capacities(outcomes: Sequence[Outcome]) -> str:
    """Say how often the cells' bands hold, and how true the weak cells' deficits are."""
    held, errors = [], []
    for each in outcomes:
        for cell, true_ah in zip(each.cells, each.true_ah, strict=False):
            if cell.low_ah is not None:
                held.append(cell.low_ah <= true_ah <= (cell.high_ah or true_ah))
            if cell.finding is Finding.WEAK and cell.deficit_percent is not None:
                errors.append(
                    abs(cell.deficit_percent - 100 * (1 - true_ah / median(each.true_ah)))
                )
    return (
        f"  {100 * mean(held or [0]):.1f} % of {len(held)} cells' bands hold the truth. "
        f"A weak cell's deficit is {median(errors or [0]):.1f} points off, "
        f"at worst {max(errors, default=0):.1f}"
    )


def _row(name: str, group: Sequence[Outcome]) -> str:
    right = sum(each.right for each in group)
    silent = sum(not each.right and not each.found for each in group)
    return f"  {name:22}{len(group):6}{right:8}{silent:8}{len(group) - right - silent:8}"


def main() -> int:
    """Judge a range of seeds, and print the figures by fault and chemistry."""
    parser = ArgumentParser(prog="python -m benchmarks.cells", description=__doc__)
    parser.add_argument("--seeds", nargs=2, type=int, default=(1, PACKS), metavar=("FIRST", "LAST"))
    first, last = parser.parse_args().seeds
    if first < 0 or last - first + 1 < len(KINDS):
        parser.error(f"the seeds must run upwards from 0 or more, and be at least {len(KINDS)}")

    print(f"{last - first + 1} simulated packs after {DAYS} days")
    outcomes = [judge(seed) for seed in range(first, last + 1)]
    print(f"  {'':22}{'packs':>6}{'right':>8}{'silent':>8}{'wrong':>8}")
    for kind in (*Finding, None):
        for name, lfp in (("LFP", True), ("NMC", False)):
            group = [each for each in outcomes if (each.kind, each.traits.is_lfp) == (kind, lfp)]
            print(_row(f"{kind or 'healthy'}, {name}", group))
    for each in outcomes:
        if not each.right:
            found = ", ".join(f"cell {number} {what}" for number, what in each.found.items())
            print(f"  seed {each.traits.seed}, {each.kind or 'healthy'}: {found or 'nothing'}")
    print(_capacities(outcomes))
    faulty = [each.right for each in outcomes if each.kind]
    healthy = [each.right for each in outcomes if not each.kind]
    named, false = 100 * sum(faulty) / len(faulty), 100 * healthy.count(False) / len(healthy)
    met = named >= NAMED_PERCENT and false <= FALSE_PERCENT
    print(
        f"  {named:.1f} % of faults named (at least {NAMED_PERCENT}), {false:.1f} % of healthy "
        f"packs with a finding (at most {FALSE_PERCENT}): {'met' if met else 'MISSED'}"
    )
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
