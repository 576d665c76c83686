"""What a user can say about a log that the file itself does not."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from ..quantities.sensor_names import ROLE_QUANTITIES
from .errors import LogError, quoted
from .phrases import phrase

# What each role's column measures. The switch and the direction hold words.
QUANTITIES = {role: kind for role, kind in ROLE_QUANTITIES.items() if role != "bms_health"} | {
    "charged_energy": "energy",
    "discharged_energy": "energy",
}
STANDARD_UNITS = {
    "voltage": "V",
    "current": "A",
    "power": "W",
    "energy": "kWh",
    "temperature": "°C",
    "percent": "%",
}
UNIT_ROLES = ("time", *QUANTITIES)
ROLES = ("date", *UNIT_ROLES, "switch", "direction")
DATE_ORDERS = ("dmy", "mdy", "ymd")
DECIMALS = {"point": ".", "comma": ","}
SIGNS = ("charging", "discharging")


@dataclass(frozen=True, slots=True, kw_only=True)
class LogOptions:
    """Whatever is left out is taken from the file, where the file leaves no doubt."""

    # By role: a column's name, a pattern with *, or its number from 1. "" leaves the role empty.
    columns: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)  # by role
    positive: str | None = None  # one of SIGNS: what a positive current or power means
    time_zone: str | None = None  # an IANA name, for times that carry no offset
    date_order: str | None = None  # one of DATE_ORDERS
    start: datetime | None = None  # when an elapsed time was zero
    decimal: str | None = None  # one of DECIMALS
    encoding: str | None = None
    skip_bad_rows: bool = False
    sort: bool = False  # by time, even if the first rows are in order
    local_zone: str | None = None  # for times with no offset, unless the file or the user names one
    need_dates: bool = False  # refuse elapsed times that have no start

    def __post_init__(self) -> None:
        for option, given, known in (
            ("columns", self.columns, ROLES),
            ("units", self.units, UNIT_ROLES),
            ("positive", [self.positive], SIGNS),
            ("date_order", [self.date_order], DATE_ORDERS),
            ("decimal", [self.decimal], DECIMALS),
        ):
            for value in given:
                if value is not None and value not in known:
                    raise LogError(
                        phrase("not_an_option", text=quoted(value), choices=", ".join(known)),
                        None,
                        option,
                    )
