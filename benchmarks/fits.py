"""What the fits of a 16-cell pack cost a day, off the event loop. Exits 1 if that is too much."""

from collections import Counter
import sys
from time import process_time

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.units import DAY
from simulator.fleet import simulate

from .homes import samples_of, spec_of
from .report import report

DAYS = 60  # long enough to fill all the evidence that a fit reads
MAX_MS_A_DAY = 50


def main() -> int:
    """Time the fits of an LFP and an NMC home, day by day."""
    met = []
    for chemistry in "lfp", "nmc811":
        print(f"{DAYS} simulated days of 16 {chemistry} cells, each with its voltage")
        home = simulate(1, days=DAYS, chemistry=chemistry, cells=16, cell_report="all")
        monitor = HealthMonitor(spec_of(home), defer_fits=True)
        microseconds: Counter[float] = Counter()
        for sample in samples_of(home):
            monitor.add(sample)
            while fit := monitor.next_fit():
                start = process_time()
                result = fit()
                microseconds[sample.time // DAY] += round(1e6 * (process_time() - start))
                monitor.apply(result)
        detail = f"{max(microseconds.values()) / 1000:.0f} ms on the dearest day"
        met.append(
            report("fits a day", microseconds.total() / 1000 / DAYS, "ms", MAX_MS_A_DAY, detail)
        )
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
