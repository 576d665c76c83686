"""Which sensors are a battery's, with a profile and without."""

import re
from unittest.mock import patch

import pytest

from custom_components.battery_pack_health.finder import proposal
from custom_components.battery_pack_health.finder.battery import lack_of
from custom_components.battery_pack_health.finder.evidence import Evidence
from custom_components.battery_pack_health.finder.profile import known_domains, load_profiles
from custom_components.battery_pack_health.finder.proposal import async_propose
from custom_components.battery_pack_health.finder.search import (
    async_batteries_of_device,
    async_new_batteries,
)
from tests.conftest import ROOT
from tests.flows.integrations import Integration, add_device, sensor


def device(hass, readings, domain="other"):
    return add_device(hass, domain, *(sensor(*each) for each in readings.items()))


async def found(hass, integration):
    """Return each listed battery's source, by unique ids."""
    ids = {entity_id: unique for unique, entity_id in integration.entity_ids.items()}
    return [
        {
            role: [ids[each] for each in at] if isinstance(at, list) else ids[at]
            for role, at in battery.source().items()
            if role not in ("type", "attributes")
        }
        for battery in await async_new_batteries(hass)
    ]


def test_every_profile_is_valid_and_has_its_row_in_the_docs():
    profiles = load_profiles(known_domains())
    page = (ROOT / "docs/integrations.md").read_text()
    rows = re.findall(r"^\| ([^|†]+)†? \| `(\w+)` \|", page, re.MULTILINE)
    assert {domain: name for name, domain in rows} == {d: p.name for d, p in profiles.items()}


async def test_two_packs_on_one_node_are_kept_apart_and_spare_inputs_left_out(hass):
    readings = {}
    for pack in "ab":
        readings |= {f"{pack} total voltage": "6.6 V", f"{pack} current": "1 A"}
        readings |= {f"{pack} balancing current": "0 A", f"{pack} cell voltage 3": "0 V"}
        readings |= {f"{pack} cell voltage {number}": "3.3 V" for number in (2, 1)}
    assert await found(hass, device(hass, readings, "esphome")) == [
        {
            "voltage": f"{pack} total voltage",
            "current": f"{pack} current",
            "cells": [f"{pack} cell voltage 1", f"{pack} cell voltage 2"],
        }
        for pack in "ab"
    ]


async def test_cells_that_are_not_the_whole_pack_are_left_out(hass):
    towers = [sensor(f"bydb_bms{n}_avg_c_v", "3.3 V", cell_voltages=[3300] * 4) for n in (1, 2)]
    pack = sensor("bydb_bat_voltage", "13.2 V"), sensor("bydb_current", "1 A")
    [source] = await found(hass, add_device(hass, "byd_battery_box", *pack, *towers))
    assert "cells" not in source


@pytest.mark.parametrize("with_total", [True, False])
async def test_roles_span_devices_and_parts_stand_in_for_a_missing_total(hass, with_total):
    envoy = [sensor("1_battery_level", "64 %")]
    envoy += [sensor("1_battery_discharge", "1 kW")] if with_total else []
    part = {"2_soc": "64 %", "2_real_power_mw": "9 W", "2_temperature": "20 °C"}
    devices = [
        {"name": "Envoy", "entities": envoy},
        {"name": "Encharge", "entities": [sensor(*each) for each in part.items()]},
        {"name": "Microinverter", "entities": [sensor("3_temperature", "61 °C")]},
    ]
    integration = Integration(hass, "enphase_envoy", devices)
    [source] = await found(hass, integration)
    assert source["soc"] == ("1_battery_level" if with_total else "2_soc")
    assert source["temperatures"] == ["2_temperature"]
    by_part, *_ = await async_batteries_of_device(hass, integration.device_ids[1])
    assert by_part.name == ("Envoy" if with_total else "Encharge")


async def test_a_sign_holds_only_for_the_maker_that_it_was_checked_for(hass):
    readings = {"battery": "50 %", "battery_voltage": "52 V", "battery_current": "3 A"}
    for maker in ("Deye", "Sofar"):
        sensors = [sensor(maker + key, reading, key=key) for key, reading in readings.items()]
        add_device(hass, "solarman", *sensors, name=maker, manufacturer=maker)
    assert [each.inverted for each in await async_new_batteries(hass)] == [True, None]


@pytest.mark.parametrize(
    ("readings", "roles"),
    [
        pytest.param(
            {"Battery voltage": "240.3 V", "Battery current": "5 A", "Battery power": "1.2 kW"},
            {"power": "Battery power"},
            id="the mains",
        ),
        pytest.param(
            {"Bus voltage": "450 V", "Bus current": "2 A", "Charge/discharge power": "900 W"},
            {"power": "Charge/discharge power"},
            id="a DC link",
        ),
        pytest.param(
            {"Battery voltage": "410 V", "Battery current": "2 A", "PV voltage": "300 V"},
            {"voltage": "Battery voltage", "current": "Battery current"},
            id="a high-voltage battery",
        ),
        pytest.param(
            {"Battery voltage": "24 V", "Input voltage": "230 V", "Real power": "180 W"},
            None,
            id="a UPS's load",
        ),
        pytest.param(
            {"Batteriespannung": "52 V", "Batteriestrom": "3 A", "Netzspannung": "230 V"},
            {"voltage": "Batteriespannung", "current": "Batteriestrom"},
            id="German",
        ),
        pytest.param(
            {"Uno": "52 V", "Due": "230 V", "Tre": "10 A", "Sei": "2.6 A", "Otto": "520 W"},
            {"voltage": "Uno", "current": "Tre"},
            id="volts times amps",
        ),
        pytest.param(
            {"Uno": "9.9 V", "Due": "12 V", "Tre": "1 A"} | {f"E {n}": "3.3 V" for n in (1, 2, 3)},
            {"voltage": "Uno", "current": "Tre", "cells": ["E 1", "E 2", "E 3"]},
            id="cells that add up",
        ),
        pytest.param(
            {"Charged today": "1 kWh", "Charged from grid": "2 kWh", "Charged": "9 kWh"}
            | {"Battery energy out": "8 kWh"},
            {"charged_energy": "Charged", "discharged_energy": "Battery energy out"},
            id="counters",
        ),
    ],
)
async def test_a_device_without_a_profile(hass, readings, roles):
    sources = await found(hass, device(hass, readings | {"Niveau": "64 %"}))
    assert sources == ([roles | {"soc": "Niveau"}] if roles else [])


async def test_plugs_and_phones_are_not_listed(hass):
    device(hass, {"Voltage": "12 V", "Current": "1 A"})
    device(hass, {"Battery level": "50 %", "Battery power": "2 W"}, "mobile_app")
    assert await async_new_batteries(hass) == []


@pytest.mark.parametrize(
    ("witness", "inverted"),
    [
        ({"Charge power": "0 W", "Discharge power": "520 W"}, True),
        ({"Battery state": "Charging"}, False),
    ],
)
async def test_other_sensors_show_the_sign(hass, witness, inverted):
    device(hass, {"Voltage": "52 V", "Current": "10 A", "SoC": "50 %"} | witness)
    proposed = await async_propose(hass, (await async_new_batteries(hass))[0])
    assert (proposed.inverted, proposed.sign_basis) == (inverted, "sensors")


@pytest.mark.parametrize(
    ("readings", "lack"),
    [
        ({"Battery power": "9 W"}, "needs_voltage_or_soc"),
        ({"Battery current": "1 A"}, "needs_voltage"),
        ({"Battery level": "9 %"}, "needs_energy"),
        ({"Signal": "-70 dBm"}, "needs_everything"),
    ],
)
async def test_what_a_device_lacks_is_named(hass, readings, lack):
    [battery] = await async_batteries_of_device(hass, device(hass, readings).device_ids[0])
    assert (battery.kind, lack_of(battery.usable_roles)) == (None, lack)


@pytest.mark.parametrize(
    ("others", "roles"),
    [
        ({"Battery state": "Charging"}, {"current", "direction"}),
        ({"Charge power": "520 W", "Discharge power": "0 W"}, {"charge_power", "discharge_power"}),
    ],
)
async def test_a_current_that_proves_to_have_no_sign_gets_one(hass, others, roles):
    device(hass, {"Voltage": "52 V", "Current": "10 A", "SoC": "50 %"} | others)
    with patch.object(proposal, "weigh", return_value=Evidence(unsigned=True)):
        proposed = await async_propose(hass, (await async_new_batteries(hass))[0])
    assert set(proposed.battery.source()) == {"type", "voltage", "soc", *roles}


@pytest.mark.parametrize("name", ["Battery {n} {what}", "Battery {what} {n}", "Pack {n} {what}"])
async def test_numbered_packs_on_an_unknown_device_are_each_listed(hass, name):
    readings = {"voltage": "52 V", "current": "3 A", "SoC": "50 %"}
    packs = [{what: name.format(n=n, what=what) for what in readings} for n in (1, 2)]
    total = {"Battery power": "312 W", "Battery SoC": "50 %"}
    own = {pack[what]: readings[what] for pack in packs for what in readings}
    assert await found(hass, device(hass, own | total)) == [
        {"soc": "Battery SoC", "power": "Battery power"},
        *({what.lower(): at for what, at in pack.items()} for pack in packs),
    ]


@pytest.mark.parametrize(
    ("readings", "roles"),
    [
        pytest.param({"Battery 1 power": "9 W", "Battery 2 power": "8 W"}, None, id="half a power"),
        pytest.param(
            {"Battery power": "9 W", "Pack 1 voltage": "52 V", "Pack 2 voltage": "53 V"}
            | {"Pack 1 SoC": "50 %", "Pack 2 SoC": "60 %"},
            {"power": "Battery power"},
            id="one pack's voltage beside the power of all",
        ),
        pytest.param(
            {"HV battery voltage": "380 V", "HV battery current": "7 A"}
            | {"12V battery voltage": "12.6 V", "12V battery current": "1 A"},
            {"voltage": "HV battery voltage", "current": "HV battery current"},
            id="a car's starter battery",
        ),
        pytest.param(
            {"Tensione batteria": "52 V", "Corrente batteria": "5 A"}
            | {"Tensione FV": "60 V", "Corrente FV": "2 A", "Potenza FV": "120 W"},
            {"voltage": "Tensione batteria", "current": "Corrente batteria"},
            id="Italian",
        ),
        pytest.param(
            {"Accuspanning": "52 V", "Accustroom": "3 A", "Netstroom": "1 A"},
            {"voltage": "Accuspanning", "current": "Accustroom"},
            id="Dutch",
        ),
        pytest.param({"Tension batterie": "52 V", "Courant solaire": "3 A"}, None, id="French"),
        pytest.param({"Tensión batería": "52 V", "Potencia de red": "9 W"}, None, id="Spanish"),
        pytest.param(
            {"Yksi": "52 V", "Kaksi": "5 A", "Kolme": "60 V", "Viisi": "2 A", "Kuusi": "120 W"},
            None,
            id="two low voltages in another language",
        ),
    ],
)
async def test_another_circuits_sensor_is_not_the_batterys(hass, readings, roles):
    sources = await found(hass, device(hass, readings | {"State of charge": "64 %"}))
    assert sources == ([roles | {"soc": "State of charge"}] if roles else [])


async def test_a_meter_whose_sensors_are_named_like_a_bms_is_not_listed(hass):
    device(hass, {"total voltage": "230 V", "current": "3 A"}, "esphome")
    assert await async_new_batteries(hass) == []


async def test_an_absent_probe_between_two_others_is_left_out(hass):
    probes = {f"temperature {n}": f"{at} °C" for n, at in ((1, 20), (2, -200), (3, 0))}
    pack = device(hass, {"total voltage": "13 V", "current": "3 A"} | probes, "esphome")
    assert (await found(hass, pack))[0]["temperatures"] == ["temperature 1", "temperature 3"]
