"""What the reader tells the user about a file."""

from dataclasses import dataclass

QUOTED_CHARACTERS = 60  # enough to recognise a value or a column


@dataclass(eq=False)
class Note:
    """Something about a file, with the field of `LogOptions` that settles it and a value to try."""

    cause: str
    line: int | None = None
    option: str | None = None
    example: str = ""

    def __str__(self) -> str:
        return f"line {self.line}: {self.cause}" if self.line else self.cause


class LogError(Note, ValueError):
    """A reason why a file cannot be read."""


def quoted(text: str) -> str:
    """Return a file's text in a form that is safe to put in a message."""
    return repr(text if len(text) <= QUOTED_CHARACTERS else f"{text[:QUOTED_CHARACTERS]}…")
