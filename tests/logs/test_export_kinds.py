"""The habits of portals, BMS tools and testers, each in a small made-up file."""

from datetime import UTC, datetime

import pytest

from custom_components.battery_pack_health.health.sample import Sample

from .test_columns import CLOSED, PACK, START, log

NOON = "2026-03-01 12:00:00"
AT_NOON = START + 12 * 3600


def readings(samples):
    return [(sample.voltage, sample.current) for sample in samples]


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("vpv1,vBat,ppv1,pCharge,pDisCharge,pToGrid(W),pToUser(W)", "300,12.5,900,0,25,7,8"),
        ("V_bat,I_bat", "12.5,-2"),
        ("Voltage (PV),Voltage (battery),Current (battery)", "80,12.5,-2"),
        ("Voltage (V DC),Current (mA; + is charge)", "12.5,-2000"),
        ("Voltage (0.1V),Current [10 mA]", "125,-200"),
        ("Voltage (avg),Current (avg)", "12.5,-2"),
        ("Amp-hr,Watt-hr,Amps,Volts", "7,8,-2,12.5"),
        ("Ecell/V,I/mA,(Q-Qo)/mA.h,Q charge/mA.h,Energy charge/W.h", "12.5,-2000,1,2,3"),
        ("Voltage / V,Current / A,Charging Capacity / Ah", "12.5,-2,7"),
        ("voltage_volt,current_ampere,net_capacity_ampere_hour", "12.5,-2,7"),
        ("inverter_voltage,solar_inverter_battery_voltage,inverter_battery_current", "230,12.5,-2"),
        ("inverter_battery_voltage,bms_battery_voltage,bms_battery_current", "13,12.5,-2"),
        ("battery_voltage_inverter,battery_inverter_current", "12.5,-2"),
        ("Vpv1(V),Vbattery1(V),Pcharge1(W),Pdischarge1(W)", "300,12.5,0,25"),
        ("Vo(M V),Cu(M A)", "12500,-2000"),
        ("Tension batterie,Courant batterie", "12.5,-2"),
        ("voltage,cell voltage,current", "12.5,3.1,-2"),
    ],
)
def test_names(read, header, row):
    assert readings(read(log(header, row))) == [(12.5, -2)]


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Ladezustand;Batterie (Laden);Batterie (Entladen);Hausverbrauch", "50;0;900;300"),
        ("Ladezustand [%];Batterie (Laden) [W];Batterie (Entladen) [W];Netz [W]", "50;0;900;3"),
        ("Home (kW);To Powerwall (kW);From Powerwall (kW);Energy Remaining (%)", "3;0;0.9;50"),
        ("soc;Power (charge);Power (discharge);Heat pump (W)", "50;0;900;7"),
    ],
)
def test_names_of_closed_systems(read, header, row):
    content = f"time;{header}\n{START};{row}\n"
    assert read(content, CLOSED) == [Sample(START, soc=50, power=-900)]


@pytest.mark.parametrize(
    "header", ["voltage,Home (kW)", "voltage,Amp-Hours", "voltage,solar charger battery current"]
)
def test_another_flow_is_never_taken_for_the_batterys(refused, header):
    assert refused(log(header, "13,2")).example == "current=NAME"


def portal(*devices):
    columns = [
        (device, *pair) for device in devices for pair in (("Voltage", "V"), ("Current", "A"))
    ]
    zipped = zip(("", "Europe/Berlin (+01:00)", ""), zip(*columns, strict=True), strict=True)
    values = "".join(f",{50 + n},{n}" for n in range(len(devices)))
    return "".join(",".join([first, *row]) + "\n" for first, row in zipped) + f"{NOON}{values}\n"


def test_a_device_row_and_a_zone_above_the_readings(read):
    content = portal("Solar Charger [279]", "System overview [0]", "Battery Monitor [512]")
    assert read(content, local_zone="Asia/Tokyo") == [Sample(AT_NOON - 3600, 52, 2)]
    assert read(content, time_zone="UTC")[0].time == AT_NOON
    merged_cells = content.replace("[512],Battery Monitor [512]", "[512],")
    assert readings(read(merged_cells)) == [(52, 2)]


def test_two_battery_devices_need_a_choice_and_a_charger_is_none(read, refused):
    content = portal("Battery Monitor [1]", "Battery Monitor [2]")
    assert readings(read(content, columns={"voltage": refused(content).choices[1]})) == [(51, 1)]
    assert refused(portal("Solar Charger [279]")).option == "columns"


@pytest.mark.parametrize(("heading", "hours"), [("time_utc", 0), ("Time (UTC-05:30)", 5.5)])
def test_a_zone_in_the_heading_beats_the_local_one(read, heading, hours):
    samples = read(f"{heading},voltage,current\n{NOON},13,1\n", local_zone="Asia/Tokyo")
    assert samples[0].time == AT_NOON + hours * 3600


@pytest.mark.parametrize(
    "settings",
    [
        "lim_type    Time    Ecell    I\nlim_value   10.0    4.2      0.5\n",
        "Step,Time,Mode\n1,30,CC\n2,60,CV\n3,10,Rest\n4,10,Rest\n",
        "Phase,Date,End voltage,Limit current\n1,2026-02-01 10:00,4.2,0.5\n",
        "Procedure:,aging.000,Description:\n",
    ],
)
def test_settings_above_the_log(read, settings):
    samples = read(settings + log("Amps,Volts,Amp-hr,Watt-hr,Comment", *["-2,12.5,1,1,ok"] * 3))
    assert (readings(samples), samples.columns["voltage"]) == ([(12.5, -2)] * 3, "Volts")


def test_cycle_and_step_rows_among_the_readings(read):
    samples = read(
        "Cycle,Chg. Cap.(Ah),DChg. Cap.(Ah),Eff(%)\n"
        ",Step,Type,Step Time,End Voltage(V)\n"
        ",,Record,Time,Total Time,Current(A),Voltage(V),T1(?)\n"
        "1,2.3,4.6,200,1,Rest,00:30:00,3.7\n"
        ",,1,00:00:30,00:00:30,0,3.7,25\n"
        ",2,CC Chg,00:30:00,4.2\n"
        ",,2,00:00:10,00:00:40,1,3.8,26\n"
    )
    assert readings(samples) == [(3.7, 0), (3.8, 1)]
    assert (samples[1].time - samples[0].time, samples[1].temperatures) == (10, (26,))


def test_a_date_and_a_time_under_one_heading_and_in_thousandths(read):
    samples = read(
        "Item,Time,Volt,Curr,Tempr,Tlow,Thigh,Vlow,Vhigh,Base.St,Coulomb\n"
        "0,26-03-01,23:45:00,49500,-2890,29000,21000,23000,3303,3304,Dischg,60%\n"
        "1,26-03-02,00:15:00,49400,-2890,29000,21000,23000,3301,3302,Dischg,59%\n"
    )
    assert samples[0] == Sample(START + 85500, 49.5, -2.89, (21, 23), 60, (), 3.303, 3.304)


@pytest.mark.parametrize(
    "fields", ["Day,Clock\n2026-03-01,12:00", "Date,Time\n2026-03-01 00:00:00,12:00:00"]
)
def test_a_date_beside_a_time_of_day(read, fields):
    content = fields.replace("\n", ",voltage,current\n") + ",13,1\n"
    assert read(content).field("time") == [AT_NOON]


def test_daily_totals_are_refused_as_such(refused):
    error = refused("Plant,Updated,Charged (kWh),Discharged (kWh)\nHome,2026/03/01,5,4\n")
    assert ("no time of day" in error.cause, error.option) == (True, None)


def test_a_tester_whose_dates_read_two_ways_goes_by_its_test_time(read, refused):
    content = "Test Time (s),Date,voltage,current\n0,1/2/2026 10:00,3,1\n60,1/2/2026 10:01,3,1\n"
    assert (2, "date_order") in read(content).notes
    assert refused(content, need_dates=True).option == "date_order"


@pytest.mark.parametrize("cells", ["3.31/3.32/3.33", '"[3.31, 3.32, 3.33]"', "3.31 3.32 3.33"])
def test_a_list_in_one_field(read, cells):
    samples = read(log("voltage,current,Cell Volt(V)", f"10,1,{cells}", "10,1,3.31/3.32"))
    assert samples.field("cell_voltages") == [(3.31, 3.32, 3.33), (None,) * 3]


def test_decimal_commas_between_commas(read):
    cells = "3,316/3,32/3,318/3,319,34/34/35/34"
    rows = "13,273,-2,417,43,49,264", "13,27,-2,097,43,49,059", "13,269,0,43,49,25", "13,1,5,43,49"
    header = "voltage,current,temperature,capacity(Ah),state,cell volt,cell temp"
    samples = read(log(header, *(f"{row},Normal,{cells}" for row in (*rows, rows[0]))))
    assert readings(samples)[:3] == [(13.273, -2.417), (13.27, -2.097), (13.269, 0)]
    assert samples[0].cell_voltages == (3.316, 3.32, 3.318, 3.319)
    assert samples[0].temperatures == (34, 34, 35, 34)


def test_such_commas_are_not_guessed_without_proof(read, refused):
    content = log("voltage,current", "13,25,-8,5", "13,24,-9,25", "13,41,12,5")
    assert refused(content).option == "decimal"
    assert readings(read(content, decimal="comma")) == [
        (13.25, -8.5),
        (13.24, -9.25),
        (13.41, 12.5),
    ]


def test_a_state_column_gives_the_sign_only_where_the_current_has_none(read):
    def currents(*rows):
        return read(log("Volts,Amps,State", *rows)).field("current")

    assert currents("3.5,0,R", "3.4,2,D", "3.6,1,C") == [0, -2, 1]
    assert currents("3.5,0.1,Dischg", "3.4,-2,Dischg", "3.6,1,Charge") == [0.1, -2, 1]


def test_the_soc_shows_the_sign(read, refused):
    out = [f"1000,{90 - n}" for n in range(12)]
    content = log("Powerwall (W),soc", *out, *(f"-1000,{80 + n}" for n in range(12)), step=360)
    samples = read(content, CLOSED)
    assert (samples[0].power, samples[-1].power, len(samples.notes)) == (-1000, 1000, 1)
    assert read(content, CLOSED, positive="charging")[0].power == 1000
    assert refused(log("power,soc", *out, step=360), CLOSED).option == "positive"


@pytest.mark.parametrize(
    "content",
    [
        (
            "#datatype,string,long,dateTime,double,string,string\n"
            ",result,table,_time,_value,_field,_measurement\n"
            f",,0,{NOON},13,voltage,battery\n\n"
            ",result,table,_time,_field,_value,_measurement\n"
            f",,1,{NOON},current,-2,battery\n"
        ),
        (
            ",result,table,_time,_value,_field,_measurement,domain,entity_id\n"
            f",,0,{NOON},13,value,V,sensor,pack_voltage\n"
            f",,1,{NOON},-2000,value,mA,sensor,pack_current\n"
            f",,2,{NOON},Pack current,friendly_name_str,mA,sensor,pack_current\n"
        ),
        f"name,time,entity_id,value\nV,{NOON},pack_voltage,13\nA,{NOON},pack_current,-2\n",
        f"time,sensor,value,unit\n{NOON},voltage,13000,mV\n{NOON},current,-2,A\n",
    ],
)
def test_a_row_for_each_value(read, content):
    assert read(content) == [Sample(AT_NOON, 13, -2)]


def test_a_tag_keeps_two_packs_apart(read, refused):
    content = ",_time,_value,_field,rack\n" + "".join(
        f",{NOON},{volts},voltage,{rack}\n,{NOON},-2,current,{rack}\n"
        for rack, volts in (("left", 13), ("right", 12))
    )
    assert refused(content).choices == ("left voltage", "right voltage")
    columns = {"voltage": "right voltage", "current": "right current"}
    assert readings(read(content, columns=columns)) == [(12, -2)]
    assert "columns change" in refused(content + ",_time,_value,_field,rack,shelf\n").cause


def test_joined_files_may_change_their_columns(read):
    samples = read(log("voltage,current", "13,1") + f"time,current,x,voltage\n{START + 9},2,0,14\n")
    assert (readings(samples), samples.notes) == ([(13, 1), (14, 2)], [(3, None)])


@pytest.mark.parametrize("day", ["2026-03-07", "2026-10-18", "2026-11-14"])
def test_an_hours_outage_is_no_change_of_the_clocks(read, day):
    times = "01:57", "01:58", "01:59", "03:00", "03:01"
    content = "time,voltage,current\n" + "".join(f"{day} {time},13,1\n" for time in times)
    assert len(read(content)) == len(times)


def test_the_zone_that_a_change_of_the_clocks_suggests_reads_the_file(read, refused):
    times = "01:58", "01:59", "03:00"
    content = "time,voltage,current\n" + "".join(f"2026-03-08 {time},13,1\n" for time in times)
    zone = refused(content).example.rpartition(" ")[2]
    assert read(content, time_zone=zone)[-1].time == datetime(2026, 3, 8, 7, tzinfo=UTC).timestamp()


def test_a_stray_zero_and_a_restart_of_the_elapsed_time(read):
    def elapsed(*times, **options):
        content = "time_s,voltage,current\n" + "".join(f"{time},3,1\n" for time in times)
        samples = read(content, **options)
        return [sample.time - samples[0].time for sample in samples]

    assert elapsed(0, 30, 0, 60, 0, 0, 90) == [0, 30, 60, 90]
    assert elapsed(0, 30, 60, 0, 30, columns={"time": "time_s"}) == [0, 30, 60, 90]


@pytest.mark.parametrize(
    ("header", "values", "field", "expected"),
    [
        ("current,voltage", ["1,1320"], "voltage", 13.2),
        ("voltage,current,temperature", ["13,1,215"], "temperatures", (21.5,)),
        ("voltage,current,temperature", ["13,1,39000"], "temperatures", (39,)),
        ("voltage,current,soc", [f"13,0,0.{n}" for n in range(5, 9)], "soc", 50),
    ],
)
def test_the_unit_in_a_hint_is_the_right_one(read, refused, header, values, field, expected):
    content = log(header, *values)
    units = dict([refused(content, PACK).example.split("=")])
    assert read(content, PACK, units=units).field(field)[0] == expected


def test_a_power_may_be_named_where_a_current_was_asked_for(read, refused):
    content = log("voltage," + "x," * 20 + "Load (kW)", "12.5," + "0," * 20 + "-0.025")
    error = refused(content)
    assert "among 'Load (kW)'" in error.cause
    assert readings(read(content, columns={"current": error.choices[0]})) == [(12.5, -2)]


def test_columns_of_one_name_are_offered_by_number(read, refused):
    content = log("voltage,voltage,current", "12,13,1")
    error = refused(content)
    assert (error.example, error.choices) == ("voltage=NUMBER", ("2", "3"))
    assert read(content, columns={"voltage": "3"})[0].voltage == 13


def test_half_of_a_pair_asks_for_the_other_and_swapped_ones_are_not_called_a_sign(refused):
    content = log("voltage,a,b", *(f"{13.4 - n / 10:.1f},30,0" for n in range(10)), step=600)
    assert refused(content, columns={"charge_current": "3"}).example == "discharge_current=NAME"
    swapped = {"charge_current": "3", "discharge_current": "4"}
    assert refused(content, PACK, columns=swapped).example == "charge_current=NAME"


def test_an_inverters_soc_completes_a_shunts_readings(read):
    assert read(log("voltage,current,inverter_battery_soc", "13,1,50"))[0].soc == 50


def test_the_unit_of_one_direction_is_the_others_too(read, refused):
    content = log("soc,charge power,discharge power", "50,0.9,0", "50,0,0.8")
    units = dict([refused(content, CLOSED).example.split("=")])
    assert read(content, CLOSED, units=units).field("power") == [900, -800]


def test_skipping_is_not_suggested_where_it_would_leave_no_row(refused):
    assert refused(log("voltage,current", *["13,high"] * 20)).example == "current=NAME"
    assert refused(log("voltage,current", *["13.1,1.5,7"] * 20)).option is None
