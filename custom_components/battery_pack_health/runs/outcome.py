"""What came of a run, for people and for automations."""

from collections.abc import Iterator
from typing import Any, Final, NotRequired, TypedDict, cast

from homeassistant.util import dt as dt_util

from ..health.units import Z_90
from ..procedures.codes import CellVerdict, Kind
from ..texts import Texts
from .records import Record, is_in_kwh

_IF_VALID: Final = (
    *("capacity_ah", "reference_ah", "ratio_percent", "end_of_life"),
    *("capacity_kwh", "at_least", "delivered_kwh", "end_soc_percent"),
)
_TIMES: Final = frozenset({"started", "ended", "time", "retired"})
_REJECTED: Final = (CellVerdict.NOT_CHARGED, CellVerdict.LOW_CAPACITY)


class Outcome(TypedDict):
    """A run as its event, its sensor and the card give it. Its figures depend on its kind."""

    run_id: str
    kind: str
    valid: bool
    reason: str | None
    left_isolated: bool
    capacity_ah: NotRequired[float]
    reference_ah: NotRequired[float]
    ratio_percent: NotRequired[float]
    end_of_life: NotRequired[bool]
    capacity_kwh: NotRequired[float]
    at_least: NotRequired[bool]
    delivered_kwh: NotRequired[float]
    end_soc_percent: NotRequired[float]
    passed_slots: NotRequired[list[int]]
    rejected_slots: NotRequired[list[int]]


def outcome(record: Record) -> Outcome:
    """Return a run's few main figures."""
    figures: Outcome = {
        "run_id": record["run_id"],
        "kind": record["kind"],
        "valid": record["valid"],
        "reason": record["reason"],
        "left_isolated": record["left_isolated"],
    }
    if record["valid"]:
        figures.update(cast(Outcome, {key: record.get(key) for key in _IF_VALID if key in record}))
    if record["kind"] == Kind.SCREENING:
        figures["passed_slots"] = _slots(record, CellVerdict.PASSED)
        figures["rejected_slots"] = _slots(record, *_REJECTED)
    return figures


def headline(texts: Texts, record: Record) -> str:
    """Return the outcome as a sentence or two."""
    if record["reason"] is None:
        return texts("result_pending")
    if not record["valid"]:
        return texts("result_none", reason=texts.reason(record["reason"]))
    if record["kind"] == Kind.SCREENING:
        passed, rejected = _slots(record, CellVerdict.PASSED), _slots(record, *_REJECTED)
        return texts(
            "result_screening_rejects" if rejected else "result_screening",
            passed=len(passed),
            tested=len(passed) + len(rejected),
            slots=", ".join(map(str, rejected)),
        )
    if record["kind"] == Kind.PILOT:
        return " ".join(_pilot_sentences(texts, record))
    if is_in_kwh(record):
        return " ".join(_energy_sentences(texts, record))
    capacity, margin = texts.number(record["capacity_ah"]), _margin(texts, record["sigma_ah"])
    return texts("result_calibration", capacity=capacity, margin=margin)


def readable(value: Any, key: str = "") -> Any:
    """Return a copy of plain data, with its POSIX times as local ISO 8601 times."""
    if isinstance(value, dict):
        return {name: readable(item, name) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [readable(item) for item in value]
    if key in _TIMES and isinstance(value, int | float):
        return dt_util.as_local(dt_util.utc_from_timestamp(value)).isoformat(timespec="seconds")
    return str(value) if isinstance(value, str) else value


def _pilot_sentences(texts: Texts, record: Record) -> Iterator[str]:
    by_rating = record["reference_ah"] == record["rated_ah"]
    divisor = texts(
        "divisor_rating" if by_rating else "divisor_datasheet",
        reference=texts.number(record["reference_ah"], 4),
    )
    capacity, ratio = texts.number(record["capacity_ah"]), texts.number(record["ratio_percent"], 5)
    yield texts("result_pilot", capacity=capacity, ratio=ratio, divisor=divisor)
    yield from (texts(f"note_{key}") for key in ("end_of_life", "understated") if record.get(key))


def _energy_sentences(texts: Texts, record: Record) -> Iterator[str]:
    capacity = texts.number(record["capacity_kwh"])
    if record["at_least"]:
        yield texts("result_energy_at_least", capacity=capacity)
    else:
        yield texts("result_energy", capacity=capacity, margin=_margin(texts, record["sigma_kwh"]))
    delivered, soc = texts.number(record["delivered_kwh"]), texts.number(record["end_soc_percent"])
    yield texts("note_delivered", delivered=delivered, soc=soc)
    if record["meter_behind_inverter"]:
        yield texts("note_behind_inverter")


def _margin(texts: Texts, sigma: float | None) -> str:
    return texts.number(sigma and Z_90 * sigma, 2)


def _slots(record: Record, *verdicts: CellVerdict) -> list[int]:
    return [cell["slot"] for cell in record.get("cells", ()) if cell["verdict"] in verdicts]
