"""Putting rows in order of time, on disk, so that memory stays flat."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import batched
import marshal
import sqlite3
from typing import Any

from .errors import LogError
from .phrases import phrase

BATCH_ROWS = 4096  # between two reports of progress


@contextmanager
def _reported() -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        raise LogError(phrase("sort_failed", error=error)) from error


class Sorter:
    """Takes timed items in any order and gives them back oldest first."""

    def __init__(self) -> None:
        # An empty name is a temporary file, which SQLite removes even after a crash.
        self._database = sqlite3.connect("", check_same_thread=False)
        self._database.execute("CREATE TABLE items (time REAL, item BLOB)")
        self._count = 0
        self.progress = 0.0

    def add(self, items: Iterable[tuple[float, Any]]) -> None:
        """Take items made of plain values."""
        rows = ((time, marshal.dumps(item)) for time, item in items)
        with _reported():
            self._count += self._database.executemany(
                "INSERT INTO items VALUES (?, ?)", rows
            ).rowcount

    def items(self, *, newest_first: bool) -> Iterator[tuple[float, Any]]:
        """Yield the items. Those of one time are reversed too if the file was newest first."""
        query = f"SELECT * FROM items ORDER BY time, rowid {'DESC' if newest_first else 'ASC'}"
        with _reported():
            for batch in batched(self._database.execute(query), BATCH_ROWS, strict=False):
                self.progress += len(batch) / self._count
                for time, item in batch:
                    yield time, marshal.loads(item)

    def close(self) -> None:
        """Remove the temporary file."""
        self._database.close()
