"""What a column's heading says: its name in plain words, and its unit."""

from dataclasses import dataclass
from functools import lru_cache
import re

from ..quantities.units import Converter, converter, quantity_of

NAME_CHARACTERS = 255  # the longest entity id
SECONDS_IN = {
    word: seconds
    for seconds, words in {
        1e-9: "ns",
        1e-6: "us µs μs",
        1e-3: "ms msec millis millisecond milliseconds",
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
        "timestamp": "ts datetime zeitstempel zeitpunkt horodatage epoch unixtime",
        "date": "datum fecha 日期",
        "voltage": "v u vo vol volt volts ecell ewe spannung tension tensión tensione voltaje"
        " spanning napięcie напряжение 电压",
        "battery voltage": "batteriespannung akkuspannung 电池电压",
        "current": "i a cu cur curr amp amps amperage strom courant corriente corrente stroom prąd"
        " ток 电流",
        "battery current": "batteriestrom akkustrom 电池电流",
        "power": "p w watt watts leistung puissance potencia potenza vermogen мощность 功率",
        "battery power": "batterieleistung akkuleistung",
        "battery temperature": "batterietemperatur",
        "battery": "bat batt batterie batteria batería bateria batterij akku accu speicher"
        " powerwall",
        "charge": "charging chg laden ladung carica carga",
        "discharge": "discharging dischg dchg entladen entladung ontladen décharge scarica"
        " descarga",
        "battery charge": "batterieladung",
        "battery discharge": "batterieentladung",
        "charge power": "ladeleistung",
        "discharge power": "entladeleistung",
        "charge current": "ladestrom",
        "discharge current": "entladestrom",
        "temperature": "temp tempr temperatur température temperatura temperatuur температура 温度",
        "soc": "soe ladezustand ladestand akkustand",
        "cell": "zelle cellule",
        "cell voltage": "zellspannung",
    }.items()
    for word in words.split()
}
_SYMBOLS = {"v": "voltage", "u": "voltage", "i": "current", "p": "power", "t": "temperature"}
# A symbol with a subscript, as in vBat, Ipack or pDisCharge.
_SUBSCRIPTED = re.compile(
    r"(?<![a-z])([vuipt])_?(batt?(?:ery)?|pack|cell|(?:dis)?(?:charge|chg))(?![a-z])", re.IGNORECASE
)
_QUANTITY_FIRST = re.compile(
    r"(voltage|current|power|temperature)((?: (?:battery|pack|charge|discharge))+)"
)
_TO_OR_FROM = re.compile(r"^(?:(power) )?(to|from) battery")
_BRACKETED = re.compile(r"[(\[（]([^()\[\]]*)[)\]）]\s*$")
# A unit joined to its name, as in currentmA. Splitting at capitals would lose the milli.
_JOINED_UNIT = re.compile(r"(?i:volt|volts|voltage|current|power|energy|temp|\d)(?=[mk][VAWC]h?$)")
_FACTOR = re.compile(r"(?<![a-z])[x*×/÷] ?\d|\d ?[x*×^]|\b10{1,3}\b(?! ?(s|sec|min|ms)\b)")
# A remark that charging is positive, which is the default.
_USUAL_SIGN = re.compile(
    r"(\+|positive)(\W| is|means)*charg|(?<!dis)charg\w*(\W| is)*(\+|positive)", re.IGNORECASE
)
_WORD = re.compile(r"%|[°˚º]?[^\W\d_]+|[℃℉]|\d+")
# Splits packVoltage, but not mV, kW, SoC or DisCharge.
_CAMEL_HUMP = re.compile(r"(?<=[a-z]{2})(?<![Dd]is)(?=[A-Z])")
# Amp-hr and mA.h are charges, though they begin like a current.
_TIMES_HOURS = re.compile(
    r"(?<![a-z])(m|k)?(?:illi|ilo)?(?:(a)(?:mps?|mperes?)?|w(?:atts?)?)[-_. ·*]?h(?:rs?|ours?)?"
    r"(?![a-z])",
    re.IGNORECASE,
)
# In brackets, what may be a unit that is not known here. It must not pass for a remark.
_LIKE_A_UNIT = re.compile(
    r"(?!(?:pv|ac|dc|bms|bat|avg|min|max|raw|net|mos|in|out)$)[^\W\d_]{1,3}"
    r"|[x*×/]? ?[\d.,]+ ?[^\d\s]{1,3}|[x*×/] ?[\d.,]+|0[.,]\d+|\S+/\S+|‰"
    r"|[^\d\s]{1,3} ?[x*×] ?[\d.,]+"
    r"|(?:micro|milli|centi|deci|kilo|tenth).*",
    re.IGNORECASE,
)
_MULTIPLE = re.compile(r"(\d*[.,]?\d+) ?(\D+)")
_OF_TIME = re.compile(r"\b(time|date|timestamp|elapsed|uptime|t)\b")
# Code pages disagree on the degree sign.
_GARBLED_DEGREE = re.compile(r"^(?:[^\x00-\x7f]{1,3}|\?)(?=[CF]$)")
_LOST_CELSIUS = re.compile(r"(?<=^T\d)\(\?\)$")  # T1(℃), saved in a code page without ℃


@dataclass(frozen=True, slots=True)
class Heading:
    """One column's heading, or one entity's id."""

    text: str
    name: str  # in lower case, with the usual word for each thing
    unit: str | None
    device: str = ""  # from a row above the names, in the same plain words


def clean_unit(text: str) -> str:
    """Return a unit without brackets. No battery log is in megavolts or megaamps."""
    unit = _GARBLED_DEGREE.sub("°", text.strip(" ()[]-"))
    return {"mv": "mV", "ma": "mA", "pct": "%", "?": ""}.get(unit.lower().replace(" ", ""), unit)


def is_unit(text: str) -> bool:
    """Tell whether this is the unit of a reading or of time."""
    unit = clean_unit(text)
    return unit.lower() in SECONDS_IN or quantity_of(unit) is not None


def measured_by(unit: str | None) -> str | None:
    """Return what a unit, or a multiple of one, measures."""
    if unit and _TIMES_HOURS.fullmatch(unit):
        return quantity_of(unit) or "charge"
    multiple = _MULTIPLE.fullmatch(unit or "")
    return quantity_of(multiple[2] if multiple else unit)


def unit_converter(quantity: str, unit: str) -> Converter | None:
    """Return what gives the standard unit. Registers are often logged in multiples, as 0.1 V."""
    if not (multiple := _MULTIPLE.fullmatch(unit)):
        return converter(quantity, unit)
    factor = float(multiple[1].replace(",", "."))
    convert = converter(quantity, clean_unit(multiple[2]))
    return (lambda value: convert(round(value * factor, 9))) if convert and factor else None


def plain_words(text: str) -> str:
    """Return a name in lower case, with the usual word for each thing."""
    words = (word.lower() for word in _WORD.findall(_CAMEL_HUMP.sub(" ", text)))
    return " ".join(filter(None, (_SYNONYMS.get(word, word) for word in words)))


@lru_cache(maxsize=4096)
def read_heading(text: str, unit_below: str = "") -> Heading:
    """Split a heading, such as `Cur(mA)`, `voltage_v` or `sensor.pack_soc`."""
    text = text.strip()
    rest = _LOST_CELSIUS.sub("(°C)", text[-NAME_CHARACTERS:].removeprefix("sensor."))
    rest, unit, remarks = _without_brackets(rest)
    rest = _SUBSCRIPTED.sub(lambda found: f" {found[2]} {_SYMBOLS[found[1].lower()]} ", rest)
    rest = _CAMEL_HUMP.sub(" ", _JOINED_UNIT.sub(r"\g<0> ", rest))
    if found := _TIMES_HOURS.search(f"{rest} {unit}"):
        unit = f"{found[1] or ''}{'Ah' if found[2] else 'Wh'}"
        rest = _TIMES_HOURS.sub(" ", rest)
    words = _WORD.findall(rest)
    # A bare "min" after a cell or a temperature is the lowest, not minutes.
    lowest = words[-1:] and words[-1].lower() == "min" and "time" not in rest.lower()
    if not unit and len(words) > 1 and is_unit(words[-1]) and not lowest:
        unit = words.pop()
        if words[-1].lower() in ("in", "deg") and len(words) > 1:
            words.pop()
    name = _in_usual_order(plain_words(" ".join(words)), plain_words(remarks))
    return Heading(text, name, clean_unit(unit or unit_below) or None)


def _without_brackets(text: str) -> tuple[str, str, str]:
    """Return a name, and the unit and the other words that stand in brackets after it."""
    unit = remarks = ""
    while found := _BRACKETED.search(text):
        text, inside = text[: found.start()], found[1].strip()
        first, *others = re.split(r"[ ,;]", inside)
        of_time = _OF_TIME.search(plain_words(text))
        if of_time or _LIKE_A_UNIT.fullmatch(inside) or measured_by(clean_unit(inside)):
            unit = unit or inside
        elif measured_by(clean_unit(first)):
            # What follows the unit may scale it, or give the reading to another circuit.
            more = " ".join(others)
            unit = unit or (inside if _FACTOR.search(more) else first)
            if not (_FACTOR.search(more) or _USUAL_SIGN.search(more)):
                remarks = f"{more} {remarks}"
        else:
            remarks = f"{inside} {remarks}"
    return text, unit, remarks


def _in_usual_order(name: str, remarks: str) -> str:
    """Put the owner first and the quantity last, as in "battery charge power"."""
    after = remarks.isdecimal() or name == "battery"
    name = (f"{name} {remarks}" if after else f"{remarks} {name}").strip()
    if found := _QUANTITY_FIRST.fullmatch(name):
        return f"{found[2].strip()} {found[1]}"
    if found := _TO_OR_FROM.match(name):
        way = "charge" if found[2] == "to" else "discharge"
        return f"battery {way} {found[1] or ''}".strip() + name[found.end() :]
    return name
