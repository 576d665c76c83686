"""What `replay` costs per row, and how that grows with the log. Exits 1 if a target is missed."""

from collections import deque
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
import csv
from datetime import datetime
from functools import partial
import gzip
from io import StringIO
from itertools import islice
from pathlib import Path
from statistics import median
import sys
from tempfile import TemporaryDirectory
from time import process_time
import tracemalloc

from custom_components.battery_pack_health.cli import main as command
from custom_components.battery_pack_health.logs import open_log
from simulator.home import Home
from simulator.pack import Pack

from .report import report

SHORT_DAYS, LONG_DAYS = 8, 80
ROWS_A_DAY = 1440
GROWTH = LONG_DAYS // SHORT_DAYS
ROUNDS = 7  # the median counts, since other work on the machine slows some
MAX_ROW_RATIO = 7
MAX_TIME_GROWTH = 11
MAX_MEMORY_GROWTH = 1.25  # only the list of results may grow
# By name: the pack's cells, and how many of the log's columns are kept.
SHAPES = {"no cell columns": (4, 5), "16 cell columns": (16, 21)}


def read_with_csv(path: Path) -> None:
    """Read and convert every field, and no more."""
    with path.open(newline="", encoding="utf-8") as file:
        for row in islice(csv.reader(file), 1, None):
            datetime.fromisoformat(row[0]).timestamp()
            list(map(float, row[1:]))


def read_samples(path: Path) -> None:
    """Run the log reader without the science."""
    with open_log(path) as log:
        deque(log, maxlen=0)


def replay(path: Path, cells: int) -> None:
    """Run the whole command."""
    with redirect_stdout(StringIO()), redirect_stderr(StringIO()) as errors:
        pack = ["--chemistry", "lfp", "--cells", str(cells), "--rated-ah", "100"]
        if command(["replay", str(path), *pack, "--json"]):
            raise SystemExit(errors.getvalue())


def repeat(job: Callable[[], None]) -> None:
    """Make a short job last as long as the long one, so that a quiet moment favours neither."""
    for _ in range(GROWTH):
        job()


def cpu_seconds(*jobs: Callable[[], None]) -> list[float]:
    """Time some jobs in turns, so that all meet the same conditions."""

    def once(job: Callable[[], None]) -> float:
        start = process_time()
        job()
        return process_time() - start

    rounds = [[once(job) for job in jobs] for _ in range(ROUNDS)]
    return [median(times) for times in zip(*rounds, strict=True)]


def peak_megabytes(job: Callable[[], None]) -> float:
    """Return the most that Python had allocated during a job."""
    tracemalloc.start()
    job()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def write_logs(folder: Path, cells: int, columns: int) -> dict[str, Path]:
    """Write a simulated home's log, short and long, in order and as reversed gzip."""
    Home(pack=Pack(cells=cells, health=0.9)).write_log(folder / "home", LONG_DAYS)
    text = (folder / "home").read_text(encoding="utf-8")
    header, *rows = (",".join(line.split(",")[:columns]) + "\n" for line in text.splitlines())
    paths = {}
    for name, kept in ("short", rows[: SHORT_DAYS * ROWS_A_DAY]), ("long", rows):
        paths[name], paths[f"{name} reversed"] = folder / name, folder / f"{name}.gz"
        paths[name].write_text("".join([header, *kept]), encoding="utf-8")
        newest_first = "".join([header, *reversed(kept)]).encode()
        paths[f"{name} reversed"].write_bytes(gzip.compress(newest_first, 1))
    return paths


def measure(logs: dict[str, Path], cells: int) -> bool:
    """Measure one shape of log."""
    run = {name: partial(replay, path, cells) for name, path in logs.items()}
    baseline, reader, short, long = cpu_seconds(
        partial(repeat, partial(read_with_csv, logs["long"])),
        partial(read_samples, logs["long"]),
        partial(repeat, run["short"]),
        run["long"],
    )
    baseline, short = baseline / GROWTH, short / GROWTH
    csv_us, reader_us, all_us = (1e6 * s / LONG_DAYS / ROWS_A_DAY for s in (baseline, reader, long))
    detail = f"csv {csv_us:.2f}, reader {reader_us:.2f}, replay {all_us:.2f} µs a row"
    met = [
        report("per row, against csv", long / baseline, "x", MAX_ROW_RATIO, detail),
        report("time for ten times the log", long / short, "x", MAX_TIME_GROWTH, f"{long:.2f} s"),
    ]
    for title, suffix in (
        ("memory for ten times the log", ""),
        ("  newest first, gzip", " reversed"),
    ):
        small, large = (peak_megabytes(run[name + suffix]) for name in ("short", "long"))
        met.append(report(title, large / small, "x", MAX_MEMORY_GROWTH, f"{large:.1f} MB"))
    return all(met)


def main() -> int:
    """Measure every shape."""
    met = []
    for shape, (cells, columns) in SHAPES.items():
        print(f"{LONG_DAYS} simulated days, a row a minute, {shape}")
        with TemporaryDirectory() as folder:
            met.append(measure(write_logs(Path(folder), cells, columns), cells))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
