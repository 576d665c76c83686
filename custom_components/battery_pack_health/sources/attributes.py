"""Readings that an integration keeps in an attribute, such as a list of cell voltages."""

from collections.abc import Iterator, Mapping
from math import isfinite
import re
from typing import Any, Final

type Numbers = tuple[float | None, ...]

# An attribute has no unit. A cell's reading above this is in mV, and below it in V.
_MILLIVOLTS_ABOVE: Final = 100
# For each role that may be a list: how its attribute is named, and what its numbers can be.
_LISTS: Final = {
    "cells": (re.compile(r"(?i)(?!.*(temp|resist|number|balanc)).*(cell|volt)"), 0.5, 5.0),
    "temperatures": (re.compile(r"(?i).*(temp|ntc)"), -40.0, 100.0),
}


def read_attribute(role: str, value: object) -> Numbers:
    """Return an attribute's numbers in V, °C or %, with None for whatever is no number."""
    numbers = tuple(map(_number, _flattened(value)))
    if role != "cells":
        return numbers
    return tuple(each / 1000 if each and each > _MILLIVOLTS_ABOVE else each for each in numbers)


def list_attribute(role: str, attributes: Mapping[str, Any]) -> str | None:
    """Return the name of an attribute that lists the cells' voltages, or their temperatures."""
    named, low, high = _LISTS[role]
    for name, value in attributes.items():
        numbers = read_attribute(role, value) if named.match(name) else ()
        read = [each for each in numbers if each or (each == 0 and low < 0)]  # without the gaps
        if len(read) > 1 and all(low <= each <= high for each in read):
            return str(name)
    return None


def _flattened(value: object) -> Iterator[object]:
    if isinstance(value, Mapping):
        # A record for each module, as BYD has: its list holds the readings, the rest is labels.
        for each in value.values():
            yield from _flattened(each) if isinstance(each, list | tuple) else ()
    elif isinstance(value, list | tuple):
        for each in value:
            yield from _flattened(each)
    else:
        yield value


def _number(value: Any) -> float | None:
    try:
        number = float(value)
    except TypeError, ValueError, OverflowError:
        return None
    return number if isfinite(number) else None
