"""Words, numbers and dates in the reader's language, from the integration's translations."""

from collections.abc import Iterable, Mapping
from datetime import UTC, datetime, tzinfo
from functools import cache
import json
from pathlib import Path
from typing import Any, Final

TRANSLATIONS: Final = Path(__file__).parent.parent / "translations"
FALLBACK: Final = "en"
NO_BREAK: Final = "\N{NO-BREAK SPACE}"


def languages() -> list[str]:
    """Return the codes of the languages that there are."""
    return sorted(path.stem for path in TRANSLATIONS.glob("*.json"))


class Language:
    """Reads files, so it is made outside the event loop. What it lacks is said in English."""

    def __init__(self, code: str = FALLBACK, zone: tzinfo = UTC) -> None:
        known = {one.lower(): one for one in languages()}
        wanted = code.lower().replace("_", "-")
        self.code = known.get(wanted) or known.get(wanted.partition("-")[0], FALLBACK)
        self._zone = zone
        self._texts = _load(TRANSLATIONS, FALLBACK) | _load(TRANSLATIONS, self.code)
        # Each language writes one sample, "12,345.6", which shows both of its marks.
        thousands, _, decimal = self("number_sample")[2:-1].partition("345")
        self._marks = str.maketrans({",": thousands, ".": decimal, "-": "\N{MINUS SIGN}"})
        self._months = self("months").split()

    def __call__(self, key: str, /, **details: object) -> str:
        """Return one of the report's own texts."""
        return self.text(f"common.report_{key}", **details)

    def text(self, path: str, /, **details: object) -> str:
        """Return any text by its path. Figures among the details are written as numbers."""
        return self._texts[path].format_map(
            {
                name: self.number(value) if isinstance(value, int | float) else value
                for name, value in details.items()
            }
        )

    def sentences(self, sentences: Iterable[tuple[str, Mapping[str, float]]]) -> list[str]:
        """Return common texts, each from its key and its figures."""
        return [self.text(f"common.{key}", **figures) for key, figures in sentences]

    def number(self, value: float, places: int | None = None) -> str:
        """Write a number to so many decimal places, or else to those that it has, up to three."""
        text = f"{value:z,.{3 if places is None else places}f}"
        return (text.rstrip("0").rstrip(".") if places is None else text).translate(self._marks)

    def amount(self, value: float, unit: str, places: int | None = None) -> str:
        """Write a number with its unit."""
        return f"{self.number(value, places)}{NO_BREAK}{unit}"

    def date(self, time: float, form: str = "date") -> str:
        """Write a time as a `date`, a `day` of the year or a `month`."""
        moment = datetime.fromtimestamp(time, self._zone)
        return self(
            f"format_{form}",
            day=str(moment.day),
            month=self.month(moment.month),
            year=str(moment.year),
        ).replace(" ", NO_BREAK)

    def month(self, number: int) -> str:
        """Return the short name of a month, counted from 1."""
        return self._months[number - 1]


@cache
def _load(folder: Path, code: str) -> dict[str, str]:
    return _flattened(json.loads((folder / f"{code}.json").read_text(encoding="utf-8")))


def _flattened(node: dict[str, Any], prefix: str = "") -> dict[str, str]:
    texts: dict[str, str] = {}
    for key, value in node.items():
        path = prefix + key
        texts |= _flattened(value, f"{path}.") if isinstance(value, dict) else {path: value}
    return texts
