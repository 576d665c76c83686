"""Ways in which a log gets damaged. Each takes samples and a seeded Random."""

from dataclasses import replace

from .helpers import DAY, HOUR


def _stretches(samples, random, count=6):
    """Yield (from, until) in rows, from a few minutes to half a day long."""
    for _ in range(count):
        start = random.randrange(1, len(samples) - 1)
        rows = round(300 * 144 ** random.random() / (samples[1].time - samples[0].time))
        yield start, min(len(samples), start + max(1, rows))


def gaps(samples, random):
    lost = {i for start, end in _stretches(samples, random) for i in range(start, end)}
    return [sample for index, sample in enumerate(samples) if index not in lost]


def _stuck(samples, random, *names):
    damaged = list(samples)
    for start, end in _stretches(samples, random):
        held = {name: getattr(damaged[start], name) for name in names}
        damaged[start:end] = [replace(sample, **held) for sample in damaged[start:end]]
    return damaged


def frozen(samples, random):
    return _stuck(
        samples, random, "voltage", "current", "soc", "cell_voltages", "cell_min", "cell_max"
    )


def frozen_voltage(samples, random):
    return _stuck(samples, random, "voltage", "cell_voltages", "cell_min", "cell_max")


def frozen_current(samples, random):
    return _stuck(samples, random, "current")


def spikes(samples, random):
    damaged = list(samples)
    for index in random.sample(range(len(samples)), len(samples) // 200):
        sample, factor = samples[index], random.choice((0, 0.75, 0.9, 0.97, 1.04, 1.1, 100))
        spike = random.choice(
            (
                {"voltage": sample.voltage * factor},
                {"cell_voltages": tuple(volts * factor for volts in sample.cell_voltages)},
                {"current": random.choice((-400, -150, 150, 400, 6553.5, 2147483))},
                {"soc": random.choice((0, 100, 2500))},
                {"temperatures": (random.choice((-40, 85, 250)),)},
            )
        )
        damaged[index] = replace(sample, **spike)
    return damaged


def dead_band(samples, random):
    band = random.uniform(0.01, 0.06) * max(sample.current for sample in samples) * 2
    return [replace(s, current=0.0) if abs(s.current) < band else s for s in samples]


def thinned(samples, random):
    return list(samples[:: random.choice((3, 5, 10, 15, 25, 60))])


def repeated(samples, random):
    damaged = list(samples)
    for start, end in _stretches(samples, random):
        damaged[end:end] = damaged[start:end]
    return [copy for sample in damaged for copy in [sample] * random.choice((1, 1, 2))]


def swapped(samples, random):
    damaged = list(samples)
    for index in random.sample(range(5, len(samples)), len(samples) // 50):
        other = index - random.randint(1, 5)
        damaged[index], damaged[other] = damaged[other], damaged[index]
    return damaged


def flipped(samples, random):
    start = random.choice((0, random.randrange(len(samples))))
    return [*samples[:start], *(replace(s, current=-s.current) for s in samples[start:])]


def clock_jumps(samples, random):
    damaged = list(samples)
    for start, _ in _stretches(samples, random, 4):
        jump = random.choice((-HOUR, HOUR, -600, 600, -3 * DAY, 3 * DAY))
        damaged[start:] = [replace(s, time=s.time + jump) for s in damaged[start:]]
    return damaged


KINDS = (
    gaps,
    frozen,
    frozen_voltage,
    frozen_current,
    spikes,
    dead_band,
    thinned,
    repeated,
    swapped,
    flipped,
    clock_jumps,
)
