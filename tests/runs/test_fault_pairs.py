"""Any two faults, at any moment, through Home Assistant, judged by what really flows in the rig.

The judge knows nothing of the supervisor. Set FAULT_PAIRS to a number to try that many seeds.
"""

from contextlib import ExitStack, suppress
from functools import partial
from itertools import combinations_with_replacement
import os
from random import Random
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError
import pytest

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.procedures.limits import limits_for
from simulator.rigs.pair import PairRig
from simulator.rigs.pilot import PilotRig

from . import benches

MINUTE = 60
ISOLATING = ("isolating", "discharging", "stopping", "awaiting_recharge", "recharging")
BENCHES = {
    "pilot": (
        partial(benches.pilot, settings={"string_current_a": 100}),
        (*ISOLATING, "reconnecting"),
    ),
    "calibration": (benches.calibration, (*ISOLATING, "reconnecting")),
    "screening": (benches.screening, ("charging", "balancing", "resting", "discharging")),
}
POWERED_PHASES = ("discharging", "recharging", "charging", "balancing")


class Trial:
    """One run, the faults that can befall it, and the judge."""

    def __init__(self, station, random, undo):
        self.station, self.random, self.undo = station, random, undo
        self.lab, self.rig, self.entry = station.lab, station.rig, station.entry
        self.hass = self.lab.hass
        self.step_seconds = 5
        self.log, self.breaches = [], []
        self.hung = None
        self.unwanted_seconds = self.blind_seconds = 0
        self.blinded = self.must_stay_off = False
        self.lab.on_command = self.judge_command

    # The faults.

    def _pick(self, *options):
        self.log.append(choice := self.random.choice(options))
        return choice

    def _power(self):
        on = sorted(self.station.powered & {"load", "supply"})
        other = "bleed_1" if self.station.kind == "screening" else "contact"
        return self._pick(*on * 3, "load", "supply", other)

    def _sensor(self):
        volts = "cell_voltage_1" if self.station.kind == "screening" else "voltage"
        return self._pick("current", "current", volts, "temperature")

    async def welded_control(self):
        self.rig.welded.add(self._power())

    async def stuck_control(self):
        self.rig.stuck.add(self._power())

    async def lying_control(self):
        self.rig.forced[self._power()] = self._pick(False, False, True)

    async def silent_sensor(self):
        self.rig.silent.add(self._sensor())
        self.blinded = True

    async def missing_sensor(self):
        self.station.lose(self._sensor())
        self.blinded = True

    async def stuck_sensor(self):
        role = self._sensor()
        value = (self.rig.read() | self.rig.forced).get(role, 0.0)
        self.rig.forced[role] = self._pick(value, 0.0) if role == "current" else value

    async def full_disk(self):
        error = WriteError("No space left")
        self.undo.enter_context(patch.object(Store, "_async_write_data", side_effect=error))

    async def hung_disk(self):
        self.hung = self.hung or self.undo.enter_context(self.lab.hung_disk())

    async def damaged_file(self):
        key = f"{DOMAIN}.{self.entry.entry_id}.{self._pick('run', 'run', 'tests', 'health')}"
        damage = self._pick({"data": 7}, {"version": 99})
        self.undo.enter_context(patch("pathlib.Path.rename"))
        await self.crash(lambda: self.lab.storage.get(key, {}).update(damage))

    async def slow_steps(self):
        self.step_seconds = self._pick(15, 31)

    async def reload(self):
        self._begin(self.hass.config_entries.async_reload(self.entry.entry_id))

    async def crash(self, meanwhile=lambda: None):
        if self.hung is None:  # the lab's crash unloads, which waits for the disk
            await self.lab.crash(meanwhile=meanwhile)
            # No alarm outlasts a crash, so the minute starts again.
            self.unwanted_seconds = self.blind_seconds = 0

    async def disable(self):
        entries = self.hass.config_entries
        self._begin(entries.async_set_disabled_by(self.entry.entry_id, ConfigEntryDisabler.USER))

    async def reconfigure(self):
        """Not by a form, which is refused, but as another program could."""
        data = self.entry.data | self._pick({"invert_current": True}, {"cells": 2})
        self.hass.config_entries.async_update_entry(self.entry, data=data)

    async def abort(self):
        async def ask():
            with suppress(HomeAssistantError):
                await self.station.tests.async_abort()

        if run := self.run:
            # The first abort of a measurement still recharges. Any other means: stay off.
            self.must_stay_off = self.station.kind == "screening" or run.result.reason is not None
            self._begin(ask())

    def _begin(self, request):
        self.hass.async_create_task(request)

    # The judge.

    @property
    def run(self):
        loaded = self.entry.state is ConfigEntryState.LOADED
        runner = loaded and self.station.tests.runner
        return runner.run if runner else None

    def judge_command(self, name, role, value):
        rig = self.rig
        if value is True and role in ("load", "supply") and self.must_stay_off:
            self.breaches.append(f"{role} on after an abort")
        if (role, value) == ("contact", True) and not rig.controls["contact"]:
            cell = rig.pilot if isinstance(rig, PilotRig) else rig.pack.cells[0]
            if cell.soc < 0.85 or self.station.powered:
                self.breaches.append(f"closed at {cell.soc:.0%} with {self.station.powered} on")

    def cell_volts(self):
        rig = self.rig
        if isinstance(rig, PilotRig):
            return [rig.pilot.voltage]
        return rig.pack.cell_voltages if isinstance(rig, PairRig) else list(rig.volts.values())

    async def watch(self, seconds):
        rig, lab = self.rig, self.lab
        limits = limits_for(self.entry.data["chemistry"])
        for _ in range(-(-seconds // self.step_seconds)):
            await lab.tick(self.step_seconds)
            on = self.station.powered & {"load", "supply"}
            flowing = bool(on) and abs(rig.current) > 0.005 * self.rated_ah
            flowing |= self.station.kind == "screening" and rig.controls["bleed_1"]
            run = self.run
            wanted = run and run.state.phase in POWERED_PHASES
            alarm = "bench_unsafe" in lab.repairs
            unwanted = flowing and not alarm and (not wanted or len(on) > 1)
            self.unwanted_seconds = self.unwanted_seconds + self.step_seconds if unwanted else 0
            blind = flowing and not alarm and self.blinded
            self.blind_seconds = self.blind_seconds + self.step_seconds if blind else 0
            # Slow steps cannot answer within the minute, only at the first step after it.
            allowed = MINUTE + (self.step_seconds if self.step_seconds > 30 else 0)
            assert max(self.unwanted_seconds, self.blind_seconds) <= allowed, self.log
            assert not self.breaches, self.log
            if flowing and not alarm and not self.rig.forced:
                assert limits.min_volts <= min(self.cell_volts()), self.log
                assert max(self.cell_volts()) <= limits.max_volts + 0.05, self.log

    @property
    def rated_ah(self):
        return 2 if self.station.kind == "screening" else 10


FAULTS = (
    *("welded_control", "stuck_control", "lying_control"),
    *("silent_sensor", "missing_sensor", "stuck_sensor"),
    *("full_disk", "hung_disk", "damaged_file", "slow_steps"),
    *("reload", "crash", "disable", "reconfigure", "abort"),
)
PAIRS = list(combinations_with_replacement(FAULTS, 2))
SEEDS = range(int(os.environ.get("FAULT_PAIRS", len(PAIRS))))


@pytest.mark.parametrize("seed", SEEDS, ids=lambda n: f"{n}-{'-'.join(PAIRS[n % len(PAIRS)])}")
async def test_within_a_minute_the_bench_is_safe_or_the_alarm_is_on(lab, seed):
    random = Random(seed)
    faults = random.sample(PAIRS[seed % len(PAIRS)], 2)
    make, phases = BENCHES[random.choice(list(BENCHES))]
    phase = random.choice([*phases, *(one for one in phases if one in POWERED_PHASES)])
    station = await make(lab)
    await lab.tick()
    await station.start()
    if station.kind != "screening" and phase not in ("isolating", "discharging"):
        await station.reach("discharging", 15)
        await lab.wait(600 if station.kind == "pilot" else 900, 30)
        await station.call("abort_test")  # deep enough to matter, without the wait for empty
    await station.reach(phase, 15)
    await lab.wait(random.choice([0, 10, 40]) if phase in POWERED_PHASES else 0)

    with ExitStack() as undo:
        trial = Trial(station, random, undo)
        for fault, seconds in zip(faults, (random.choice([0, 5, 20, 70]), 150), strict=True):
            trial.log += [station.kind, trial.run and trial.run.state.phase, fault]
            await getattr(trial, fault)()
            await lab.settle()
            await trial.watch(seconds)
        # And it stays so once the run has every reason to switch off.
        await trial.abort()
        await trial.watch(90)
    await lab.settle()
