"""Logs with a row for each value: Home Assistant's history export, InfluxDB's and the like."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from operator import itemgetter
import re
from unicodedata import normalize

from ..health.sample import Period, Sample
from .clocks import HOUR_SECONDS
from .errors import LogError
from .limits import MAX_COLUMNS
from .names import Heading, measured_by, read_heading
from .phrases import phrase

_VALUE = re.compile(r"_?value|state|wert")
# What names a series, from the widest to the narrowest.
_KEYS = tuple(
    re.compile(pattern)
    for pattern in (
        r"(host|device|pack|battery|bms|serial|source)([ _]?(id|name|number))?|tags",
        r"_?measurement|name",
        r"(entity|statistic|sensor)([ _]?(id|name))?|topic|metric|series|channel",
        r"_?field|key|variable|parameter|quantity",
    )
)
_UNIT = re.compile(r"units?|unit[ _]of[ _]measurement")
# Any other column of InfluxDB's is a tag, which may be all that tells two packs apart.
_NO_TAG = re.compile(r"|result|table|_start|_stop|_time|_value|domain")


class Entities:
    """The series that have been met, numbered as if they were a table's columns."""

    def __init__(self) -> None:
        self._numbers: dict[tuple[str, str | None], int] = {}
        self.headings: list[Heading] = []  # in the order of their numbers

    def number(self, heading: Heading) -> int:
        """Return a series' number."""
        key = normalize("NFKC", heading.text).casefold(), heading.unit
        if (number := self._numbers.setdefault(key, len(self.headings))) == len(self.headings):
            self.headings.append(heading)
        if number >= MAX_COLUMNS:
            raise LogError(phrase("too_many_entities", limit=MAX_COLUMNS))
        return number


class History:
    """Where the rows of such a log have their value, and the name of its series."""

    def __init__(self, key_indexes: list[int], value_index: int) -> None:
        self._key_indexes = key_indexes
        self.value_index = value_index
        self.last_index = max(value_index, *key_indexes)

    @classmethod
    def of(cls, headings: list[Heading]) -> History | None:
        """Recognise such a log by its header."""
        texts = [heading.text.lower() for heading in headings]
        values = [index for index, text in enumerate(texts) if _VALUE.fullmatch(text)]
        keys = [i for key in _KEYS for i, text in enumerate(texts) if key.fullmatch(text)]
        has_readings = {"voltage", "current", "power"} & {heading.name for heading in headings}
        if not values or not keys or has_readings:
            return None
        others = [index for index in range(len(texts)) if index not in keys]
        tags = [i for i in others if "_field" in texts and not _NO_TAG.fullmatch(texts[i])]
        units = [index for index in others if _UNIT.fullmatch(texts[index]) and index not in tags]
        return cls(tags + keys + units, values[0])

    def reader(self, entities: Entities) -> Callable[[list[str]], list[tuple[int, str]]]:
        """Return what finds a row's series. Its value stays text until the role is known."""
        key_of, value_index = itemgetter(*self._key_indexes), self.value_index
        numbers: dict[object, int] = {}

        def read(row: list[str]) -> list[tuple[int, str]]:
            if (number := numbers.get(key := key_of(row))) is None:
                number = numbers[key] = entities.number(self._heading(row))
            return [(number, row[value_index] or "unknown")]

        return read

    def _heading(self, row: list[str]) -> Heading:
        """Name a series. Home Assistant files its states in InfluxDB under their unit."""
        keys = [text for index in self._key_indexes if (text := row[index].strip())]
        units = [key for key in keys if measured_by(key) and len(key) <= len("kWh")]
        names = [key for key in keys if key not in units and key != "value"]
        if not names or read_heading(names[-1]).name in ("", "battery"):
            return read_heading(" ".join(keys))
        return read_heading(" ".join(names), "".join(units[:1]))


def mark_hourly_means(samples: Iterable[Sample]) -> Iterator[Sample]:
    """Mark the statistics that an export has in place of states which the recorder has purged."""
    waiting: Sample | None = None
    in_run = False
    for sample in samples:
        if waiting:
            pair = waiting.time % HOUR_SECONDS == 0 and sample.time - waiting.time == HOUR_SECONDS
            yield _as_mean(waiting) if pair or in_run else waiting
            in_run = pair
        waiting = sample
    if waiting:
        yield _as_mean(waiting) if in_run else waiting


def _as_mean(sample: Sample) -> Sample:
    return replace(sample, period=Period(HOUR_SECONDS))
