"""What came of a run, for people and for automations."""

from typing import Any, Final

from homeassistant.util import dt as dt_util

from ..procedures.codes import CellVerdict, Kind
from ..texts import Texts
from .archive import Record

SIGMAS_IN_90_PERCENT: Final = 1.645
_FIGURES: Final = (
    *("capacity_ah", "reference_ah", "ratio_percent", "end_of_life"),
    *("capacity_kwh", "at_least", "delivered_kwh", "end_soc_percent"),
)
_TIMES: Final = frozenset({"started", "ended", "time", "retired"})
_REJECTED: Final = (CellVerdict.NOT_CHARGED, CellVerdict.LOW_CAPACITY)


def outcome(record: Record) -> dict[str, Any]:
    """Return a run's few main figures."""
    figures = {key: record[key] for key in ("run_id", "kind", "valid", "reason", "left_isolated")}
    figures |= {key: record[key] for key in _FIGURES if key in record and record["valid"]}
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
    if "capacity_kwh" in record:
        return _energy_headline(texts, record)
    capacity = amount(record["capacity_ah"])
    if record["kind"] == Kind.CALIBRATION:
        margin = amount(SIGMAS_IN_90_PERCENT * record["sigma_ah"], digits=2)
        return texts("result_calibration", capacity=capacity, margin=margin)
    by_rating = record["reference_ah"] == record["rated_ah"]
    divisor = texts(
        "divisor_rating" if by_rating else "divisor_datasheet",
        reference=amount(record["reference_ah"], digits=4),
    )
    ratio = f"{record['ratio_percent']:g}"
    sentences = [texts("result_pilot", capacity=capacity, ratio=ratio, divisor=divisor)]
    sentences += [texts(f"note_{key}") for key in ("end_of_life", "understated") if record[key]]
    return " ".join(sentences)


def _energy_headline(texts: Texts, record: Record) -> str:
    capacity = amount(record["capacity_kwh"])
    if record["at_least"]:
        sentences = [texts("result_energy_at_least", capacity=capacity)]
    else:
        margin = amount(SIGMAS_IN_90_PERCENT * record["sigma_kwh"], digits=2)
        sentences = [texts("result_energy", capacity=capacity, margin=margin)]
    delivered, soc = amount(record["delivered_kwh"]), amount(record["end_soc_percent"], digits=2)
    sentences.append(texts("note_delivered", delivered=delivered, soc=soc))
    if record["meter_behind_inverter"]:
        sentences.append(texts("note_behind_inverter"))
    return " ".join(sentences)


def amount(value: float, digits: int = 3) -> str:
    """Write a figure to a few significant digits, without an exponent."""
    return f"{float(f'{value:.{digits}g}'):f}".rstrip("0").rstrip(".")


def readable(value: Any, key: str = "") -> Any:
    """Return a copy of plain data, with its POSIX times as local ISO 8601 times."""
    if isinstance(value, dict):
        return {name: readable(item, name) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [readable(item) for item in value]
    if key in _TIMES and isinstance(value, int | float):
        return dt_util.as_local(dt_util.utc_from_timestamp(value)).isoformat(timespec="seconds")
    return str(value) if isinstance(value, str) else value


def _slots(record: Record, *verdicts: CellVerdict) -> list[int]:
    return [cell["slot"] for cell in record.get("cells", ()) if cell["verdict"] in verdicts]
