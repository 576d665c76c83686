"""The units that sensors come in, converted to V, A, W, kWh, °C and %."""

from collections.abc import Callable
from functools import lru_cache
import re

type Converter = Callable[[float], float]

_ZERO_CELSIUS_KELVIN = 273.15
_KWH_PER_JOULE = 1 / 3.6e6


def _times(factor: float) -> Converter:
    # Dividing by 1000 keeps 3300 mV at exactly 3.3 V; multiplying by 0.001 does not.
    divisor = 1 / factor
    return (lambda value: value * factor) if factor >= 1 else (lambda value: value / divisor)


def _prefixed(symbol: str, factor: float = 1.0) -> dict[str, Converter]:
    prefixes = {"μ": 1e-6, "u": 1e-6, "m": 1e-3, "": 1.0, "k": 1e3, "M": 1e6}
    return {prefix + symbol: _times(scale * factor) for prefix, scale in prefixes.items()}


_CONVERTERS: dict[str, dict[str, Converter]] = {
    "voltage": _prefixed("v"),
    "current": _prefixed("a"),
    "power": _prefixed("w"),
    "energy": _prefixed("wh", 1e-3) | _prefixed("j", _KWH_PER_JOULE),
    "temperature": {
        "c": float,
        "f": lambda fahrenheit: (fahrenheit - 32) / 1.8,
        "k": lambda kelvin: kelvin - _ZERO_CELSIUS_KELVIN,
    },
    "percent": {"%": float},
}

_WORDS = {
    "volt": "v",
    "volts": "v",
    "vdc": "v",
    "amp": "a",
    "amps": "a",
    "ampere": "a",
    "amperes": "a",
    "watt": "w",
    "watts": "w",
    "celsius": "c",
    "℃": "c",
    "fahrenheit": "f",
    "℉": "f",
    "kelvin": "k",
    "percent": "%",
    "％": "%",
}
# The degree sign, and the ring and the ordinal that are typed in its place.
_DECORATION = re.compile(r"[\s·°˚º]|deg(?:rees?)?", re.IGNORECASE)


@lru_cache(maxsize=256)
def converter(quantity: str, unit: str | None) -> Converter | None:
    """Return what turns a value in `unit` into the quantity's standard unit, if that is known."""
    bare = _DECORATION.sub("", unit or "")
    symbol = _WORDS.get(bare.lower(), bare.casefold())
    if bare.startswith("M"):  # the one place where case matters: mega, not milli
        symbol = "M" + symbol[1:]
    return _CONVERTERS[quantity].get(symbol)


def quantity_of(unit: str | None) -> str | None:
    """Return the quantity that a unit measures, if it is one of those above."""
    return next((quantity for quantity in _CONVERTERS if converter(quantity, unit)), None)
