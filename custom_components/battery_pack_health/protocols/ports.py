"""Why a port or a connection could not be used, in words that give no key away."""

import errno
import os
import re

from .reading import LinkError, NoPortError, PortBusyError

# Not there, not permitted, or not a serial port at all.
_NO_PORT = (errno.ENOENT, errno.ENODEV, errno.ENXIO, errno.EACCES, errno.ENOTTY, errno.EISDIR)
# The libraries quote a port's URL, and that of an ESPHome proxy has its key in the query.
_QUERY = re.compile(r"\?\S*")


def port_error(what: str, error: BaseException) -> LinkError:
    """Return the error for `what` went wrong, with the reason that lies behind `error`."""
    what = _QUERY.sub("", what)
    while not (isinstance(error, OSError) and error.errno) and error.__cause__:
        error = error.__cause__
    code = error.errno if isinstance(error, OSError) else None
    if code == errno.EBUSY:
        return PortBusyError(f"{what}: another program is using it")
    if code and code > 0:  # a name that cannot be resolved has a negative one, with no system text
        kind = NoPortError if code in _NO_PORT else LinkError
        return kind(f"{what}: {os.strerror(code)}")
    why = "timed out" if isinstance(error, TimeoutError) else _QUERY.sub("", str(error))
    return LinkError(what if why in what else f"{what}: {why}")
