"""What the reader says: English as it stands, and translatable by whoever has the texts."""

from collections.abc import Callable, Mapping, Sequence
from functools import reduce
import json
from pathlib import Path
from typing import Final

PREFIX: Final = "log_"
# Read at import, as a typed table is parsed in the event loop.
_ENGLISH: Final[Mapping[str, str]] = {
    key: text
    for key, text in json.loads(
        (Path(__file__).parent.parent / "translations/en.json").read_bytes()
    )["common"].items()
    if key.startswith(PREFIX)
}
_FORMATS: Final[Mapping[type, str]] = {int: ",", float: "g"}

type Translator = Callable[..., str]  # takes a common text's key, and its placeholders by name


class Phrase(str):
    """English text that remembers its key and placeholders in strings/logs.yaml."""

    __slots__ = ("details", "key")
    key: str
    details: Mapping[str, object]


def phrase(key: str, /, **details: object) -> Phrase:
    """Return a text. Whole numbers among the details get thousands separators in English."""
    written = {name: format(x, _FORMATS.get(type(x), "")) for name, x in details.items()}
    made = Phrase(_ENGLISH[PREFIX + key].format_map(written))
    made.key, made.details = PREFIX + key, details
    return made


def reading(name: str) -> str:
    """Return the words for a column's role, or for a quantity."""
    return phrase(f"reading_{name}") if f"{PREFIX}reading_{name}" in _ENGLISH else name


def joined(parts: Sequence[str], last: str = "comma") -> str:
    """Return a list with commas between its parts, and `last` (`and` or `or`) before the last."""
    if len(parts) < 2:
        return parts[0] if parts else ""
    most = reduce(lambda first, second: phrase("comma", first=first, second=second), parts[:-1])
    return phrase(last, first=most, second=parts[-1])


def translated(text: object, translator: Translator) -> str:
    """Return a phrase, with the phrases in it, in another language. Other text stays as it is."""
    if not isinstance(text, Phrase):
        return str(text)
    details = {
        name: value if isinstance(value, float) else translated(value, translator)
        for name, value in text.details.items()
    }
    return translator(text.key, **details)
