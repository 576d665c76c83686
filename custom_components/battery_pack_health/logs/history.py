"""Home Assistant's history export: a row for each change of each entity, grouped by entity."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ..health.sample import Period, Sample
from .clocks import HOUR_SECONDS
from .columns import Column
from .errors import LogError
from .fields import BadRowError, read_field
from .limits import MAX_COLUMNS
from .names import Heading, read_heading
from .rows import Rows
from .wide import Values

type Change = tuple[int, int, str]  # line, entity, state

BURST_SECONDS = 0.5  # the sensors of one poll are recorded within this of each other


class History:
    """Makes columns of an export's entities."""

    def __init__(self, entity_index: int, state_index: int) -> None:
        self._entity_index = entity_index
        self.state_index = state_index
        self.last_index = max(entity_index, state_index)
        self._entities: dict[str, int] = {}

    @classmethod
    def of(cls, headings: list[Heading]) -> History | None:
        """Recognise an export by its header."""
        names = [heading.name for heading in headings]
        if "entity id" in names and "state" in names:
            return cls(names.index("entity id"), names.index("state"))
        return None

    @property
    def headings(self) -> list[Heading]:
        """The entities that have been read."""
        return [read_heading(entity) for entity in self._entities]

    def read(self, line: int, row: list[str]) -> Change:
        """Read a row, leaving its state as text until the entity's role is known."""
        entity = self._entities.setdefault(row[self._entity_index].strip(), len(self._entities))
        if entity >= MAX_COLUMNS:
            raise LogError(f"there are more than {MAX_COLUMNS:,} entities")
        return line, entity, row[self.state_index]


def merge_changes(
    changes: Iterable[tuple[float, Change]], columns: list[Column], mark: str | None, rows: Rows
) -> Iterator[tuple[float, Values]]:
    """Turn changes, oldest first, into rows that are blank where nothing changed."""
    places = {column.index: at for at, column in enumerate(columns)}
    began: float | None = None
    values: Values = []
    for time, (line, entity, state) in changes:
        if (at := places.get(entity)) is None:
            continue
        if began is None or time - began > BURST_SECONDS or values[at] is not None:
            if began is not None:
                yield began, values
            began, values = time, [None] * len(columns)
        try:
            values[at] = read_field(state or "unknown", columns[at], mark)
        except LogError as error:
            error.line = line
            if not isinstance(error, BadRowError):
                raise
            rows.skip(error)
            values[at] = float("nan")
    if began is not None:
        yield began, values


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
