import pytest

from custom_components.battery_pack_health.procedures.codes import (
    CellVerdict,
    Notice,
    Phase,
    Prompt,
    Reason,
    Refusal,
)
from simulator.rigs.drive import drive
from simulator.rigs.string import StringRig

from .benches import screening


def assert_true(bench, cells, end_volts=2.5):
    """Each figure is within 1 % of the truth, and each "at least" is true."""
    for cell in bench.result.cells:
        for found in cell.discharges:
            truth = cells[cell.slot].deliverable_ah(found.current_a, end_volts)
            if found.at_least:
                assert found.capacity_ah < truth
            else:
                assert found.capacity_ah == pytest.approx(truth, rel=0.01)


def verdicts(bench):
    return {c.slot: c.verdict for c in bench.result.cells if c.verdict is not CellVerdict.PASSED}


@pytest.mark.parametrize(("chemistry", "top", "end"), [("lfp", 3.6, 2.5), ("nmc", 4.2, 3.0)])
@pytest.mark.parametrize(("balancing", "amps"), [("bleed", 1), ("setpoint", 2), ("bms", 0.2)])
def test_each_kind_of_balancing_fills_every_cell_without_passing_its_limit(
    chemistry, top, end, balancing, amps
):
    rig = StringRig(chemistry, 4, balancing=balancing, balance_a=amps)
    bench = screening(rig, chemistry=chemistry).reach(Phase.RESTING)
    assert min(cell.soc for cell in rig.cells.values()) > 0.99
    bench.finish()
    assert bench.highest < top + 0.025
    assert_true(bench, rig.cells, end)
    assert sum(not cell.discharges[0].at_least for cell in bench.result.cells) == 1
    assert (verdicts(bench), bench.notices) == ({}, [Notice.RESULT, Notice.FINISHED])
    assert rig.controls == bench.found


@pytest.mark.parametrize(("balancing", "amps"), [("bleed", 1), ("setpoint", 2), ("bms", 0.2)])
def test_lead_acid_is_held_at_its_voltage_until_it_is_really_full(balancing, amps):
    rig = StringRig("agm", 4, balancing=balancing, balance_a=amps)
    bench = screening(rig, {"required_ah": 4}, chemistry="agm", rest_minutes=60).finish()
    assert verdicts(bench) == {}
    assert_true(bench, rig.cells, 1.8)


def test_finds_two_bad_cells_in_16_and_finishes_with_dummies():
    rig = StringRig(shares={5: 0.6, 12: 0.72}, balance_a=2, soc=0.8)
    cells = dict(rig.cells)
    bench = screening(rig)
    for slot, left in ((5, 15), (12, 14)):
        bench.reach(Phase.PAUSED)
        progress = bench.run.progress
        assert (progress.prompt, progress.slots, bench.is_safe()) == ("fit_dummy", (slot,), True)
        assert bench.proceed() is Refusal.DUMMY_MISSING
        bench.until(lambda: rig.controls["supply"])
        assert rig.controls["supply_voltage"] == pytest.approx(left * 3.6)
        assert rig.controls["supply_trip"] == pytest.approx(left * 3.65)
    bench.finish()
    assert verdicts(bench) == dict.fromkeys((5, 12), CellVerdict.LOW_CAPACITY)
    assert cells.keys() - rig.cells.keys() == {5, 12}
    assert [len(cell.discharges) for cell in bench.result.cells] == [1] * 16
    assert not any(bench.result.cells[slot - 1].discharges[0].at_least for slot in (5, 12))
    assert_true(bench, cells)


@pytest.mark.parametrize(
    ("leak_a", "hours"),
    [(1, 3), (1, 50), (3, 50)],
    ids=["too slow", "takes too much", "runs empty"],
)
def test_a_leaking_cell_is_rejected(leak_a, hours):
    bench = screening(StringRig(cells=3, leaks_a={2: leak_a}), charge_hours=hours)
    bench.reach(Phase.PAUSED)
    assert bench.run.state.charged_ah[1] <= 12
    bench.finish()
    assert verdicts(bench) == {2: CellVerdict.NOT_CHARGED}
    shortfall = bench.result.cells[1].shortfall
    assert (shortfall.quantity, shortfall.required, shortfall.reached < 3.55) == (
        "volts",
        3.6,
        True,
    )
    assert bench.highest < 3.625


@pytest.mark.parametrize(
    ("settings", "reason"),
    [({"charge_hours": 0.2}, Reason.TIME_LIMIT), ({"rated_ah": 5}, Reason.OVERCHARGE)],
)
def test_no_cell_is_blamed_when_none_gets_full(settings, reason):
    bench = screening(StringRig(cells=3, soc=0.1), **settings).finish()
    assert bench.result.reason is reason
    assert set(verdicts(bench).values()) == {CellVerdict.UNTESTED}


def test_holding_the_end_voltage_gives_every_cell_a_figure():
    rig = StringRig(cells=4, balancing="setpoint", balance_a=10, shares={2: 0.9})
    bench = screening(rig, hold_end_voltage=True).finish(seconds=5)
    found = [cell.discharges[0] for cell in bench.result.cells]
    assert not any(discharge.at_least for discharge in found)
    assert found[1].total_ah > found[1].capacity_ah
    assert bench.lowest > 2.44
    assert_true(bench, rig.cells)


@pytest.mark.parametrize("metered", [True, False])
@pytest.mark.parametrize("balancing", ["bleed", "setpoint"])
def test_a_cells_charge_is_the_strings_less_what_its_balancer_took(balancing, metered):
    meters = () if metered else [f"balance_current_{slot}" for slot in (1, 2)]
    rig = StringRig(cells=2, balancing=balancing, without=meters)
    rig.cells[1].soc = 0.7
    room_ah = [(1 - cell.soc) * cell.capacity_ah for cell in rig.cells.values()]
    bench = screening(rig).reach(Phase.RESTING)
    assert bench.run.state.charged_ah == pytest.approx(room_ah, abs=0.04)


def test_the_plan_and_its_cycles_give_capacity_by_rate_curves_resistance_and_fade():
    rig = StringRig(cells=2, shares={1: 0.95})
    rig.cells[1].fade_per_cycle = 0.01
    plan = [{"charge_a": 5, "discharge_a": amps} for amps in (5, 20)]
    bench, percents = screening(rig, plan=plan, cycles=2), []
    bench.until(lambda: percents.append(bench.run.progress.percent) or bench.run.finished)
    assert percents == sorted(percents)
    weak, strong = bench.result.cells
    found = weak.discharges
    assert [(d.cycle, d.stage, d.current_a, bool(d.curve)) for d in found] == [
        *((1, 1, 5, False), (1, 2, 20, False), (2, 1, 5, True), (2, 2, 20, True))
    ]
    assert found[0].capacity_ah > found[1].capacity_ah
    assert (weak.fade_percent, strong.fade_percent) == (pytest.approx(1.9, abs=0.3), None)
    assert len(found[2].curve) <= 40
    assert found[2].curve[-1] == (pytest.approx(found[2].capacity_ah, abs=1e-3), 2.5)
    cell = rig.cells[1]
    assert found[0].resistance_ohm == pytest.approx(
        cell.voltage_at(1) - cell.voltage_at(0), rel=0.1
    )


def test_stopping_at_the_required_time_passes_the_cells_that_last():
    rig = StringRig(cells=3, shares={3: 0.4}, soc=0.9)
    bench = screening(rig, {"required_minutes": 30}, stop_at_required_time=True).finish()
    assert verdicts(bench) == {3: CellVerdict.LOW_CAPACITY}
    found = bench.result.cells[0].discharges[0]
    assert (found.at_least, found.capacity_ah) == (True, pytest.approx(5, rel=0.01))


def test_a_held_cell_that_recovers_is_fed_less():
    rig = StringRig(cells=2, balancing="setpoint", balance_a=10, shares={2: 0.85})
    bench = screening(rig, hold_end_voltage=True).discharge(1)
    bench.until(lambda: rig.controls["balance_setpoint_2"])
    fed_a = rig.controls["balance_setpoint_2"]
    rig.forced["cell_voltage_2"] = 2.6
    assert 0 < bench.wait(30).rig.controls["balance_setpoint_2"] < fed_a


def test_a_jumpy_sensor_does_not_swell_a_cells_curve():
    bench = screening().discharge(1)
    for step in range(200):
        bench.rig.forced["cell_voltage_1"] = 3.1 + 0.05 * (step % 2)
        bench.step()
    bench.rig.forced.clear()
    assert len(bench.finish().result.cells[0].discharges[0].curve) == 40


def test_a_string_of_bad_cells_ends_when_none_is_left():
    rig = StringRig(cells=2, shares={1: 0.5, 2: 0.6})
    bench = screening(rig)
    assert drive(bench.run, rig)[-2:] == [Notice.RESULT, Notice.FINISHED]
    assert verdicts(bench) == dict.fromkeys((1, 2), CellVerdict.LOW_CAPACITY)


def test_a_cell_that_is_empty_at_once_has_no_resistance():
    bench = screening().reach(Phase.DISCHARGING)
    bench.until(lambda: bench.rig.controls["load"])
    bench.rig.forced["cell_voltage_2"] = 2.3
    bench.reach(Phase.PAUSED, seconds=1)
    assert bench.result.cells[1].discharges[0].resistance_ohm is None


def test_a_pause_survives_a_restart_and_an_empty_slot():
    bench = screening(StringRig(cells=3, shares={1: 0.5})).reach(Phase.PAUSED)
    bench.rig.silent.add("cell_voltage_1")
    assert bench.wait(120).proceed() is Refusal.DUMMY_MISSING
    bench.crash()
    bench.rig.silent.clear()
    assert bench.wait(10).run.progress.prompt is Prompt.FIT_DUMMY
    assert (bench.finish().result.valid, bench.reasons) == (True, [Reason.RESTARTED])


def test_dummies_from_the_start_and_one_that_comes_loose():
    rig = StringRig(cells=3)
    bench = screening(rig, dummies=[2])
    assert bench.refusal() is Refusal.DUMMY_MISSING
    rig.fit_dummy(2)
    bench.reach(Phase.CHARGING).wait(60)
    assert rig.controls["supply_voltage"] == 7.2
    rig.forced["cell_voltage_2"] = 0.6
    assert bench.finish().result.reason is Reason.DUMMY_FAULT


@pytest.mark.parametrize("forced", [{"current": 1}, {"bleed_2": True}])
def test_a_bench_that_is_in_use_is_refused(forced):
    bench = screening()
    bench.rig.forced = forced
    assert bench.refusal() is Refusal.BENCH_IN_USE


@pytest.mark.parametrize("fault", ["stuck", "welded"])
@pytest.mark.parametrize("role", ["supply", "supply_current", "load", "bleed_1", "bleed_3"])
def test_a_control_that_does_nothing_ends_the_run_within_the_limits(role, fault):
    rig = StringRig(cells=3)
    rig.cells[1].soc = rig.cells[3].soc = 0.6
    bench = screening(rig)
    getattr(rig, fault).add(role)
    bench.finish()
    assert bench.result.reason is Reason.CONTROL_FAILED
    assert bench.highest < 3.65


def test_a_bleed_that_stays_on_unseen_by_its_switch_is_unsafe():
    bench = screening()
    bench.until(lambda: any(bench.rig.controls[f"bleed_{slot}"] for slot in (1, 2, 3)))
    bench.rig.welded = {"bleed_1", "bleed_2", "bleed_3"}
    bench.run.abort()
    assert bench.wait(60).run.progress.unsafe


@pytest.mark.parametrize(
    ("stage", "quantity", "required", "per_ah"),
    [({}, "ah", 8, 1), ({"required_minutes": 45}, "minutes", 45, 6)],
)
def test_a_rejection_says_what_was_missed(stage, quantity, required, per_ah):
    rig = StringRig(cells=2, shares={2: 0.5}, soc=0.97)
    good, bad = screening(rig, stage).reach(Phase.PAUSED).result.cells
    assert (good.shortfall, bad.shortfall.quantity) == (None, quantity)
    assert bad.shortfall.required == required
    truth = per_ah * rig.cells[2].deliverable_ah(10, 2.5)
    assert bad.shortfall.reached == pytest.approx(truth, rel=0.015)


def test_each_cell_reports_the_charge_that_it_took():
    rig = StringRig(cells=2, shares={2: 0.9}, soc=0.8)
    bench, truths = screening(rig, cycles=2), []
    for _ in range(2):
        bench.reach(Phase.PREPARING)
        before = [cell.soc for cell in rig.cells.values()]
        bench.reach(Phase.RESTING)
        cells = zip(rig.cells.values(), before, strict=True)
        truths.append([(cell.soc - soc) * cell.capacity_ah for cell, soc in cells])
        assert list(bench.run.counted_ah.values()) == pytest.approx(truths[-1], abs=0.05)
    good, weak = bench.finish().result.cells
    for cell, truth in zip((good, weak), zip(*truths, strict=True), strict=True):
        assert [one.charged_ah for one in cell.discharges] == pytest.approx(truth, abs=0.05)
    assert [one.charged_from_empty for one in weak.discharges] == [False, True]
    assert [one.charged_from_empty for one in good.discharges] == [False, False]
    assert not bench.result.balancing_unmeasured


def test_a_charge_that_a_bms_bleeds_unseen_is_marked():
    rig = StringRig(cells=2, balancing="bms", without=["balance_current_1", "balance_current_2"])
    assert screening(rig).result.balancing_unmeasured


def test_progress_stays_where_an_abort_left_it():
    bench = screening(StringRig(cells=2, soc=0.97)).discharge(5)
    assert bench.run.counted_ah == pytest.approx({1: 5, 2: 5}, abs=0.05)
    bench.run.abort()
    assert bench.finish().run.progress.percent == pytest.approx(75, abs=1)
