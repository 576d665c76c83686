from dataclasses import replace

import pytest

from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health.spec import Chemistry, PackSpec
from simulator.home import Home
from simulator.pack import Pack

PACK = PackSpec(chemistry=Chemistry.LFP, cells=4, rated_ah=100)
CLOSED = replace(PACK, closed_rated_kwh=10)
START = 1772323200


def log(header, *rows, step=60):
    return f"time,{header}\n" + "".join(f"{START + n * step},{row}\n" for n, row in enumerate(rows))


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Vol(mV),Cur(mA),Temp (°F)", "12500,-2000,68"),
        ("VOLTAGE_MV,CURRENT_MA,TEMP_K", "12500,-2000,293.15"),
        ("Battery (V),Battery (A),Battery (℃)", "12.5,-2,20"),
        ("voltage in V,power in kW,temperature deg C", "12.5,-0.025,20"),
        ("Voltage_measured,Current_measured,Temperature_measured,Current_load", "12.5,-2,20,2"),
        ("cell voltage,charge current,discharge current,temp", "12.5,0,2,20"),
        ("PV voltage,PV current,battery voltage,battery power,temp", "80,3,12.5,-25,20"),
        ("voltage,OCV (V),current,power (Wh),temp", "12.5,12.6,-2,7,20"),
    ],
)
def test_names_and_units(read, header, row):
    (sample,) = read(log(header, row))
    assert (sample.voltage, sample.current, *sample.temperatures) == pytest.approx((12.5, -2, 20))


def test_every_plain_role(read):
    header = "cell_10,cell_2,cell_max,cell_min,SoC (%),temp_2,temp_1,current,voltage"
    assert read(log(header, "3.1,3.2,3.4,3.0,55,22,21,1,13")) == [
        Sample(START, 13, 1, (21, 22), 55, (3.2, 3.1), 3.0, 3.4)
    ]


def test_cells_add_up_to_a_missing_pack_voltage_if_all_are_there(read, refused):
    content = log("current,cell 1,cell 2", "1,3.25,3.5", "1,3.25,")
    assert read(content, replace(PACK, cells=2)).field("voltage") == [6.75, None]
    assert refused(content, PACK).example == "voltage=NAME"


def test_two_packs_are_never_mixed(read, refused):
    header = "left voltage,left current,left cell 1,right voltage,right current,temperature"
    content = log(header, "13,1,3.3,12,2,20")
    assert "'left voltage', 'right voltage'" in str(refused(content))
    assert refused(content, columns={"voltage": "right voltage"}).example == "current=NAME"
    chosen = {"voltage": "Right V*", "current": "6"}
    assert read(content, columns=chosen) == [Sample(START, 12, 2, (20,))]


@pytest.mark.parametrize(
    ("header", "options", "cause"),
    [
        ("a1,b1,current", {}, "no voltage column"),
        ("voltage,b1,c1", {}, "no current or power column"),
        ("voltage,voltage,current", {}, "more than one column could be the voltage"),
        ("voltage,current (cA),c1", {}, "'cA' is not a known unit"),
        ("voltage,current,c1", {"columns": {"soc": "charge"}}, "no column is called 'charge'"),
        ("voltage,current,c1", {"columns": {"soc": "c*"}}, "more than one"),
    ],
)
def test_columns_in_doubt(refused, header, options, cause):
    error = refused("Title\n" + log(header, "1,2,3"), **options)
    assert cause in error.cause
    assert error.line == 2
    assert error.option in ("columns", "units")


def test_a_role_can_be_left_empty_or_given_another_unit(read):
    content = log("voltage,current (A),soc", "13,500,50")
    assert read(content, columns={"soc": ""}, units={"current": "mA"}) == [Sample(START, 13, 0.5)]


def test_a_direction_and_a_switch(read, refused):
    rows = "13,2,CC_DChg,on", "13,2,CC_Chg,OFF", "13,2,,unknown"
    columns = {"direction": "mode", "switch": "key"}
    samples = read(log("voltage,current,mode,key", *rows), columns=columns)
    assert samples.field("current") == [-2, 2, None]
    assert samples.field("switched_on") == [True, False, None]
    assert refused(log("voltage,current,mode,key", "13,2,D,maybe"), columns=columns).line == 2


def test_temperatures_on_rows_of_their_own_are_held_for_a_while(read):
    content = log("voltage,current,temperature", ",,20", "13,1,", ",,", "13,1,", "13,1,", step=600)
    samples = read(content)
    assert samples.field("voltage") == [13, None, 13, 13]
    assert samples.field("temperatures") == [(20,), (20,), (20,), (None,)]


def test_a_log_of_changes_holds_each_value_until_the_next(read):
    samples = read(log("voltage,current", "13,", ",10", "13.5,", ",NaN", "14,", step=7200))
    assert samples.field("voltage") == [13, 13, 13.5, 13.5, 14]
    assert samples.field("current") == [None, 10, 10, None, None]


def test_an_absent_current_is_not_held(read):
    assert read(log("voltage,current", "13,5", "13,", "13,")).field("current") == [5, None, None]


def test_closed_systems(read, refused):
    assert read(log("power,soc", "-900,50"), CLOSED) == [Sample(START, soc=50, power=-900)]
    assert read(log("voltage,current,soc", "400,2,50"), CLOSED)[0].power == 800
    counters = {"charged_energy": "3", "discharged_energy": "4"}
    (sample,) = read(log("soc,in (Wh),out (Wh)", "50,2000,1500"), CLOSED, columns=counters)
    assert (sample.charged_kwh, sample.discharged_kwh) == (2, 1.5)
    assert refused(log("power,voltage", "1,2"), CLOSED).example == "soc=NAME"
    assert refused(log("current,soc", "1,2"), CLOSED).example == "power=NAME"
    assert refused(log("power,soc", "-0.9,50"), CLOSED).example == "power=kW"


@pytest.mark.parametrize(
    ("header", "row", "remedy"),
    [
        ("voltage,current", "13200,5", "voltage=mV"),
        ("voltage,current", "13.2,5000", "current=mA"),
        ("voltage,power", "13.2,0.3", "power=kW"),
        ("voltage,current,cell_1", "13.2,5,3300", "cells=mV"),
        ("voltage,current,temperature", "13.2,5,72", "temperatures=F"),
        ("voltage,current,temperature", "13.2,5,295", "temperatures=K"),
    ],
)
def test_values_that_must_be_in_another_unit(read, refused, header, row, remedy):
    assert refused(log(header, row), PACK).example == remedy
    assert len(read(log(header, row), PACK, units=dict([remedy.split("=")]))) == 1


@pytest.fixture(scope="module")
def home_rows():
    return list(Home(pack=Pack(cells=4), step_seconds=300).rows(2))


@pytest.mark.parametrize("days", [0.25, 2])
def test_the_wrong_sign_is_refused_until_it_is_stated(read, refused, home_rows, days):
    rows = home_rows[: int(days * 288)]
    right, wrong = (
        log("voltage,current", *(f"{row.voltage},{sign * row.current}" for row in rows), step=300)
        for sign in (1, -1)
    )
    assert refused(wrong, PACK).option == "positive"
    assert read(wrong, PACK, positive="discharging") == read(right, PACK)


@pytest.mark.parametrize("positive", [None, "discharging"])
def test_a_current_with_no_sign_needs_a_direction(refused, positive):
    charge = [f"{12.8 + n / 10:.1f},30" for n in range(10)]
    rows = *charge, "13.4,0", *reversed(charge[:5]), "12.5,30"
    error = refused(log("voltage,current", *rows, step=600), PACK, positive=positive)
    assert error.example == "direction=NAME"
