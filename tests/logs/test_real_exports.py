"""Files as testers and loggers wrote them, checked against what those devices counted."""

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
