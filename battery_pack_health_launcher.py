"""Start the `battery-pack-health` command, which works without Home Assistant."""

from importlib import import_module
from importlib.util import find_spec
import os

INSTALLED = "battery_pack_health"
PACKAGE = INSTALLED if find_spec(INSTALLED) else f"custom_components.{INSTALLED}"


def main() -> int:
    """Run the command line."""
    # The fits are small: more threads only spin. This must be set before numpy is imported.
    for library in ("OPENBLAS", "OMP", "MKL"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    status: int = import_module(f"{PACKAGE}.cli").main()
    return status
