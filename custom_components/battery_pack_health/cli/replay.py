"""`battery-pack-health replay`: the integration's science, run over log files or diagnostics."""

from argparse import ArgumentParser, Namespace, _SubParsersAction
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice
import json
import sys
from time import monotonic

from ..health.monitor import HealthMonitor
from ..health.results import Event
from ..health.spec import PackSpec
from ..logs import Log, LogError, open_log
from ..logs.evidence import is_diagnostics, read_evidence
from . import report_file
from .refit import refit
from .replay_options import add_arguments, log_options, pack_spec, turns_sign, with_remedy
from .replay_report import Outcome, as_json, summary

BATCH_SAMPLES = 1000  # between two looks at the clock
QUIET_SECONDS = 1.0  # a short run needs no progress


def add_parser(subparsers: _SubParsersAction[ArgumentParser]) -> None:
    """Add the command."""
    purpose = "work out a battery's capacity and health from a log file"
    parser = subparsers.add_parser("replay", help=purpose, description=f"{purpose.capitalize()}.")
    add_arguments(parser, "one pack's logs (CSV, gzip, zip or xlsx), or its diagnostics")
    report_file.add_arguments(parser)
    parser.set_defaults(run=lambda args: _run(parser, args))


def replay(log: Log, spec: PackSpec, on_progress: Callable[[float], None]) -> Outcome:
    """Feed every sample to a new monitor."""
    monitor = HealthMonitor(spec)
    events: list[Event] = []
    samples, add = iter(log), monitor.add
    count, first, last = 0, 0.0, 0.0
    while batch := list(islice(samples, BATCH_SAMPLES)):
        for sample in batch:
            if add(sample):
                events += monitor.take_events()
        first, last = first if count else batch[0].time, batch[-1].time
        count += len(batch)
        on_progress(log.progress)
    monitor.conclude()
    snapshot = monitor.snapshot(last)
    events += monitor.take_events()
    return Outcome(spec, count, first, last, log.columns, log.notes, events, snapshot, monitor)


class Progress:
    """Shows the share done on standard error: in place on a terminal, else in tenths."""

    def __init__(self) -> None:
        self._from = monotonic() + QUIET_SECONDS
        self._in_place = sys.stderr.isatty()
        self._shown: int | None = None

    def show(self, share: float) -> None:
        """Show it, if it has moved on."""
        percent = int(share * 100) if self._in_place else int(share * 10) * 10
        if percent != self._shown and monotonic() >= self._from:
            self._shown = percent
            print(f"Reading: {percent} %", end="\r" if self._in_place else "\n", file=sys.stderr)

    def clear(self) -> None:
        """Take it off the terminal."""
        if self._in_place and self._shown is not None:
            print(" " * len("Reading: 100 %"), end="\r", file=sys.stderr)


def _run(parser: ArgumentParser, args: Namespace) -> int:
    read = _refit if len(args.log) == 1 and is_diagnostics(args.log[0]) else _replay
    try:
        with _as_usage_error(parser):
            report_file.check(args)
        outcome = read(parser, args)
    except LogError as error:
        place = f"{args.log[0]}: " if len(args.log) == 1 else ""
        print(place + with_remedy(error), file=sys.stderr)
        return 1
    written = report_file.write(args, outcome) if args.report else True
    print(json.dumps(as_json(outcome), indent=1) if args.json else summary(outcome))
    return 0 if written else 1


def _replay(parser: ArgumentParser, args: Namespace) -> Outcome:
    with _as_usage_error(parser):
        spec, options = pack_spec(args), log_options(args)
    progress = Progress()
    try:
        with open_log(args.log, options, spec) as log:
            return replay(log, spec, progress.show)
    finally:
        progress.clear()


def _refit(parser: ArgumentParser, args: Namespace) -> Outcome:
    evidence = read_evidence(args.log[0])
    with _as_usage_error(parser):
        spec, turn_sign = pack_spec(args, evidence.spec), turns_sign(args)
    return refit(evidence, spec, turn_sign=turn_sign)


@contextmanager
def _as_usage_error(parser: ArgumentParser) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        parser.error(str(error))
