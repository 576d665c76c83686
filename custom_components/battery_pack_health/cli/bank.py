"""`battery-pack-health bank`: packs in parallel, each from its own log, perhaps under a shunt."""

from argparse import ArgumentParser, Namespace, _SubParsersAction
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import asdict, dataclass, field, replace
from heapq import merge
import json
from pathlib import Path
import sys
from typing import Any

from ..health.bank import Bank, BankSnapshot, Member, PackState, Reference
from ..health.monitor import HealthMonitor
from ..health.results import Estimate, Event
from ..health.sample import Sample
from ..health.spec import PackSpec
from ..logs import Log, LogError, LogOptions, open_log
from .replay import Progress
from .replay_options import add_arguments, log_options, pack_spec, with_remedy
from .replay_report import LABEL_WIDTH, Outcome, as_json, estimate_json, iso

STATES = {
    PackState.OK: "",
    PackState.LOW_SHARE: "not pulling its weight: check its cables, fuse and terminals",
    PackState.DROPPED_OUT: "dropped out: check its BMS, breaker and fuse",
    PackState.NO_READINGS: "no readings at the end",
}
REFERENCES = {
    Reference.NONE: "none, so each pack's current is taken as it reads",
    Reference.NO_READINGS: "no readings at the end",
    Reference.LEARNING: "too little has flowed while it and every pack were logged",
    Reference.CORRECTING: "corrects each pack's current",
    Reference.DISAGREES: "not used, as it does not carry the sum of these packs' currents",
}


class _FileError(Exception):
    """A log's fault, with its name."""


@dataclass(slots=True)
class _Pack:
    """One pack's replay, while it is under way."""

    log: Log
    monitor: HealthMonitor
    events: list[Event] = field(default_factory=list)
    samples: int = 0
    start: float = 0.0
    end: float = 0.0

    def add(self, sample: Sample) -> None:
        self.start, self.end = self.start if self.samples else sample.time, sample.time
        self.samples += 1
        if self.monitor.add(sample):
            self.events += self.monitor.take_events()

    def member(self, now: float) -> Member:
        spec = self.monitor.spec
        return Member(spec.rated_ah, self.monitor.snapshot(now), spec.reserve_percent)

    def outcome(self) -> Outcome:
        return Outcome(
            self.monitor.spec,
            self.samples,
            self.start,
            self.end,
            self.log.columns,
            self.log.notes,
            self.events + self.monitor.take_events(),
            self.monitor.snapshot(self.end),
            self.monitor,
        )


class _BankReplay:
    """Feeds all the logs, in the order of time, to their monitors and to the bank."""

    def __init__(self, packs: list[_Pack], *, reference: bool) -> None:
        self.packs, self._bank = packs, Bank(len(packs), reference=reference)
        self.estimates: list[Estimate] = []
        self.changes: list[tuple[float, int, PackState]] = []
        self._states = [PackState.OK] * len(packs)

    def run(self, streams: list[Iterator[tuple[int, Sample]]], progress: Progress) -> BankSnapshot:
        bank, packs, now = self._bank, self.packs, 0.0
        for index, sample in merge(*streams, key=lambda pair: pair[1].time):
            now = sample.time
            if bank.is_due(now):
                self._review(now)
                progress.show(packs[0].log.progress)
            if index == len(packs):
                bank.add_reference(sample)
            else:
                packs[index].add(sample)
                bank.add(index, packs[index].monitor.latest or sample)
        for pack in packs:
            pack.monitor.conclude()
        return self._review(now)

    def _review(self, now: float) -> BankSnapshot:
        members = [pack.member(now) for pack in self.packs]
        self._bank.review(now, members)
        pairs = zip(self.packs, self._bank.gains, strict=False)
        if sum(pack.monitor.correct_gain(gain, now) for pack, gain in pairs):
            members = [pack.member(now) for pack in self.packs]
        whole = self._bank.snapshot(now, members)
        if whole.estimate and (not self.estimates or whole.estimate.time > self.estimates[-1].time):
            self.estimates.append(whole.estimate)
        for index, part in enumerate(whole.parts):
            if part.state is not self._states[index]:
                self._states[index] = part.state
                self.changes.append((now, index, part.state))
        return whole


def add_parser(subparsers: _SubParsersAction[ArgumentParser]) -> None:
    """Add the command."""
    purpose = "work out what packs in parallel hold, and how they share the current"
    parser = subparsers.add_parser("bank", help=purpose, description=f"{purpose.capitalize()}.")
    add_arguments(parser, "one log for each pack. The options describe one pack", closed=False)
    parser.add_argument(
        "--shunt", type=Path, metavar="LOG", help="of a sensor that carries all their current"
    )
    parser.set_defaults(run=lambda args: _run(parser, args))


def _run(parser: ArgumentParser, args: Namespace) -> int:
    try:
        spec, options = pack_spec(args), log_options(args)
        _check(args)
    except ValueError as error:
        parser.error(str(error))
    progress = Progress()
    try:
        with ExitStack() as files:
            replay, streams = _open(files, args, spec, options)
            whole = replay.run(streams, progress)
            outcomes = [pack.outcome() for pack in replay.packs]
    except _FileError as error:
        progress.clear()
        print(error, file=sys.stderr)
        return 1
    progress.clear()
    if args.json:
        print(json.dumps(_as_json(replay, whole, outcomes), indent=1))
    else:
        print("\n".join(_summary(whole, outcomes, args.log)))
    return 0


def _check(args: Namespace) -> None:
    paths = [path.resolve() for path in (*args.log, args.shunt) if path]
    if len(set(paths)) < len(paths):
        raise ValueError("the same log is given twice")
    if args.shunt and args.current_gain:
        raise ValueError("give either --shunt or --current-gain")


def _open(
    files: ExitStack, args: Namespace, spec: PackSpec, options: LogOptions
) -> tuple[_BankReplay, list[Iterator[tuple[int, Sample]]]]:
    specs = dict.fromkeys(args.log, spec)
    if args.shunt:
        specs[args.shunt] = replace(spec, rated_ah=spec.rated_ah * len(args.log))
    logs = {}
    for path, of in specs.items():
        with _named(path):
            logs[path] = files.enter_context(open_log([path], options, of))

    def stream(index: int, path: Path) -> Iterator[tuple[int, Sample]]:
        with _named(path):
            for sample in logs[path]:
                yield index, sample

    packs = [_Pack(logs[path], HealthMonitor(spec)) for path in args.log]
    streams = [stream(index, path) for index, path in enumerate(logs)]
    return _BankReplay(packs, reference=bool(args.shunt)), streams


@contextmanager
def _named(path: Path) -> Iterator[None]:
    try:
        yield
    except LogError as error:
        raise _FileError(f"{path}: {with_remedy(error)}") from error


def _as_json(replay: _BankReplay, whole: BankSnapshot, outcomes: list[Outcome]) -> dict[str, Any]:
    return {
        "estimates": [estimate_json(estimate, "ah") for estimate in replay.estimates],
        "notices": [
            {"time": iso(time), "pack": index + 1, "state": state}
            for time, index, state in replay.changes
        ],
        "final": {
            "health_percent": whole.health_percent,
            "soc_percent": whole.soc_percent,
            "usable_kwh": whole.usable_kwh,
            "remaining": whole.remaining and asdict(whole.remaining),
            "worst_pack": None if whole.worst_pack is None else whole.worst_pack + 1,
            "worst_cell": (cell := whole.worst_cell) and asdict(cell) | {"pack": cell.pack + 1},
            "shunt": whole.reference,
        },
        "packs": [
            as_json(outcome) | asdict(part)
            for outcome, part in zip(outcomes, whole.parts, strict=True)
        ],
    }


def _summary(whole: BankSnapshot, outcomes: list[Outcome], paths: list[Path]) -> Iterator[str]:
    yield _line("Capacity", _capacity(whole.estimate, whole.rated_ah))
    if whole.soc_percent is not None:
        yield _line("Charge", f"{whole.soc_percent:.0f} % at the end")
    if whole.worst_pack is not None:
        yield _line("Worst pack", f"number {whole.worst_pack + 1}")
    if cell := whole.worst_cell:
        yield _line("Worst cell", f"number {cell.number} of pack {cell.pack + 1}")
    yield _line("Shunt", REFERENCES[whole.reference])
    for number, (outcome, part, path) in enumerate(
        zip(outcomes, whole.parts, paths, strict=True), 1
    ):
        now = outcome.snapshot
        yield f"\n{_line(f'Pack {number}', str(path))}"
        yield _line("Capacity", _capacity(now.estimate, outcome.spec.rated_ah))
        if part.share_percent is not None:
            fair = f"{part.fair_share_percent:.0f} % would match its capacity"
            yield _line("Share", f"{part.share_percent:.0f} % of the current; {fair}")
        if now.current_gain is not None:
            margin = now.current_gain_margin
            yield _line("Gain", f"reads {now.current_gain:.3f} ± {margin:.3f} A for each ampere")
        if now.alerts:
            yield _line("Alerts", ", ".join(sorted(now.alerts)).replace("_", " "))
        for note in filter(None, (STATES[part.state], *outcome.notes)):
            yield _line("Note", note)


def _capacity(estimate: Estimate | None, rated_ah: float) -> str:
    if estimate is None:
        return "not known"
    return (
        f"{estimate.capacity:.4g} Ah (90 % band {estimate.low:.4g} to {estimate.high:.4g}), "
        f"{100 * estimate.capacity / rated_ah:.1f} % of the rated {rated_ah:g} Ah"
    )


def _line(label: str, text: str) -> str:
    return label.ljust(LABEL_WIDTH) + text
