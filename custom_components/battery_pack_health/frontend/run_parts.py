"""What the card shows of a pack's tests, as plain data. Times are POSIX seconds."""

from ..bench.config import bench_roles
from ..coordinator import PackCoordinator
from ..entities.tests import startable
from ..health.codec import to_plain
from ..procedures.codes import CellVerdict, Kind
from ..procedures.screening import Screening
from ..procedures.settings import CalibrationSettings
from ..runs.admission import subentry_of
from ..runs.manager import PackTests
from ..runs.outcome import outcome
from ..runs.records import CellRecord, Record
from .payload import Parts, Result, Run, Slot


def run_parts(tests: PackTests) -> Parts:
    """Return the parts that change with the pack's tests."""
    last, pilot, screening = map(tests.latest, (None, Kind.PILOT, Kind.SCREENING))
    return {
        "run": _run(tests),
        "tests": {
            "kinds": tests.kinds,
            "startable": startable(tests),
            "guided": _is_guided(tests.pack),
            "busy": tests.busy,
            "unsafe": tests.unsafe,
            "upcoming": [
                {
                    "kind": one.kind,
                    "time": one.time.timestamp() if one.time else None,
                    "wait": to_plain(one.wait),
                }
                for one in tests.due.upcoming()
            ],
            "run_count": len(tests.history.records),
            "last": _result(last) if last else None,
            "pilot": _result(pilot) if pilot else None,
            "screening": {**_result(screening), "slots": _slots(screening)} if screening else None,
        },
    }


def past_runs(tests: PackTests, offset: int, limit: int) -> list[Result]:
    """Return runs, newest first. Those of replaced batteries are among them."""
    return [_result(record) for record in tests.history.records[::-1][offset : offset + limit]]


def _run(tests: PackTests) -> Run | None:
    if not ((status := tests.status()) and (runner := tests.runner) and (now := tests.progress)):
        return None
    cells = _cells_under_way(runner.run) if isinstance(runner.run, Screening) else None
    return {**status, "chores": to_plain(now.chores), "cells": cells}


def _cells_under_way(run: Screening) -> list[Slot]:
    """Return every slot: one still under test with its count so far, any other with its verdict."""
    counted = {slot: round(charge_ah, 3) for slot, charge_ah in run.counted_ah.items()}
    return [
        {"slot": cell.slot, "verdict": cell.verdict, "counted_ah": counted.get(cell.slot)}
        if cell.verdict is CellVerdict.UNTESTED
        else _slot(to_plain(cell))
        for cell in run.state.result.cells
    ]


def _is_guided(pack: PackCoordinator) -> bool:
    """Return whether a calibration would switch nothing."""
    setup = subentry_of(pack.config_entry, Kind.CALIBRATION)
    return not setup or CalibrationSettings.is_guided(bench_roles(Kind.CALIBRATION, setup.data))


def _result(record: Record) -> Result:
    return {
        **outcome(record),
        "started": record["started"],
        "ended": record["ended"],
        "guided": record.get("guided"),
    }


def _slots(record: Record) -> list[Slot]:
    unjudged = (CellVerdict.UNTESTED, CellVerdict.DUMMY)
    return [_slot(cell) for cell in record["cells"] if cell["verdict"] not in unjudged]


def _slot(cell: CellRecord) -> Slot:
    """Return a screened cell with its last discharge, and what it missed if it was rejected."""
    slot: Slot = {"slot": cell["slot"], "verdict": CellVerdict(cell["verdict"])}
    for last in cell["discharges"][-1:]:
        slot["capacity_ah"], slot["at_least"] = last["capacity_ah"], last["at_least"]
    if shortfall := cell.get("shortfall"):
        slot["shortfall"] = shortfall
    return slot
