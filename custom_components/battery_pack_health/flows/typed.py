"""What a user types, and how it is refused."""

from ..protocols.reading import LinkError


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
