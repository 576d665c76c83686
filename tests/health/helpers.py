"""Simulated logs, and ways to feed them to a monitor."""

from dataclasses import replace
from functools import cache
from itertools import groupby
import json
from statistics import fmean

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import AlertChanged, Measurement, Method
from custom_components.battery_pack_health.health.sample import Period, Sample
from custom_components.battery_pack_health.health.spec import Chemistry, PackSpec
from simulator.home import START, Home
from simulator.pack import Pack
from simulator.sensors import Sensor, Sensors

HOUR = 3600
DAY = 24 * HOUR
LFP = PackSpec(chemistry=Chemistry.LFP, cells=4, rated_ah=100)
# Its voltage is a straight line, so tests can state a SoC exactly: see `linear_v`.
LINEAR = PackSpec(
    chemistry=Chemistry.CUSTOM, cells=1, rated_ah=40, cell_curve=((0, 3.0), (100, 4.0))
)


def linear_v(soc):
    return 3 + soc / 100


def samples_of(rows):
    return [
        Sample(r.time, r.voltage, r.current, (r.temperature,), r.soc, r.cell_voltages) for r in rows
    ]


def make_home(chemistry="lfp", health=0.9, offset=0.0, dead_band=0.0, pack=(), **home):
    cells = 6 if chemistry in ("agm", "flooded") else 4
    return Home(
        pack=Pack(chemistry, cells, 100, health=health, **dict(pack)),
        sensors=Sensors(current=Sensor(offset=offset, dead_band=dead_band, noise=0.03, decimals=2)),
        **home,
    )


@cache
def home_log(days=8, **settings):
    """Return a simulated home's samples, which must not be changed, and its true capacity."""
    home = make_home(**settings)
    return tuple(samples_of(home.rows(days))), home.pack.true_capacity_ah


def feed(monitor, samples):
    """Return the events that the samples cause."""
    events = []
    for sample in samples:
        if monitor.add(sample):
            events += monitor.take_events()
    return events


def replay(samples, spec=LFP):
    monitor = HealthMonitor(spec)
    feed(monitor, samples)
    return monitor


def snapshot(monitor):
    return monitor.snapshot(monitor.latest.time if monitor.latest else START)


def restarted(monitor, spec=None):
    stored = json.dumps(monitor.as_dict(), allow_nan=False)
    return HealthMonitor(spec or monitor.spec, json.loads(stored))


def of_kind(kind, events):
    return [event for event in events if isinstance(event, kind)]


def alert_changes(events):
    return [(event.alert, event.active) for event in of_kind(AlertChanged, events)]


def measure(monitor, day, capacity, sigma=1.0, method=Method.PARTIAL):
    """Enter a measurement, and return it as judged with the other events."""
    monitor.record_capacity(START + day * DAY, capacity, sigma, method)
    events = monitor.take_events()
    return of_kind(Measurement, events)[0], events


def holds(estimate, truth):
    return estimate.low <= truth <= estimate.high


class Script:
    """Writes a log by hand, one stretch at a time."""

    def __init__(self, step=60):
        self.time, self.step, self.samples = START, step, []

    def run(self, hours, current, volts, end_volts=None, **readings):
        count = round(hours * HOUR / self.step)
        for index in range(1, count + 1):
            self.time += self.step
            now_v = volts if end_volts is None else volts + (end_volts - volts) * index / count
            self.samples.append(Sample(self.time, now_v, current, **readings))
        return self

    def skip(self, hours):
        self.time += hours * HOUR
        return self


def statistics_of(samples, seconds):
    """Return what the recorder would keep of a log: means, with the lowest and highest."""
    periods = []
    for index, group in groupby(samples, lambda sample: (sample.time - 1) // seconds):
        rows = list(group)

        def column(name, rows=rows):
            return [value for row in rows if (value := getattr(row, name)) is not None]

        means = {n: fmean(c) for n in ("voltage", "current", "soc", "power") if (c := column(n))}
        ranges = {n: (min(c), max(c)) for n in ("voltage", "current", "soc") if (c := column(n))}
        cells = tuple(map(fmean, zip(*column("cell_voltages"), strict=True)))
        periods.append(
            replace(
                rows[-1],
                time=(index + 1) * seconds,
                cell_voltages=cells,
                period=Period(seconds, **ranges),
                **means,
            )
        )
    return periods
