"""What the reader tells the user about a file."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

QUOTED_CHARACTERS = 60  # enough to recognise a value or a column


@dataclass(eq=False)
class Note:
    """Something about a file, with the field of `LogOptions` that settles it and a value to try."""

    cause: str
    line: int | None = None
    option: str | None = None
    example: str = ""
    file: str = ""  # which of several files or sheets
    choices: tuple[str, ...] = ()  # the values that could settle it, where those are known

    def __str__(self) -> str:
        line = f"line {self.line}" if self.line else ""
        return ": ".join(filter(None, (self.file, line, self.cause)))


class LogError(Note, ValueError):
    """A reason why a file cannot be read."""


class NoLogError(LogError):
    """A file or sheet that holds no whole log. Among others that do, it is left out."""


@contextmanager
def located(file: str) -> Iterator[None]:
    """Name the file in any error that does not name one yet."""
    try:
        yield
    except LogError as error:
        error.file = error.file or file
        raise


def quoted(text: str) -> str:
    """Return a file's text in a form that is safe to put in a message."""
    return repr(text if len(text) <= QUOTED_CHARACTERS else f"{text[:QUOTED_CHARACTERS]}…")
