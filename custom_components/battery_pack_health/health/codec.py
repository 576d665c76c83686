"""Dataclasses to JSON-safe values and back, checking every type on the way in.

A field that is absent takes its default and an unknown one is ignored, so fields can be added.
"""

from base64 import b64decode, b64encode
from collections.abc import Mapping
from enum import StrEnum
import math
from types import NoneType, UnionType
from typing import Any, cast, get_args, get_origin, get_type_hints

_PLAIN = frozenset({float, int, bool, str, NoneType})


class Codec:
    """Stores each class's fields under the keys that a table gives them."""

    def __init__(self, table: Mapping[type, str]) -> None:
        """Take each class's keys, as `key` or `key=attribute`, between spaces."""
        self.fields: dict[type, list[tuple[str, str, Any]]] = {}
        for kind, words in table.items():
            hints = get_type_hints(kind)
            names = [(word.partition("=")[0], word.rpartition("=")[2]) for word in words.split()]
            self.fields[kind] = [(key, name, hints[name]) for key, name in names]

    def encode(self, value: Any) -> Any:
        """Return a fresh, JSON-safe copy of a value."""
        kind: type = type(value)
        if kind in _PLAIN:
            return value
        if kind in self.fields:
            return {
                key: item if type(item := getattr(value, name)) in _PLAIN else self.encode(item)
                for key, name, _ in self.fields[kind]
            }
        if isinstance(value, StrEnum):
            return value.value
        if isinstance(value, bytearray):
            return b64encode(value).decode()
        return [item if type(item) is float else self.encode(item) for item in value]

    def decode[T](self, kind: type[T], data: object, path: str = "state") -> T:
        """Rebuild a value, or raise ValueError naming the field that is wrong."""
        return cast(T, self._decode(kind, data, path))

    def _decode(self, kind: Any, data: Any, path: str) -> Any:
        if kind is float:
            if type(data) in (int, float) and abs(data) < 1e300 and math.isfinite(data):
                return float(data)
        elif kind in _PLAIN:
            if type(data) is kind:
                return data
        elif isinstance(kind, UnionType):  # always "X | None"
            return None if data is None else self._decode(get_args(kind)[0], data, path)
        elif origin := get_origin(kind):
            if isinstance(data, list):
                return origin(self._decode(get_args(kind)[0], item, path) for item in data)
        elif kind in self.fields:
            if isinstance(data, dict):
                return self._decode_fields(kind, data, path)
        elif kind is bytearray:
            if isinstance(data, str):
                return bytearray(b64decode(data, validate=True))
        elif isinstance(data, str) and data in kind:
            return kind(data)
        raise ValueError(f"{path} cannot be {data!r:.60}")

    def _decode_fields(self, kind: Any, data: dict[str, Any], path: str) -> Any:
        values = {
            name: self._decode(field_type, data[key], f"{path}.{key}")
            for key, name, field_type in self.fields[kind]
            if key in data
        }
        try:
            return kind(**values)
        except TypeError as error:
            raise ValueError(f"{path} is incomplete: {error}") from error


class RowCache:
    """Encodes a long list of flat, frozen rows again only once the list has been replaced."""

    def __init__(self, codec: Codec) -> None:
        self._codec = codec
        self._rows: list[Any] = []
        self._encoded: list[dict[str, Any]] = []

    def encode(self, rows: list[Any]) -> list[dict[str, Any]]:
        """Return a fresh, JSON-safe copy of the rows."""
        if rows is not self._rows:
            self._rows, self._encoded = rows, self._codec.encode(rows)
        return list(map(dict.copy, self._encoded))
