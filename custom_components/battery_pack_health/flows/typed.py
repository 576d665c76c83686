"""What a user types, and how it is refused."""

from datetime import date

from homeassistant.util import dt as dt_util

from ..protocols.reading import LinkError

# Before this is a slip, such as a year of two digits, which would excuse any loss of capacity.
EARLIEST_YEAR = 1980


class InputError(LinkError):
    """What was entered cannot work. The message that `reason` names may quote the `detail`."""

    def __init__(self, reason: str, detail: str = "") -> None:
        super().__init__(detail)
        self.reason = reason


def bare_host(typed: str) -> str:
    """Return a name or an IP address. Raises InputError."""
    host = typed.strip().strip("[]")
    # One colon is a port; an IPv6 address has more.
    if not host or host.count(":") == 1 or any(sign in host for sign in "/ "):
        raise InputError("bad_host")
    return host


def wrong_date(day: date) -> str | None:
    """Return the key of an error, if this cannot be a day in a battery's life so far."""
    if day.year < EARLIEST_YEAR:
        return "too_long_ago"
    return "in_the_future" if day > dt_util.now().date() else None
