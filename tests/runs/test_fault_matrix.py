"""Every fault in every phase of every procedure ends in the safe state, with its reason stored."""

from functools import partial

import pytest

from . import benches
from .benches import hurry_discharge as hurry

ISOLATING = (
    *("preparing", "isolating", "discharging", "stopping", "awaiting_recharge"),
    *("recharging", "paused", "reconnecting", "restoring"),
)
BENCHES = {
    "pilot": (benches.pilot, ISOLATING),
    "calibration": (benches.calibration, ISOLATING),
    "inverter": (benches.limited, ("preparing", "discharging", "stopping", "restoring")),
    "screening": (
        partial(benches.screening, shares={2: 0.5}, settings={"required_percent": 60}),
        (
            *("preparing", "charging", "balancing", "resting"),
            *("discharging", "stopping", "paused", "restoring"),
        ),
    ),
}
REASONS = {
    "restart": "restarted",
    "crash": "restarted",
    "reload": "restarted",
    "abort": "aborted",
    "stale_sensor": "stale_reading",
    "stuck_control": "control_failed",
    "over_temperature": "over_temperature",
    "mains_failure": "mains_lost",
}
STEP = 15


def watch(station):
    """Hold the invariants at every command."""
    rig, isolates = station.rig, "contact" in station.rig.roles

    def check(name, role, value):
        if value is True:
            assert station.file("run")["run"]["state"]["phase"] == station.tests.progress.phase
            other = {"load": "supply", "supply": "load"}.get(role)
            assert not rig.controls.get(other)
        if isolates and role == "contact" and value and not rig.controls["contact"]:
            now = rig.read()
            assert rig.mains
            assert not station.powered
            assert abs(now["voltage"] - now.get("main_voltage", now.get("partner_voltage"))) < 0.08

    def recorded(*command):
        # The bench passes over whatever a switch raises, so a breach has to be kept.
        try:
            check(*command)
        except AssertionError as error:
            station.breaches.append((command, error))

    station.breaches = []
    station.lab.on_command = recorded


async def go_to(station, phase):
    lab = station.lab
    await lab.tick()
    await station.start()
    if phase == "paused" and station.kind != "screening":
        await station.reach("recharging", STEP)
        await station.call("abort_test")
    elif phase == "restoring" and station.kind == "screening":
        await station.reach("paused", STEP)
        await station.call("abort_test")
    await station.reach(phase, STEP)
    if phase in ("discharging", "recharging", "charging"):
        await lab.wait(2 * STEP, STEP)
        assert station.phase == phase


async def inject(station, fault):
    """Bring a fault about, and let it last."""
    lab, rig = station.lab, station.rig
    match fault:
        case "restart":
            await lab.shut_down()
            assert not station.powered
            assert rig.controls.get("charge_limit", 10) == 10
            await lab.crash(down_seconds=90)
        case "crash":
            await lab.crash(down_seconds=20)
        case "reload":
            await station.reload()
        case "abort":
            await station.call("abort_test")
        case "stale_sensor":
            sensor = "cell_voltage_1" if station.kind == "screening" else "voltage"
            rig.silent.add(sensor)
            # Unavailable, so that the shortest phase meets it too. Silence has its own test.
            lab.hass.states.async_set(f"sensor.{station.entry.title}_{sensor}", "unavailable")
        case "stuck_control":
            role = "load" if "load" in rig.roles else "charge_limit"
            if rig.controls["supply"]:
                role = "supply"
            rig.set(role, role != "charge_limit")
            rig.stuck.add(role)
        case "over_temperature":
            rig.temperature_c = 60
        case "mains_failure":
            rig.mains = False


@pytest.mark.parametrize("fault", REASONS)
@pytest.mark.parametrize(
    ("bench", "phase"), [(bench, phase) for bench in BENCHES for phase in BENCHES[bench][1]]
)
async def test_fault(lab, bench, phase, fault):
    station = await BENCHES[bench][0](lab)
    rig = station.rig
    watch(station)
    if station.kind == "calibration":
        lab.each_tick.append(partial(hurry, rig))
    await go_to(station, phase)

    await inject(station, fault)
    if fault in ("restart", "crash", "reload", "abort"):
        assert not station.powered
    else:
        await lab.wait(15, step=1)
        assert not station.powered - rig.stuck
    if fault == "stuck_control":
        # One that is stuck where it should be shows once it is told to move.
        await lab.until(lambda: "bench_unsafe" in lab.repairs, STEP)
        await lab.wait(60, STEP)
        assert len(lab.heard("bench_unsafe")) == 1
        assert station.state("bench_unsafe", "binary_sensor") == "on"

    rig.stuck.clear()
    rig.silent.clear()
    rig.temperature_c, rig.mains = 25, True
    await lab.until(lambda: station.phase in ("idle", "paused"), STEP)
    if station.phase == "paused":
        await station.call("abort_test" if bench == "screening" else "continue_test")
    record = await station.finish(STEP)

    assert REASONS[fault] in [one["reason"] for one in record["faults"]]
    assert (station.powered, station.breaches, station.file("run")) == (set(), [], None)
    assert rig.controls.get("charge_limit", 10) == rig.controls.get("discharge_limit", 10) == 10
    assert rig.controls.get("contact", True) is not record["left_isolated"]
    assert record["left_isolated"] == (
        (phase, fault) == ("paused", "abort") and bench != "screening"
    )
    assert lab.repairs - {"rating"} <= {"left_isolated"}
    assert len(lab.heard("test_finished") + lab.heard("test_failed")) == 1
