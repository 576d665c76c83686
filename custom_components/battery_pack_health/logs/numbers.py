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
    """Return a number and the unit written after it. With no known mark, commas are refused."""
    if (found := _match(text)) and (found["sign"] == "(") == (found["after"] == ")"):
        whole, _, fraction = found["digits"].partition(mark or ".")
        grouped = _GROUPED.fullmatch(whole) and (mark or "," not in whole)
        if (grouped or not whole or whole.isdigit()) and (not fraction or fraction.isdigit()):
            digits = whole if not grouped else re.sub(r"\D", "", whole)
            value = float(f"{digits}.{fraction}{found['exponent'] or ''}")
            return -value if found["sign"] == "-" or found["after"] else value, found["unit"]
    raise ValueError(f"{quoted(text)} is not a number")


def find_decimal_mark(texts: Iterable[str]) -> tuple[str | None, str | None]:
    """Return the mark that most of some numbers prove, and one number that could go either way."""
    proofs: list[str] = []
    doubtful = None
    for text in texts:
        found = _match(text)
        if not found or not (marks := re.findall(r"[.,]", found["digits"])):
            continue
        if found["exponent"] or not _GROUPED.fullmatch(found["digits"]):
            proofs.append(marks[-1])
        elif len(marks) > 1:
            proofs.append("," if marks[0] == "." else ".")
        else:
            doubtful = doubtful or text.strip()
    return (max(".,", key=proofs.count) if proofs else None), doubtful
