"""Which readings the checks have dropped, and why, for the debug log."""

from enum import StrEnum
from typing import NamedTuple


class Fault(StrEnum):
    """Why a reading is dropped."""

    IMPOSSIBLE = "impossible"
    SPIKE = "a spike"
    FROZEN = "frozen"
    WRAPPED = "wrapped round"


class Drop(NamedTuple):
    """How many readings of one field were dropped for one fault."""

    readings: int
    last_value: object


type Drops = dict[tuple[str, Fault], Drop]
