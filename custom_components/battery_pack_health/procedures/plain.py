"""Dataclasses to plain JSON values and back."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
import math
from types import UnionType
from typing import Any, get_args, get_origin


def to_plain(value: Any) -> Any:
    """Return a copy made of dicts, lists, strings and numbers."""
    if is_dataclass(value):
        return {field.name: to_plain(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, dict):
        return {str(key): to_plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [to_plain(item) for item in value]
    return value.value if isinstance(value, Enum) else value


def from_plain(kind: Any, value: Any) -> Any:
    """Build a value of the annotated type. Raises TypeError or ValueError where it cannot."""
    origin, arguments = get_origin(kind), get_args(kind)
    if origin is UnionType:  # only ever `X | None`
        return None if value is None else from_plain(arguments[0], value)
    if origin is dict:
        items = _expect(Mapping, value).items()
        return {key: from_plain(arguments[1], item) for key, item in items}
    if origin in (list, tuple):
        items = _expect(list | tuple, value)
        kinds = arguments if arguments[1:] not in ((), (...,)) else arguments[:1] * len(items)
        return origin(from_plain(*pair) for pair in zip(kinds, items, strict=True))
    if is_dataclass(kind) and isinstance(kind, type):
        # A misspelt key is an error: passing over it would swap the user's limit for a default.
        types = {field.name: field.type for field in fields(kind)}
        if unknown := _expect(Mapping, value).keys() - types.keys():
            raise ValueError(f"{kind.__name__} has no {sorted(unknown)}")
        return kind(**{name: from_plain(types[name], item) for name, item in value.items()})
    if kind in (int, float):
        if not math.isfinite(value) or kind(value) != value:
            raise ValueError(f"{value} is not a finite {kind.__name__}")
        return kind(value)
    return kind(value) if issubclass(kind, Enum) else _expect(kind, value)


def _expect(kind: Any, value: Any) -> Any:
    if not isinstance(value, kind):
        raise TypeError(f"{value!r} is not a {kind}")
    return value
