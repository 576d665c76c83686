"""Every fault in every phase of every procedure."""

from copy import deepcopy
from functools import cache

import pytest

from custom_components.battery_pack_health.procedures.codes import Notice, Phase, Reason
from simulator.rigs.drive import attend
from simulator.rigs.string import StringRig

from . import benches


def guided_from_half_full():
    bench = benches.guided(lambda seconds: -50 if seconds < 1500 else 80)
    bench.rig.pack.step(-100, 300)
    return bench


ALWAYS = ("preparing", "discharging", "stopping", "restoring")
ISOLATING = (*ALWAYS, "isolating", "awaiting_recharge", "recharging", "reconnecting", "paused")
CASES = {
    "pilot": (lambda: benches.pilot(string_current_a=3000, taper_c=0.1), ISOLATING),
    "manual": (lambda: benches.manual_pilot(string_current_a=3000, taper_c=0.1), ISOLATING),
    "isolated": (lambda: benches.isolated(taper_c=0.1), ISOLATING),
    "in_service": (benches.in_service, ALWAYS),
    "guided": (guided_from_half_full, ("awaiting_full", *ALWAYS[1:])),
    "screening": (
        lambda: benches.screening(StringRig(cells=2, shares={1: 0.5}, soc=0.9)),
        (*ALWAYS, "charging", "balancing", "resting", "paused"),
    ),
}
FAULTS = {
    "restart": Reason.RESTARTED,
    "crash": Reason.RESTARTED,
    "abort": Reason.ABORTED,
    "stale": Reason.STALE_READING,
    "missing": Reason.STALE_READING,
    "stuck": Reason.CONTROL_FAILED,
    "hot": Reason.OVER_TEMPERATURE,
    "mains": Reason.MAINS_LOST,
}


@cache
def bench_in(case, phase):
    bench = CASES[case][0]()
    bench.step()
    if phase == "paused" and case != "screening":
        bench.reach(Phase.RECHARGING).run.abort()
    bench.reach(Phase(phase))
    if phase in ("charging", "balancing", "discharging", "recharging"):
        for _ in range(4):
            attend(bench.run, bench.rig)
            bench.step()
    assert bench.phase == phase
    return bench


def inject(bench, fault):
    rig = bench.rig
    match fault:
        case "restart":
            bench.restart(10)
        case "crash":
            bench.crash(10)
        case "abort":
            bench.run.abort()
        case "stale":
            bench.ages["current"] = 31
        case "missing":
            rig.silent.add("current")
        case "hot":
            rig.temperature_c = 46
        case "mains":
            rig.mains = False
        case "stuck":
            # The switch that is on, or else the load, is on and stays so.
            role = "supply" if rig.controls["supply"] else "load"
            role, value = (role, True) if role in rig.roles else ("charge_limit", 55)
            was_on = rig.controls[role] is True
            rig.set(role, value)
            rig.stuck.add(role)
            if was_on:
                bench.run.abort()


def mend(bench):
    rig = bench.rig
    rig.mains, rig.temperature_c = True, 25
    for faults in (rig.stuck, rig.silent, bench.ages):
        faults.clear()


@pytest.mark.parametrize(
    ("case", "phase", "fault"),
    [
        (case, phase, fault)
        for case, (_, phases) in CASES.items()
        for phase in phases
        for fault in FAULTS
        if not (fault == "stuck" and case in ("guided", "manual"))  # they have no control
    ],
)
def test_ends_in_the_safe_state_with_its_reason(case, phase, fault):
    bench = deepcopy(bench_in(case, phase))
    inject(bench, fault)
    bench.step(1)
    if case != "manual" and fault != "stuck":
        assert bench.is_safe(), "not switched off at the first step"
    if fault == "stuck":
        bench.wait(44, 2)
        assert bench.run.progress.unsafe
        assert Notice.UNSAFE in bench.notices
    elif fault in ("stale", "missing", "hot", "mains"):
        for _ in range(16):
            if bench.phase is not Phase.PAUSED:
                attend(bench.run, bench.rig)
            bench.step()
            assert bench.is_safe()
    mend(bench)
    while not bench.run.finished:
        bench.until(lambda: bench.phase in (Phase.PAUSED, Phase.FINISHED), seconds=15)
        attend(bench.run, bench.rig)
        bench.step()
        bench.proceed()
    stored = bench.stored["state"]["result"]
    assert FAULTS[fault] in [noted["reason"] for noted in stored["faults"]]
    assert stored["reason"] is not None
    assert bench.is_safe()
    assert not bench.run.progress.unsafe
    given_up = (phase, fault) == ("paused", "abort") and case != "screening"
    assert stored["left_isolated"] == given_up
    assert bench.rig.controls == bench.found | ({"contact": False} if given_up else {})
