"""Turn a config entry's data and options into the pack's specification."""

from collections.abc import Mapping
from datetime import date
from typing import Any, Final
from zlib import crc32

from homeassistant.const import CONF_TYPE
from homeassistant.util import dt as dt_util

from .const import (
    CONF_CELL_CURVE,
    CONF_CELLS,
    CONF_CHEMISTRY,
    CONF_CONFIRMED,
    CONF_INSTALLED,
    CONF_POWER_SWITCH,
    CONF_RATED_CAPACITY,
    CONF_RATED_UNIT,
    CONF_SOURCE,
    KILOWATT_HOURS,
    SourceType,
)
from .health.chemistry import nominal_cell_voltage
from .health.results import Suspicion
from .health.spec import (
    AlertSettings,
    Chemistry,
    FixedTest,
    GateSettings,
    PackSpec,
    StressSettings,
    WarrantyTerms,
)
from .logs.percent_table import parse_percent_table
from .logs.tables import parse_cell_curve, parse_fade_table

# The options have one section each. Their fields are named as those of the specification.
SECTION_PACK: Final = "pack"
SECTION_CHARGE: Final = "charge"
SECTION_METERING: Final = "metering"
SECTION_ALERTS: Final = "alerts"
SECTION_STRESS: Final = "stress"
SECTION_GATE: Final = "gate"
SECTION_WARRANTY: Final = "warranty"
SECTION_LIFETIME: Final = "lifetime"
CONF_STEPS: Final = "steps"
CONF_ENERGY_COUNTER: Final = "energy_counter"
CONF_CYCLE_COUNTER: Final = "cycle_counter"
CONF_LIFETIME_KWH: Final = "lifetime_discharged_kwh"
CONF_LIFETIME_CYCLES: Final = "lifetime_cycles"
CONF_FADE_TABLE: Final = "fade_table"
CONF_FIXED_TESTS: Final = "fixed_tests"

# From a coin cell to a grid container, in Ah or kWh.
MIN_RATING: Final = 0.001
MAX_RATING: Final = 100_000
MAX_CELLS: Final = 512
# Before this is a slip, such as a year of two digits, which would excuse any loss of capacity.
EARLIEST_YEAR: Final = 1980


def is_closed(data: Mapping[str, Any]) -> bool:
    """Whether the battery gives only power or energy, and its own state of charge."""
    return bool(data[CONF_SOURCE][CONF_TYPE] == SourceType.CLOSED)


def is_bank(data: Mapping[str, Any]) -> bool:
    """Whether an entry is made of other entries' packs, and has no battery of its own."""
    return bool(data[CONF_SOURCE][CONF_TYPE] == SourceType.BANK)


def wrong_date(day: date) -> str | None:
    """Return the key of an error, if this cannot be a day in a battery's life so far."""
    if day.year < EARLIEST_YEAR:
        return "too_long_ago"
    return "in_the_future" if day > dt_util.now().date() else None


def cell_curve(data: Mapping[str, Any]) -> tuple[tuple[float, float], ...]:
    """Return the voltage curve that the user supplied, if any."""
    return parse_cell_curve(text) if (text := data.get(CONF_CELL_CURVE)) else ()


def pack_spec(data: Mapping[str, Any], options: Mapping[str, Any]) -> PackSpec:
    """Return the specification, with the default for each option that was never set."""
    chemistry = Chemistry(data[CONF_CHEMISTRY])
    curve = cell_curve(data)
    closed = is_closed(data)
    cells = int(data.get(CONF_CELLS, 1))
    rating = data[CONF_RATED_CAPACITY]
    if not closed and data[CONF_RATED_UNIT] == KILOWATT_HOURS:
        rating *= 1000 / (cells * nominal_cell_voltage(chemistry, curve))

    gate = dict(options.get(SECTION_GATE, {}))
    fade_table = gate.pop(CONF_FADE_TABLE, None)
    gate[CONF_FIXED_TESTS] = tuple(map(FixedTest, gate.get(CONF_FIXED_TESTS, ())))
    installed = data.get(CONF_INSTALLED)
    terms, lifetime = dict(options.get(SECTION_WARRANTY, {})), options.get(SECTION_LIFETIME, {})
    terms[CONF_STEPS] = parse_percent_table(terms.get(CONF_STEPS, ""))
    return PackSpec(
        chemistry=chemistry,
        cells=cells,
        rated_ah=rating,
        closed_rated_kwh=rating if closed else None,
        installed=_start_of(installed) if installed else None,
        has_switch=CONF_POWER_SWITCH in data[CONF_SOURCE],
        cell_curve=curve,
        fade_table=parse_fade_table(fade_table, rating) if fade_table else (),
        gate=GateSettings(**gate),
        stress=StressSettings(**options.get(SECTION_STRESS, {})),
        alerts=AlertSettings(**options.get(SECTION_ALERTS, {})),
        warranty=WarrantyTerms(**terms),
        rating_confirmed=Suspicion.RATING in data.get(CONF_CONFIRMED, ()),
        lifetime_discharged_kwh=lifetime.get(CONF_LIFETIME_KWH),
        lifetime_cycles=lifetime.get(CONF_LIFETIME_CYCLES),
        energy_counter=_fingerprint(lifetime.get(CONF_ENERGY_COUNTER)),
        cycle_counter=_fingerprint(lifetime.get(CONF_CYCLE_COUNTER)),
        **options.get(SECTION_PACK, {}),
        **options.get(SECTION_CHARGE, {}),
        **options.get(SECTION_METERING, {}),
    )


def _fingerprint(entity_id: str | None) -> int | None:
    # The specification goes into diagnostics as it is, and entities are named after people.
    return crc32(entity_id.encode()) if entity_id else None


def _start_of(day: str) -> float:
    return dt_util.start_of_local_day(date.fromisoformat(day)).timestamp()
