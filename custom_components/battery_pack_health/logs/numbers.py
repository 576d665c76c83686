"""Numbers as people and spreadsheets write them."""

from collections.abc import Iterable
import re
from unicodedata import normalize

from .errors import quoted

_MINUS_SIGNS = str.maketrans("−–‒", "---")
_NUMBER = re.compile(
    r"(?P<sign>[-+(]?) ?(?P<digits>[.,]?\d(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*+)"
    r"(?P<exponent>[eE][-+]?\d+)?(?P<after>[-)]?) ?(?P<unit>[^\d\s.,()+-]*)"
)
_GROUPED = re.compile(r"[1-9]\d{0,2}([., '’])\d{3}(\1\d{3})*")
_MISSING = re.compile(
    r"[-?]+|[-+]?(nan|inf(inity)?|∞)|n/?a|null|none|nil|undefined|unknown|unavailable|#\D.*",
    re.IGNORECASE,
)
_LONGEST = 64  # characters; a float holds 17 digits


def is_missing(text: str) -> bool:
    """Tell whether this is one of the ways to write that there was no reading."""
    return bool(_MISSING.fullmatch(text.strip()))


def _match(text: str) -> re.Match[str] | None:
    plain = normalize("NFKC", text.replace("˚", "°").replace("º", "°")).translate(_MINUS_SIGNS)
    return _NUMBER.fullmatch(plain.strip()) if len(text) <= _LONGEST else None


def is_number(text: str) -> bool:
    """Tell whether this is a number, perhaps with a unit, under either decimal mark."""
    return _match(text) is not None


def parse_number(text: str, mark: str | None) -> tuple[float, str]:
    """Return a number and the unit written after it. The mark settles forms like 1,500."""
    if (found := _match(text)) and (found["sign"] == "(") == (found["after"] == ")"):
        mark = _own_mark(found) or mark
        whole, _, fraction = found["digits"].partition(mark or ".")
        grouped = _GROUPED.fullmatch(whole) and (mark or "," not in whole)
        if (grouped or not whole or whole.isdigit()) and (not fraction or fraction.isdigit()):
            digits = whole if not grouped else re.sub(r"\D", "", whole)
            value = float(f"{digits}.{fraction}{found['exponent'] or ''}")
            return -value if found["sign"] == "-" or found["after"] else value, found["unit"]
    raise ValueError(f"{quoted(text)} is not a number")


def find_decimal_mark(texts: Iterable[str]) -> tuple[str | None, str | None]:
    """Return the mark that most of some numbers prove, or else one that could go either way."""
    numbers = [found for text in texts if (found := _match(text))]
    proofs = [mark for found in numbers if (mark := _own_mark(found))]
    doubtful = (found[0] for found in numbers if re.search(r"[.,]", found["digits"]))
    return (max(".,", key=proofs.count), None) if proofs else (None, next(doubtful, None))


def _own_mark(found: re.Match[str]) -> str | None:
    """Return the decimal mark, if this number can be read in only one way."""
    marks: list[str] = re.findall(r"[.,]", found["digits"])
    if marks and (found["exponent"] or not _GROUPED.fullmatch(found["digits"])):
        return marks[-1]
    return None if len(marks) < 2 else "," if marks[0] == "." else "."
