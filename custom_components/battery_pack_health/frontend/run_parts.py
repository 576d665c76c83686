"""What the card shows of a pack's tests, as plain data. Times are POSIX seconds."""

from typing import Any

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
from .parts import Parts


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
                    "time": one.time and one.time.timestamp(),
                    "wait": to_plain(one.wait),
                }
                for one in tests.due.upcoming()
            ],
            "run_count": len(tests.history.records),
            "last": last and _result(last),
            "pilot": pilot and _result(pilot),
            "screening": screening and _result(screening) | {"slots": _slots(screening)},
        },
    }


def past_runs(tests: PackTests, offset: int, limit: int) -> list[dict[str, Any]]:
    """Return runs, newest first. Those of replaced batteries are among them."""
    return [_result(record) for record in tests.history.records[::-1][offset : offset + limit]]


def _run(tests: PackTests) -> dict[str, Any] | None:
    if not ((status := tests.status()) and (runner := tests.runner) and (now := tests.progress)):
        return None
    status["chores"] = to_plain(now.chores)
    if isinstance(runner.run, Screening):
        status["cells"] = _cells_under_way(runner.run)
    return status


def _cells_under_way(run: Screening) -> list[dict[str, Any]]:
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


def _result(record: Record) -> dict[str, Any]:
    return outcome(record) | {key: record.get(key) for key in ("started", "ended", "guided")}


def _slots(record: Record) -> list[dict[str, Any]]:
    unjudged = (CellVerdict.UNTESTED, CellVerdict.DUMMY)
    return [_slot(cell) for cell in record["cells"] if cell["verdict"] not in unjudged]


def _slot(cell: CellRecord) -> dict[str, Any]:
    """Return a screened cell with its last discharge, and what it missed if it was rejected."""
    figures = {
        key: last.get(key)
        for last in cell["discharges"][-1:]
        for key in ("capacity_ah", "at_least")
    }
    return {
        key: cell.get(key) for key in ("slot", "verdict", "shortfall") if cell.get(key)
    } | figures
