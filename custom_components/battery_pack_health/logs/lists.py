"""Columns whose fields each hold a list, such as every cell's voltage."""

from collections import Counter
from dataclasses import replace
import re

from .limits import MAX_CELLS
from .names import Heading
from .wide import Head

_NAME = re.compile(r"(.* )?(cells?|temperatures?|temps|voltages)( voltages?)?")
_SINGULAR = {"cells": "cell", "temperatures": "temperature", "temps": "temperature"}
_ITEM = r"-?\d+(?:[.,]\d+)?"
_SEPARATORS = (r"\s*[/|;]\s*", r",\s+", r"\s+", ",")
_AROUND = " [](){}"
MIN_ITEMS = 3  # two could be one number with its thousands apart
JUDGED_ROWS = 10


class Lists:
    """Makes a column of each item, after the table's own."""

    def __init__(self, headings: list[Heading], head: Head) -> None:
        self._width = len(headings)
        self._lists: list[tuple[int, re.Pattern[str], int]] = []  # index, separator, items
        self.headings = list(headings)
        for index, heading in enumerate(headings):
            if _NAME.fullmatch(heading.name):
                self._add(index, [row[index] for _, row in head[:JUDGED_ROWS] if index < len(row)])

    def __bool__(self) -> bool:
        return bool(self._lists)

    def source(self, index: int) -> int:
        """Return the field that a column is read from."""
        if index < self._width:
            return index
        return [source for source, _, count in self._lists for _ in range(count)][
            index - self._width
        ]

    def spread(self, row: list[str]) -> list[str]:
        """Return a row with the items added. A list of another length cannot be placed."""
        wide = (row + [""] * self._width)[: self._width]
        for index, separator, count in self._lists:
            items = separator.split(wide[index].strip(_AROUND))
            wide += items if len(items) == count else [""] * count
        return wide

    def _add(self, index: int, texts: list[str]) -> None:
        for separator in map(re.compile, _SEPARATORS):
            splits = (separator.split(text.strip(_AROUND)) for text in texts)
            counts = Counter(
                len(items) for items in splits if all(re.fullmatch(_ITEM, item) for item in items)
            )
            count = max(counts, key=counts.__getitem__, default=0)
            if MIN_ITEMS <= count <= MAX_CELLS:
                heading = self.headings[index]
                words = [_SINGULAR.get(word, word) for word in heading.name.split()]
                name = " ".join(words).replace("voltages", "voltage")
                name = "cell voltage" if name == "voltage" else name
                self.headings[index] = replace(heading, name="", unit=None)
                self.headings += [
                    replace(heading, text=f"{heading.text} {n}", name=f"{name} {n}")
                    for n in range(1, count + 1)
                ]
                if name == "cell temperature":  # so a plain temperature is the board's
                    self.headings = [
                        replace(other, name="board temperature")
                        if other.name == "temperature"
                        else other
                        for other in self.headings
                    ]
                self._lists.append((index, separator, count))
                return
