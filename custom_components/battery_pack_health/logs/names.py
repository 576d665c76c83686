"""What a column's heading says: its name in plain words, and its unit."""

from dataclasses import dataclass
import re

from ..quantities.units import quantity_of

NAME_CHARACTERS = 255  # the longest entity id
SECONDS_IN = {
    word: seconds
    for seconds, words in {
        1e-9: "ns",
        1e-6: "us µs μs",
        1e-3: "ms msec millis milliseconds",
        1.0: "s sec secs second seconds",
        60.0: "min mins minute minutes",
        3600.0: "h hr hrs hour hours",
        86400.0: "d day days",
    }.items()
    for word in words.split()
}
_SYNONYMS = {
    word: usual
    for usual, words in {
        "": "measured meas terminal value voltmeter ammeter",
        "time": "zeit uhrzeit temps heure hora tiempo ora tijd tid czas время 时间",
        "timestamp": "ts datetime zeitstempel horodatage epoch unixtime",
        "date": "datum fecha",
        "voltage": "v u vol volt volts ecell ewe spannung tension tensión tensione voltaje"
        " spanning napięcie напряжение 电压",
        "battery voltage": "vbat vbatt ubat vpack batteriespannung",
        "current": "i a cur curr amp amps amperage strom courant corriente corrente stroom prąd"
        " ток 电流",
        "battery current": "ibat ibatt ipack batteriestrom",
        "power": "p w watt watts leistung puissance potencia potenza vermogen мощность 功率",
        "temperature": "temp temperatur température temperatura temperatuur температура 温度",
        "soc": "ladezustand",
        "cell": "zelle cellule",
        "cell voltage": "vcell",
    }.items()
    for word in words.split()
}
_BRACKETED = re.compile(r"[(\[（]([^()\[\]]*)[)\]）]\s*$")
_WORD = re.compile(r"%|[°˚º]?[^\W\d_]+|[℃℉]|\d+")
# Splits packVoltage, but not mV, kW or SoC.
_CAMEL_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
# Code pages disagree on the degree sign.
_GARBLED_DEGREE = re.compile(r"^[^\x00-\x7f]{1,2}(?=[CF]$)")


@dataclass(frozen=True, slots=True)
class Heading:
    """One column's heading, or one entity's id."""

    text: str
    name: str  # in lower case, with the usual word for each thing
    unit: str | None


def clean_unit(text: str) -> str:
    """Return a unit without brackets. No battery log is in megavolts or megaamps."""
    unit = _GARBLED_DEGREE.sub("°", text.strip(" ()[]-"))
    return {"mv": "mV", "ma": "mA", "pct": "%"}.get(unit.lower(), unit)


def is_unit(text: str) -> bool:
    """Tell whether this is the unit of a reading or of time."""
    unit = clean_unit(text)
    return unit.lower() in SECONDS_IN or quantity_of(unit) is not None


def read_heading(text: str, unit_below: str = "") -> Heading:
    """Split a heading, such as `Cur(mA)`, `voltage_v` or `sensor.pack_soc`."""
    text = text.strip()
    rest, unit = text[-NAME_CHARACTERS:].removeprefix("sensor."), unit_below
    if bracketed := _BRACKETED.search(rest):
        rest, unit = rest[: bracketed.start()], bracketed[1]
    words = _WORD.findall(_CAMEL_HUMP.sub(" ", rest))
    # A bare "min" after a cell or a temperature is the lowest, not minutes.
    lowest = words[-1:] and words[-1].lower() == "min" and "time" not in rest.lower()
    if not bracketed and len(words) > 1 and is_unit(words[-1]) and not lowest:
        unit = words.pop()
        if words[-1].lower() in ("in", "deg") and len(words) > 1:
            words.pop()
    name = " ".join(filter(None, (_SYNONYMS.get(word.lower(), word.lower()) for word in words)))
    return Heading(text, name, clean_unit(unit) or None)
