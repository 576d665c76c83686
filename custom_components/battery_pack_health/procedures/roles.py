"""The names of a bench's sensors and controls."""

from enum import StrEnum
from functools import cache


class Role(StrEnum):
    """What a sensor or a control is for. Voltages are in V, currents in A, temperatures in °C."""

    # Sensors on the pilot, pack or string under test.
    VOLTAGE = "voltage"
    CURRENT = "current"  # positive when charging
    TEMPERATURE = "temperature"  # the hottest probe
    TEMPERATURE_LOW = "temperature_low"  # the coldest, where there are several
    CELL_MIN = "cell_min"
    CELL_MAX = "cell_max"
    # All that a closed system gives, in %, W and kWh.
    SOC = "soc"
    POWER = "power"  # positive when charging
    CHARGED_ENERGY = "charged_energy"
    DISCHARGED_ENERGY = "discharged_energy"
    # Sensors around it.
    MAIN_VOLTAGE = "main_voltage"  # of the main cell beside the pilot
    STRING_CURRENT = "string_current"  # the DC load that the string would carry, of either sign
    PARTNER_VOLTAGE = "partner_voltage"
    # An instrument's own voltmeter, which is only compared with the bench's.
    LOAD_METER = "load_meter"
    SUPPLY_METER = "supply_meter"
    # True or false.
    MAINS = "mains"
    RESERVE = "reserve"
    CONTACT_CLOSED = "contact_closed"  # an auxiliary contact
    FULL = "full"  # a full charge was seen and under 0.5 % has left since
    PARTNER_READY = "partner_ready"
    PARTNER_UNDER_TEST = "partner_under_test"
    # Switches.
    CONTACT = "contact"  # on is closed
    LOAD = "load"
    SUPPLY = "supply"
    # Numbers, all positive.
    LOAD_CURRENT = "load_current"
    LOAD_CUTOFF = "load_cutoff"  # the voltage at which the load stops by itself
    SUPPLY_VOLTAGE = "supply_voltage"
    SUPPLY_CURRENT = "supply_current"
    SUPPLY_TRIP = "supply_trip"  # the voltage at which the supply stops by itself
    CHARGE_LIMIT = "charge_limit"  # an inverter's, never a BMS's protection setting
    DISCHARGE_LIMIT = "discharge_limit"
    # One for each slot of a string: see `slot_role`.
    CELL_VOLTAGE = "cell_voltage"
    BALANCE_CURRENT = "balance_current"  # sensor, positive into the cell; any sign for a bleed
    BLEED = "bleed"  # switch
    BALANCE_SETPOINT = "balance_setpoint"  # number, positive into the cell


BINARY_SENSORS = frozenset(
    {
        Role.MAINS,
        Role.RESERVE,
        Role.CONTACT_CLOSED,
        Role.FULL,
        Role.PARTNER_READY,
        Role.PARTNER_UNDER_TEST,
    }
)
SWITCHES = frozenset({Role.CONTACT, Role.LOAD, Role.SUPPLY, Role.BLEED})
LOAD_SETPOINTS = (Role.LOAD_CUTOFF, Role.LOAD_CURRENT)
SUPPLY_SETPOINTS = (Role.SUPPLY_TRIP, Role.SUPPLY_VOLTAGE, Role.SUPPLY_CURRENT)
INVERTER_LIMITS = (Role.CHARGE_LIMIT, Role.DISCHARGE_LIMIT)
NUMBERS = frozenset({*LOAD_SETPOINTS, *SUPPLY_SETPOINTS, *INVERTER_LIMITS, Role.BALANCE_SETPOINT})
CONTROLS = SWITCHES | NUMBERS
METERS: dict[str, Role] = {Role.LOAD: Role.LOAD_METER, Role.SUPPLY: Role.SUPPLY_METER}


def slot_role(role: Role, slot: int) -> str:
    """Name the role of one slot, counted from 1: `cell_voltage_3`."""
    return f"{role}_{slot}"


@cache
def base_role(name: str) -> Role:
    """Return a role without its slot number."""
    return Role(name.rstrip("0123456789").removesuffix("_"))
