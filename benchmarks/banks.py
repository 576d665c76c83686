"""Accuracy on seeded banks under a true shunt: the whole, each pack, and each pack's gain."""

from itertools import chain
from random import Random
from statistics import fmean
import sys

from custom_components.battery_pack_health.health.bank import Bank, PackState
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Estimate
from custom_components.battery_pack_health.health.spec import Chemistry, PackSpec
from demo.past import live_as_bank, members_of
from simulator import bank as simulated
from simulator.home import Home
from simulator.pack import Pack
from simulator.sensors import Sensor, Sensors

from .report import report

BANKS, DAYS, RATED_AH = 16, 10, 100
MAX_OUTSIDE_PERCENT = 10
MAX_GAIN_POINTS = 1  # what the whole's band allows for the current's scale

type Miss = tuple[float, bool]  # how far off, in points, and whether outside the band


def _miss(estimate: Estimate | None, truth: float, rated_ah: float) -> Miss:
    if estimate is None:
        raise RuntimeError("a pack was not measured")
    points = 100 * abs(estimate.capacity - truth) / rated_ah
    return points, not estimate.low <= truth <= estimate.high


def _one_bank(seed: int) -> tuple[Miss, list[Miss], list[Miss], float, bool]:
    random, chemistry = Random(seed), Chemistry.LFP if seed % 4 else Chemistry.NMC
    packs = [
        Pack(chemistry.value, 4, RATED_AH, health=random.uniform(0.78, 1), seed=10 * seed + index)
        for index in range(random.randint(2, 4))
    ]
    meters = [
        Sensor(
            gain=random.gauss(1, 0.04),
            offset=random.gauss(0, 0.05),
            dead_band=random.choice([0, 0.3, 0.7]),
            noise=0.05,
            decimals=1,
        )
        for _ in packs
    ]
    wired = simulated.Bank(packs)
    wired.cable_ohms = [random.uniform(0.0005, 0.003) for _ in packs]
    depth = random.uniform(0.75, 0.93)
    home = Home(pack=wired, step_seconds=300, depth_of_discharge=depth, seed=seed)
    spec = PackSpec(chemistry=chemistry, cells=4, rated_ah=RATED_AH)
    monitors, bank = [HealthMonitor(spec) for _ in packs], Bank(len(packs), reference=True)
    rows = simulated.bank_rows(home, wired, [Sensors(current=meter) for meter in meters], DAYS)
    seen = live_as_bank(bank, monitors, rows)

    whole = bank.snapshot(home.time, members_of(monitors, home.time))
    each, gains, by_gains_ah = [], [], 0.0
    for monitor, pack, meter in zip(monitors, packs, meters, strict=True):
        now = monitor.snapshot(home.time)
        each.append(_miss(now.estimate, pack.true_capacity_ah, RATED_AH))
        by_gains_ah += pack.true_capacity_ah * (meter.gain / (now.current_gain or 1.0) - 1)
        error = abs((now.current_gain or 1.0) - meter.gain)
        gains.append((100 * error, error > (now.current_gain_margin or 0.0)))
    total = _miss(whole.estimate, wired.true_capacity_ah, wired.rated_ah)
    return total, each, gains, 100 * abs(by_gains_ah) / wired.rated_ah, seen != {PackState.OK}


def main() -> int:
    """Live through every bank."""
    print(f"{BANKS} simulated banks, after {DAYS} days")
    wholes, packs, gains, by_gains, noticed = zip(*map(_one_bank, range(BANKS)), strict=True)
    met = [
        report("worst that the gains leave in a whole", max(by_gains), "pt", MAX_GAIN_POINTS, ""),
        report("healthy banks with a notice", sum(noticed), "", 0, ""),
    ]
    for name, misses in (("whole", wholes), ("pack", [*chain(*packs)]), ("gain", [*chain(*gains)])):
        errors, outside = zip(*misses, strict=True)
        detail = f"of {len(errors)}; mean error {fmean(errors):.1f}, worst {max(errors):.1f} points"
        share = 100 * fmean(outside)
        met.append(report(f"{name} outside its band", share, "%", MAX_OUTSIDE_PERCENT, detail))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
