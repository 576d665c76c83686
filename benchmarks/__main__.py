"""Run the benchmarks named, or all of them. The exit status is 1 if any target is missed."""

from argparse import ArgumentParser
import subprocess
import sys

BENCHMARKS = (
    "updates",
    "imports",
    "cards",
    "replay",
    "fits",
    "recorder",
    "ten_years",
    "history",
    "homes",
    "cells",
    "banks",
)


def main() -> int:
    """Give each benchmark a process of its own, since some replace the clock."""
    parser = ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", choices=BENCHMARKS)
    missed = [
        name
        for name in parser.parse_args().names or BENCHMARKS
        if subprocess.call([sys.executable, "-m", f"{__package__}.{name}"])
    ]
    print(f"Missed or failed: {', '.join(missed)}" if missed else "Every target is met.")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
