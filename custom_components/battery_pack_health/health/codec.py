"""Dataclasses to JSON-safe values and back, checking every type on the way in.

A field that is absent takes its default and an unknown one is ignored, so fields can be added.
"""

from dataclasses import fields, is_dataclass
from enum import StrEnum
from functools import cache
import math
from types import NoneType, UnionType
from typing import Any, cast, get_args, get_origin, get_type_hints

_PLAIN = frozenset({float, int, bool, str, NoneType})


@cache
def _field_types(kind: type) -> dict[str, Any]:
    hints = get_type_hints(kind)
    return {field.name: hints[field.name] for field in fields(kind)}


def encode(value: Any) -> Any:
    """Return a fresh, JSON-safe copy of a value."""
    kind: type = type(value)
    if kind in _PLAIN:
        return value
    if isinstance(value, StrEnum):
        return value.value
    if isinstance(value, list | tuple):
        return [encode(item) for item in value]
    return {
        name: item if type(item := getattr(value, name)) in _PLAIN else encode(item)
        for name in _field_types(kind)
    }


class RowCache:
    """Encodes a long list of flat, frozen rows again only once the list has been replaced."""

    def __init__(self) -> None:
        self._rows: list[Any] = []
        self._encoded: list[dict[str, Any]] = []

    def encode(self, rows: list[Any]) -> list[dict[str, Any]]:
        """Return a fresh, JSON-safe copy of the rows."""
        if rows is not self._rows:
            self._rows, self._encoded = rows, encode(rows)
        return list(map(dict.copy, self._encoded))


def decode[T](kind: type[T], data: object) -> T:
    """Rebuild a dataclass, or raise ValueError naming the field that is wrong."""
    return cast(T, _decode(kind, data, "state"))


def _decode(kind: Any, data: Any, path: str) -> Any:
    if kind is float:
        if type(data) in (int, float) and abs(data) < 1e300 and math.isfinite(data):
            return float(data)
    elif kind in _PLAIN:
        if type(data) is kind:
            return data
    elif isinstance(kind, UnionType):  # always "X | None"
        return None if data is None else _decode(get_args(kind)[0], data, path)
    elif origin := get_origin(kind):
        if isinstance(data, list):
            return origin(_decode(get_args(kind)[0], item, path) for item in data)
    elif is_dataclass(kind):
        if isinstance(data, dict):
            return _decode_fields(kind, data, path)
    elif isinstance(data, str) and data in kind:
        return kind(data)
    raise ValueError(f"{path} cannot be {data!r:.60}")


def _decode_fields(kind: Any, data: dict[str, Any], path: str) -> Any:
    values = {
        name: _decode(field_type, data[name], f"{path}.{name}")
        for name, field_type in _field_types(kind).items()
        if name in data
    }
    try:
        return kind(**values)
    except TypeError as error:
        raise ValueError(f"{path} is incomplete: {error}") from error
