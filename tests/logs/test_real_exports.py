"""Files as testers and loggers wrote them, checked against what those devices counted."""

from dataclasses import replace
from itertools import pairwise

import pytest

from custom_components.battery_pack_health.health.spec import Chemistry, PackSpec


@pytest.fixture
def raw(shared):
    return lambda name: (shared / "data" / "raw" / name).read_bytes()


def pack(cells, rated_ah):
    return PackSpec(chemistry=Chemistry.LFP, cells=cells, rated_ah=rated_ah)


def discharged_ah(samples):
    pairs = pairwise(samples)
    return sum(-min(0, b.current) * (b.time - a.time) for a, b in pairs) / 3600


def test_digatron(read, raw):
    samples = read(raw("digatron_lg_hg2_1c.csv"), pack(1, 3))
    assert discharged_ah(samples) == pytest.approx(2.726, rel=0.005)


def test_arbin(read, raw):
    samples = read(raw("arbin_lfp_fastcharge.csv"), pack(1, 1.1))
    assert discharged_ah(samples[-900:]) == pytest.approx(1.073, rel=0.005)


def test_zketech(read, refused, raw):
    content = raw("zketech_ebc_discharge.csv")
    assert refused(content, pack(1, 21)).option == "positive"
    counted = sum(float(line.split(b",")[2]) for line in content.splitlines()[2:50])
    samples = read(content, pack(1, 21), positive="discharging")
    assert discharged_ah(samples) == pytest.approx(counted, rel=0.005)


def test_bboxx(read, refused, raw):
    content = raw("bboxx_telemetry.csv")
    assert refused(content, pack(6, 17)).option == "positive"
    samples = read(content, pack(6, 17), positive="discharging")
    assert None not in samples.field("current")
    assert samples[1].temperatures == pytest.approx((26.31,), abs=0.01)


def test_a_history_export_with_no_current(refused, raw):
    assert refused(raw("ha_history_voltage.csv")).example == "current=NAME"


@pytest.fixture
def export(shared):
    return lambda name: (shared / "data" / "exports" / name).read_bytes()


@pytest.mark.parametrize(
    ("name", "spec", "count", "lowest_flow", "cells"),
    [
        ("bdf_melasta_rate.csv.gz", pack(1, 6), 13_067, -59.46, 0),
        ("biologic_btlab.txt.gz", pack(1, 4.5), 1397, -0.9, 0),
        ("maccor_m50.txt.gz", pack(1, 5), 6704, -10.02, 0),
        ("neware_layered.csv.gz", pack(1, 0.33), 9295, -0.5, 0),
        ("pylontech_batteryview_history.csv", pack(45, 50), 512, -21.545, 0),
        ("pylontech_batteryview_scanlog.csv", pack(45, 50), 55, -2.53, 45),
        ("pylontech_logger.xlsx", pack(15, 50), 1836, 0, 15),
        ("e3dc_old.csv", replace(pack(1, 1), closed_rated_kwh=10), 13, -81, 0),
    ],
)
def test_exports_are_read_with_no_options(read, export, name, spec, count, lowest_flow, cells):
    samples = read(export(name), spec)
    flows = samples.field("power" if spec.closed_rated_kwh else "current")
    assert (len(samples), len(samples[0].cell_voltages)) == (count, cells)
    assert min(flows) == pytest.approx(lowest_flow, rel=0.001)
    for sample in samples if cells else ():
        assert sum(sample.cell_voltages) == pytest.approx(sample.voltage, rel=0.002)


def test_a_portals_daily_totals(refused, export):
    assert "no time of day" in refused(export("solarman_daily.xlsx")).cause
