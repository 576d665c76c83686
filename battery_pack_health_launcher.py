"""Start the `battery-pack-health` command, which works without Home Assistant."""

from importlib import import_module
from importlib.util import find_spec, module_from_spec
import os
import sys

INSTALLED = "battery_pack_health"
PACKAGE = INSTALLED if find_spec(INSTALLED) else f"custom_components.{INSTALLED}"


def main() -> int:
    """Run the command line."""
    # The fits are small: more threads only spin. This must be set before numpy is imported.
    for library in ("OPENBLAS", "OMP", "MKL"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    # The package's __init__ is the Home Assistant set-up: register the package without running it.
    if PACKAGE not in sys.modules and (spec := find_spec(PACKAGE)):
        sys.modules[PACKAGE] = module_from_spec(spec)
    status: int = import_module(f"{PACKAGE}.cli").main()
    return status
