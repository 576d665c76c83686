"""Dataclasses to JSON-safe values and back, checking every type on the way in."""

from base64 import b64decode, b64encode
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from enum import StrEnum
from types import NoneType, UnionType
from typing import Any, Final, get_args, get_origin, get_type_hints, overload

_PLAIN = frozenset({float, int, bool, str, NoneType})
# Leaves room for arithmetic. NaN fails the comparison too.
_LARGEST = 1e300

type _Fields = list[tuple[str, str, Any]]  # each field's key, attribute and type


class Codec:
    """Stores dataclasses. A field that is absent takes its default, so fields can be added."""

    def __init__(self, table: Mapping[type, str] | None = None) -> None:
        """Take each class's keys, as `key` or `key=attribute`, between spaces.

        Other keys are ignored. Without a table, every field is stored under its name and an unknown
        key is an error: passing over a misspelt one would swap a user's limit for a default.
        """
        self._by_name = table is None
        self.fields: dict[type, _Fields] = {}
        for kind, words in (table or {}).items():
            self._add(kind, words.split())

    def encode(self, value: Any) -> Any:
        """Return a fresh, JSON-safe copy of a value."""
        kind: type = type(value)
        if kind in _PLAIN:
            return value
        if kind in self.fields or self._learn(kind):
            return {
                key: item if type(item := getattr(value, name)) in _PLAIN else self.encode(item)
                for key, name, _ in self.fields[kind]
            }
        if isinstance(value, StrEnum | float):  # such as numpy's
            return str(value) if isinstance(value, str) else float(value)
        if isinstance(value, bytearray):
            return b64encode(value).decode()
        if isinstance(value, Mapping):
            return {str(key): self.encode(item) for key, item in value.items()}
        return [item if type(item) is float else self.encode(item) for item in value]

    @overload
    def decode[T](self, kind: type[T], data: object, path: str = "state") -> T: ...
    @overload
    def decode(self, kind: Any, data: object, path: str = "state") -> Any: ...
    def decode(self, kind: Any, data: Any, path: str = "state") -> Any:
        """Rebuild a value of a type, or raise ValueError naming the field that is wrong."""
        if kind is float or kind is int:
            is_number = isinstance(data, int | float) and not isinstance(data, bool)
            if is_number and abs(data) < _LARGEST and (kind is float or data == int(data)):
                return kind(data)
        elif kind in _PLAIN:
            if isinstance(data, kind):
                return data
        elif isinstance(kind, UnionType):  # always "X | None"
            return None if data is None else self.decode(get_args(kind)[0], data, path)
        elif get_origin(kind):
            if isinstance(data, Mapping if get_origin(kind) is dict else list | tuple):
                return self._decode_items(kind, data, path)
        elif kind in self.fields or self._learn(kind):
            if isinstance(data, Mapping):
                return self._decode_fields(kind, data, path)
        elif kind is bytearray:
            if isinstance(data, str):
                return bytearray(b64decode(data, validate=True))
        elif isinstance(data, str) and data in kind:
            return kind(data)
        raise ValueError(f"{path} cannot be {data!r:.60}")

    def _add(self, kind: type, words: list[str]) -> None:
        hints = get_type_hints(kind)
        names = [(word.partition("=")[0], word.rpartition("=")[2]) for word in words]
        self.fields[kind] = [(key, name, hints[name]) for key, name in names]

    def _learn(self, kind: type) -> bool:
        """Take in a dataclass that no table names, and return whether it is one."""
        if self._by_name and is_dataclass(kind):
            self._add(kind, [field.name for field in fields(kind)])
        return kind in self.fields

    def _decode_items(self, kind: Any, data: Any, path: str) -> Any:
        origin, kinds = get_origin(kind), get_args(kind)
        if origin is dict:
            return {key: self.decode(kinds[1], item, f"{path}.{key}") for key, item in data.items()}
        if kinds[1:] in ((), (...,)):
            return origin(self.decode(kinds[0], item, path) for item in data)
        if len(data) != len(kinds):
            raise ValueError(f"{path} must have {len(kinds)} parts")
        return origin(self.decode(*pair, path) for pair in zip(kinds, data, strict=True))

    def _decode_fields(self, kind: Any, data: Mapping[str, Any], path: str) -> Any:
        known = self.fields[kind]
        if self._by_name and (unknown := data.keys() - {key for key, _, _ in known}):
            raise ValueError(f"{path} has no {sorted(unknown)}")
        values = {
            name: self.decode(field_type, data[key], f"{path}.{key}")
            for key, name, field_type in known
            if key in data
        }
        try:
            return kind(**values)
        except TypeError as error:
            raise ValueError(f"{path} is incomplete: {error}") from error


_BY_NAME: Final = Codec()
to_plain: Final = _BY_NAME.encode
from_plain: Final = _BY_NAME.decode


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
