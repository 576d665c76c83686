"""How true the capacity and its 90 % band are, over simulated homes that are drawn from seeds."""

from argparse import ArgumentParser
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass
from itertools import repeat
from statistics import median
import sys
from typing import Any

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Snapshot
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health.spec import Chemistry, PackSpec
from simulator.fleet import FleetHome, Traits, simulate

HOMES = 200
DAYS = 30
HELD_PERCENT = (85, 97)  # more than this, and the band is wider than it need be
FLOORS = ((5, 15), (20, 25), (30, 35), (40, 50))


@dataclass(frozen=True, slots=True)
class Outcome:
    """What the monitor said of one home at the end of its log. Points are of the rating."""

    traits: Traits
    true_ah: float
    snapshot: Snapshot

    @property
    def held(self) -> bool:
        """Whether there is a band, and the truth is in it."""
        estimate = self.snapshot.estimate
        return estimate is not None and estimate.low <= self.true_ah <= estimate.high

    @property
    def error_points(self) -> float | None:
        """How far the figure is above the truth."""
        estimate = self.snapshot.estimate
        return 100 * (estimate.capacity - self.true_ah) / self.traits.rated_ah if estimate else None

    @property
    def half_width_points(self) -> float | None:
        """Half of the band's width."""
        estimate = self.snapshot.estimate
        return 50 * (estimate.high - estimate.low) / self.traits.rated_ah if estimate else None


@dataclass(frozen=True, slots=True)
class Score:
    """A group's figures. The last four are of the answered homes, and None without any."""

    homes: int
    answered_percent: float
    held_percent: float | None = None
    median_error_points: float | None = None
    worst_error_points: float | None = None
    median_half_width_points: float | None = None


def spec_of(home: FleetHome) -> PackSpec:
    """Return what the owner reads off the label."""
    traits = home.traits
    chemistry = Chemistry.LFP if traits.is_lfp else Chemistry.NMC
    return PackSpec(chemistry=chemistry, cells=traits.cells, rated_ah=traits.rated_ah)


def samples_of(home: FleetHome) -> Iterator[Sample]:
    """Yield the home's log."""
    log = home.log
    pack = (log.time, log.voltage, log.current, log.temperature, log.soc)
    columns: list[Iterable[Any]] = [
        repeat(None) if column is None else column.tolist()
        for column in (*pack, log.cell_voltages, log.cell_min, log.cell_max)
    ]
    for time, voltage, current, temperature, soc, cells, low, high in zip(*columns, strict=False):
        yield Sample(time, voltage, current, (temperature,), soc, tuple(cells or ()), low, high)


def judge(seed: int, days: int = DAYS, **overrides: Any) -> Outcome:
    """Feed one home to a new monitor. Any field of `Traits` can be given instead of drawn."""
    home = simulate(seed, days, **overrides)
    monitor = HealthMonitor(spec_of(home))
    for sample in samples_of(home):
        if monitor.add(sample):
            monitor.take_events()
    end = float(home.minutes[-1])
    return Outcome(home.traits, home.true_capacity_ah(end), monitor.snapshot(end))


def score(outcomes: Sequence[Outcome]) -> Score:
    """Sum up one or more homes."""
    errors = [abs(error) for each in outcomes if (error := each.error_points) is not None]
    widths = [width for each in outcomes if (width := each.half_width_points) is not None]
    if not errors:
        return Score(len(outcomes), 0.0)
    return Score(
        homes=len(outcomes),
        answered_percent=100 * len(errors) / len(outcomes),
        held_percent=100 * sum(each.held for each in outcomes) / len(errors),
        median_error_points=median(errors),
        worst_error_points=max(errors),
        median_half_width_points=median(widths),
    )


def _groups(outcomes: list[Outcome]) -> Iterator[tuple[str, list[Outcome]]]:
    yield "all", outcomes
    for name, lfp in (("LFP", True), ("NMC", False)):
        family = [each for each in outcomes if each.traits.is_lfp == lfp]
        yield name, family
        for low, high in FLOORS:
            group = [each for each in family if low <= each.traits.floor_percent <= high]
            yield f"  floor {low} to {high} %", group
    for kind in sorted({each.traits.chemistry for each in outcomes} - {"lfp"}):
        yield f"  {kind.upper()}", [each for each in outcomes if each.traits.chemistry == kind]


def _describe(outcome: Outcome) -> str:
    traits, verdict = outcome.traits, "no figure"
    if outcome.error_points is not None:
        verdict = f"{outcome.error_points:+.1f} ±{outcome.half_width_points:.1f} "
        verdict += "held" if outcome.held else "MISSED"
    values = " ".join(f"{name}={_short(value)}" for name, value in asdict(traits).items())
    truth = f"true {100 * outcome.true_ah / traits.rated_ah:.1f} %"
    return f"seed {traits.seed}: {verdict}, {truth}, {outcome.snapshot.status}\n    {values}"


def _short(value: object) -> str:
    if isinstance(value, tuple):
        return ",".join(map(_short, value))
    return f"{value:.4g}" if isinstance(value, float) else str(value)


def main() -> int:
    """Judge a range of seeds, and print the figures by chemistry and floor."""
    parser = ArgumentParser(prog="python -m benchmarks.homes", description=__doc__)
    parser.add_argument("--seeds", nargs=2, type=int, default=(1, HOMES), metavar=("FIRST", "LAST"))
    parser.add_argument("--days", type=int, default=DAYS)
    parser.add_argument("--list", action="store_true", help="show each home's error and traits")
    arguments = parser.parse_args()
    first, last = arguments.seeds
    if not 0 <= first <= last or arguments.days < 1:
        parser.error("the seeds must run upwards from 0 or more, and the days be at least 1")

    print(
        f"{last - first + 1} simulated homes after {arguments.days} days, in points of the rating"
    )
    outcomes = []
    for seed in range(first, last + 1):
        outcomes.append(judge(seed, arguments.days))
        if arguments.list:
            print(_describe(outcomes[-1]), flush=True)
    heads = ("answered %", "band held %", "median error", "worst error", "half-width")
    print(f"  {'':20}{'homes':>6}" + "".join(f"{head:>14}" for head in heads))
    for name, group in _groups(outcomes):
        if group:
            homes, *figures = asdict(score(group)).values()
            cells = ("-" if figure is None else f"{figure:.1f}" for figure in figures)
            print(f"  {name:20}{homes:6}" + "".join(f"{cell:>14}" for cell in cells))
    least, most = HELD_PERCENT
    met = least <= (score(outcomes).held_percent or 0) <= most
    print(f"  The band must hold the truth in {least} to {most} %: {'met' if met else 'MISSED'}")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
