from random import Random

import pytest

from simulator.home import START, Home
from simulator.pack import Pack
from simulator.sensors import Sensor, Sensors


def test_the_bms_stops_at_the_weak_cell_and_recovers_on_charge():
    pack = Pack(cells=4, soc=1, weak_cells={2: 0.8})
    given_ah = -sum(pack.step(-10, 300) for _ in range(150)) / 12
    assert given_ah == pytest.approx(pack.true_capacity_ah, abs=0.5)
    assert given_ah == pytest.approx(80, abs=1.5)
    state = pack.state()
    assert (state.current, state.soc) == (0, 0)
    assert min(state.cell_voltages) == state.cell_voltages[2]
    assert pack.step(10, 300) == 10


def test_balancing_wins_capacity_back():
    pack = Pack(cells=4, soc=0.99, spread=0)
    pack.cells[0].soc -= 0.01
    before_ah = pack.true_capacity_ah
    for _ in range(100):
        pack.step(5, 300, 14.0)
    assert pack.true_capacity_ah > before_ah + 0.5


@pytest.mark.parametrize("chemistry", ["lfp", "nmc", "agm"])
def test_a_home_cycles_between_its_reserve_and_full(chemistry):
    home = Home(pack=Pack(chemistry, 4), step_seconds=300, depth_of_discharge=0.7)
    socs = [home.pack.true_soc for _ in home.rows(4)]
    assert min(socs) == pytest.approx(0.3, abs=0.02)
    assert 0.96 < max(socs) < 1.005


def test_the_same_seed_writes_the_same_log(tmp_path):
    for name in "ab":
        Home(pack=Pack(cells=2), step_seconds=300).write_log(tmp_path / name, 0.5)
    text = (tmp_path / "a").read_text()
    assert text == (tmp_path / "b").read_text()
    assert text.startswith("timestamp,voltage,current,temperature,soc,cell_1,cell_2\n2026-03-01T")


def test_gaps_and_frozen_readings():
    sensors = Sensors(gaps=((START, START + 1000),), frozen=((START + 3000, START + 9000),))
    rows = list(Home(pack=Pack(cells=2), sensors=sensors, step_seconds=600).rows(0.1))
    assert rows[0].time == START + 1200
    assert len({row.current for row in rows[2:]}) == 1


def test_sensor_faults():
    random = Random(0)
    assert Sensor(gain=1.1, offset=0.5).read(10, random) == 11.5
    assert Sensor(dead_band=2.5).read(-1, random) == 0
    assert Sensor(spike_chance=1, spike=250).read(20, random) == 250
