"""What the reader tells the user about a file."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from .phrases import Translator, phrase, translated

QUOTED_CHARACTERS = 60  # enough to recognise a value or a column


@dataclass(eq=False)
class Note:
    """Something about a file, with the field of `LogOptions` that settles it and a value to try."""

    cause: str  # a `Phrase`, where it may reach a user of Home Assistant
    line: int | None = None
    option: str | None = None
    example: str = ""
    file: str = ""  # which of several files or sheets
    choices: tuple[str, ...] = ()  # the values that could settle it, where those are known

    def __str__(self) -> str:
        return ": ".join(self._parts())

    def translated(self, translator: Translator) -> str:
        """Return it in the translator's language."""
        return ": ".join(translated(part, translator) for part in self._parts())

    def _parts(self) -> Iterator[str]:
        line = phrase("line", number=str(self.line)) if self.line else ""
        return filter(None, (self.file, line, self.cause))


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
