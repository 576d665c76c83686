"""A host as a user types it."""

from ..protocols.reading import LinkError


class BadHostError(LinkError):
    """What was typed is more, or less, than a name or an IP address."""

    reason = "bad_host"


def bare_host(typed: str) -> str:
    """Return the name or IP address. Raises BadHostError."""
    host = typed.strip().strip("[]")
    # One colon is a port; an IPv6 address has more.
    if not host or host.count(":") == 1 or any(sign in host for sign in "/ "):
        raise BadHostError
    return host
