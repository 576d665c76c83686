import pytest

from custom_components.battery_pack_health.quantities.sensor_names import Candidate, suggest


def sensors(text, prefix=""):
    """Read "name:unit:class, ..." into candidates whose key is the name."""
    fields = [[*item.strip().split(":"), None, None] for item in text.split(",")]
    return [Candidate(f[0], prefix + f[0], f[1] or None, f[2]) for f in fields]


JK = """min voltage cell, max voltage cell, battery strings, delta cell voltage:V,
    average cell voltage:V, min cell voltage:V, max cell voltage:V, cell voltage 10:V,
    cell voltage 2:V, cell voltage 1:V, cell resistance 1:Ω, total voltage overvoltage protection:V,
    cell voltage overvoltage recovery:V, balance starting voltage:V, total voltage:V,
    balancing current:A, heating current:A, current calibration:A, max charge current:A, current:A,
    charging power:W, discharging power:W, power:W, mosfet temperature:°C,
    power tube temperature:°C,
    temperature sensor 2:°C, temperature sensor 1:°C, capacity remaining:Ah, state of charge:%,
    total charging cycle capacity:Ah, state of health:%"""


@pytest.mark.parametrize("prefix", ["", "jk-bms ", "Solar shed ", "sensor.balance_bike_2_"])
def test_jk_with_all_its_traps(prefix):
    assert suggest(sensors(JK, prefix)) == {
        "voltage": "total voltage",
        "current": "current",
        "soc": "state of charge",
        "temperatures": ["temperature sensor 1", "temperature sensor 2"],
        "cells": ["cell voltage 1", "cell voltage 2", "cell voltage 10"],
        "cell_min": "min cell voltage",
        "cell_max": "max cell voltage",
        "bms_health": "state of health",
    }


DEVICES = {
    "JK before version 3": (
        "capacity remaining derived:Ah, capacity remaining:%",
        {"soc": "capacity remaining"},
    ),
    "core Daly": (
        """Remaining Capacity:Ah:voltage, Battery Voltage:V, Battery Current:A, Battery Level:%,
        Max Temperature:°C, Temperature 1:°C, Cell 2 Voltage:V, Cell 1 Voltage:V""",
        {
            "voltage": "Battery Voltage",
            "current": "Battery Current",
            "soc": "Battery Level",
            "temperatures": ["Temperature 1"],
            "cells": ["Cell 1 Voltage", "Cell 2 Voltage"],
        },
    ),
    "PACE": (
        """port voltage:V, Total Voltage:V, Cell Voltage 01:V, battery temperature 1:˚C,
        environment temperature:˚C, State of Charge:%""",
        {
            "voltage": "Total Voltage",
            "soc": "State of Charge",
            "temperatures": ["battery temperature 1"],
            "cells": ["Cell Voltage 01"],
        },
    ),
    "INA226": (
        "INA226 Shunt Voltage:V:voltage, INA226 Bus Voltage:V, INA226 Current:A, INA226 Power:W",
        {"voltage": "INA226 Bus Voltage", "current": "INA226 Current"},
    ),
    "two Pylontech modules": (
        """Battery2 Voltage:V, Battery2 Current:A, Battery2 State of Charge:%,
        Battery2 Temperature:°C, Battery1 Voltage:V, Battery1 Current:A""",
        {"voltage": "Battery1 Voltage", "current": "Battery1 Current"},
    ),
    "two BMSs": (
        """bms0 total voltage:V, bms1 total voltage:V, bms1 current:A, bms0 current:A,
        bms1 cell voltage 1:V, bms0 cell voltage 1:V""",
        {
            "voltage": "bms0 total voltage",
            "current": "bms0 current",
            "cells": ["bms0 cell voltage 1"],
        },
    ),
    "BMS_BLE": (
        """Battery:%:battery, Battery health:%, Voltage:V, Current:A, Power:W, Temperature:°F,
        Highest cell voltage:V, Lowest cell voltage:V, Link quality:%, Stored energy:Wh""",
        {
            "voltage": "Voltage",
            "current": "Current",
            "soc": "Battery",
            "temperatures": ["Temperature"],
            "cell_min": "Lowest cell voltage",
            "cell_max": "Highest cell voltage",
            "bms_health": "Battery health",
        },
    ),
    "shunt": (
        "Starter battery voltage:V, Midpoint voltage:V, Minimum voltage:V, Voltage:V, Power:kW",
        {"voltage": "Voltage", "power": "Power"},
    ),
    "inverter": (
        """PV1 voltage:V, Grid voltage:V, Voltage:V, Current:A, Battery voltage:V, Load power:W,
        Battery charge power:W, Battery discharge power:W, Battery max charge current:A,
        Battery shutdown SOC:%, Battery SOC:%, Temperature:°C, Battery temperature:°C""",
        {
            "voltage": "Battery voltage",
            "charge_power": "Battery charge power",
            "discharge_power": "Battery discharge power",
            "soc": "Battery SOC",
            "temperatures": ["Battery temperature"],
        },
    ),
    "a pair of currents": (
        "charging current:A:current, discharging current:A:current",
        {"charge_current": "charging current", "discharge_current": "discharging current"},
    ),
    "half a pair": ("charging current:A:current", {}),
    "only the extremes": (
        "min cell temperature:°C, max cell temperature:°C, MOSFET temperature:°C",
        {"temperatures": ["min cell temperature", "max cell temperature"]},
    ),
    "German": (
        "Spannung:V:voltage, Strom::current, Ladung:%:battery, Netz:W:power, Haus:W:power",
        {"voltage": "Spannung", "current": "Strom", "soc": "Ladung"},
    ),
    "no battery": ("WiFi signal:%, Internal temperature:°C:temperature, Uptime:s", {}),
}


@pytest.mark.parametrize(("text", "expected"), DEVICES.values(), ids=DEVICES)
def test_devices(text, expected):
    assert suggest(sensors(text)) == expected


def test_the_next_pack_is_suggested_once_the_first_is_taken():
    assert suggest(sensors(DEVICES["two BMSs"][0]), taken={"bms0 total voltage"}) == {
        "voltage": "bms1 total voltage",
        "current": "bms1 current",
        "cells": ["bms1 cell voltage 1"],
    }


def test_nothing_to_choose_from():
    assert suggest([]) == {}


@pytest.mark.parametrize(("voltage", "cells"), [(6.6, ["c1", "c2"]), (None, ["c1", "c2", "c3"])])
def test_spare_inputs_are_left_out_while_the_pack_reports(voltage, cells):
    sensors = [
        Candidate("v", "total voltage", "V", None, voltage),
        Candidate("t", "temperature sensor 1", "°C", None, -200),
        *(Candidate(f"c{n}", f"cell voltage {n}", "V", None, (n < 3) * 3.3) for n in (1, 2, 3)),
    ]
    picked = suggest(sensors)
    assert picked["cells"] == cells
    assert ("temperatures" in picked) == (voltage is None)
