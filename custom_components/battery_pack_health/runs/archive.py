"""Every result of ten years in a small file: old curves are thinned, and the rest is deflated."""

from base64 import b64decode, b64encode
from collections.abc import Iterator
from copy import deepcopy
from typing import Any, Final
import zlib

from homeassistant.helpers.json import json_bytes
from homeassistant.util.json import json_loads_array

from ..procedures.codes import Kind
from ..procedures.thinning import thin
from .records import Curve, DischargeRecord, Record

# Counted from the newest run: curves stay whole for this many points, about 20 runs,
WHOLE_POINTS: Final = 4_000
# and keep an outline until this many, about 200 runs more.
KEPT_POINTS: Final = 10_000
OUTLINE_POINTS: Final = 24
# Runs that measured nothing are no results, and a faulty bench on a schedule makes many.
MAX_EMPTY_RUNS: Final = 200


def pack(records: list[Record]) -> str:
    """Return records as compact text."""
    return b64encode(zlib.compress(json_bytes(records), zlib.Z_BEST_COMPRESSION)).decode()


def unpack(text: str) -> list[Record]:
    """Return the records in a text. Raises ValueError, or the like, if it is damaged."""
    try:
        records: list[Any] = json_loads_array(zlib.decompress(b64decode(text, validate=True)))
    except zlib.error as error:
        raise ValueError(error) from error
    for record in records:
        if not {"run_id", "started", "ended", "reason", "valid", "curve"} <= record.keys():
            raise ValueError(f"a {Kind(record['kind'])} record is incomplete")
    return records


def bounded(records: list[Record]) -> list[Record]:
    """Return records, oldest first, within the bounds. Those given are not changed."""
    kept: list[Record] = []
    points = empty_runs = 0
    for record in reversed(records):
        empty_runs += (empty := not (record["valid"] or any(_discharges(record))))
        if empty and empty_runs > MAX_EMPTY_RUNS:
            continue
        if points < WHOLE_POINTS:
            kept.append(record)
        else:
            kept.append(_thinned(record, OUTLINE_POINTS if points < KEPT_POINTS else 0))
        points += sum(map(len, _curves(kept[-1])))
    return kept[::-1]


def without_curves(value: Any) -> Any:
    """Return a copy of a record with its figures alone."""
    if isinstance(value, dict):
        return {key: without_curves(item) for key, item in value.items() if key != "curve"}
    return [without_curves(item) for item in value] if isinstance(value, list) else value


def _thinned(record: Record, most_points: int) -> Record:
    if all(len(curve) <= most_points for curve in _curves(record)):
        return record
    record = deepcopy(record)
    for curve in _curves(record):
        if most_points:
            thin(curve, most_points)
        else:
            curve.clear()
    return record


def _curves(record: Record) -> list[Curve]:
    curves = (record["curve"], *(one["curve"] for one in _discharges(record)))
    return [curve for curve in curves if curve]


def _discharges(record: Record) -> Iterator[DischargeRecord]:
    for cell in record.get("cells", ()):
        yield from cell["discharges"]
