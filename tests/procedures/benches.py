"""A procedure on a simulated rig, with the safety rules checked at every command."""

from dataclasses import replace
import json

from custom_components.battery_pack_health.procedures.catalogue import PROCEDURES, restore
from custom_components.battery_pack_health.procedures.codes import Kind, Phase
from simulator.rigs.drive import attend, readings_of
from simulator.rigs.pair import BENCH_ROLES, GUIDED, INVERTER_ROLES, PairRig
from simulator.rigs.pilot import PilotRig
from simulator.rigs.string import StringRig

START = 1_800_000_000.0
HAND_WORKED = ("contact", "load", "supply", "load_cutoff", "supply_trip")


class Bench:
    def __init__(self, kind, rig, **settings):
        procedure = PROCEDURES[kind]
        self.rig = rig
        self.run = procedure(procedure.settings_type.from_dict(settings), rig.roles, START)
        self.now = START
        self.found = dict(rig.controls)
        self.stored = self.run.as_dict()
        self.notices, self.commands, self.phases, self.prompts = [], [], [], []
        self.ages = {}
        self.highest, self.lowest = 0.0, 9.0

    @property
    def result(self):
        return self.run.result

    @property
    def phase(self):
        return self.run.state.phase

    @property
    def reasons(self):
        return [fault.reason for fault in self.result.faults]

    def readings(self):
        readings = dict(readings_of(self.rig))
        for role in self.ages.keys() & readings.keys():
            readings[role] = replace(readings[role], age_seconds=self.ages[role])
        return readings

    def refusal(self):
        return self.run.refusal(self.readings())

    def proceed(self):
        return self.run.proceed(self.readings())

    def step(self, seconds=10.0):
        self.rig.advance(seconds)
        self.now += seconds
        volts = self.cell_volts()
        self.highest, self.lowest = max([self.highest, *volts]), min([self.lowest, *volts])
        step = self.run.step(self.now, self.readings())
        if step.store:
            self.stored = self.run.as_dict()
        if step.commands:
            assert self.stored["state"]["phase"] == self.phase, "switched before storing"
        for command in step.commands:
            self.send(command)
        self.notices += step.notices
        self.commands += step.commands
        for seen, value in ((self.phases, self.phase), (self.prompts, self.run.state.prompt)):
            if value and seen[-1:] != [value]:
                seen.append(value)
        return step

    def send(self, command):
        rig = self.rig
        if command.value and command.role in ("load", "supply"):
            other = "load" if command.role == "supply" else "supply"
            assert not rig.controls[other], "load and supply on together"
        if command.value and command.role == "contact" and not rig.controls["contact"]:
            self.check_closing()
        rig.set(command.role, command.value)

    def check_closing(self):
        rig = self.rig
        assert rig.mains
        assert not rig.controls["load"]
        assert not rig.controls["supply"]
        if isinstance(rig, PilotRig):
            assert rig.pilot.soc > 0.95, "closed onto an emptied pilot"
            assert abs(rig.pilot.voltage - rig.main_volts) <= 0.05
        else:
            assert abs(rig.pack.voltage - rig.partner_volts) <= 0.02 * len(rig.pack.cells)

    def cell_volts(self):
        rig = self.rig
        if isinstance(rig, PilotRig):
            return [rig.main_volts if rig.controls["contact"] else rig.pilot.voltage]
        if isinstance(rig, PairRig):
            return rig.pack.cell_voltages
        return [rig.volts[slot] for slot in rig.cells]

    def until(self, condition, seconds=10.0, attended=True):
        for _ in range(30_000):
            if condition():
                return self
            assert not self.run.finished, self.result
            if attended and self.run.state.prompt:
                attend(self.run, self.rig)
            self.step(seconds)
        raise AssertionError(f"still {self.phase}: {self.run.state.memory.spells}")

    def reach(self, phase, **options):
        return self.until(lambda: self.phase is phase, **options)

    def discharge(self, charge_ah, **options):
        return self.until(lambda: self.run.state.charge_ah >= charge_ah, **options)

    def finish(self, **options):
        return self.reach(Phase.FINISHED, **options)

    def wait(self, seconds, step_seconds=10.0):
        for _ in range(round(seconds / step_seconds)):
            self.step(step_seconds)
        return self

    def crash(self, down_seconds=40.0):
        """Lose all that was not stored. The bench carries on by itself meanwhile."""
        self.rig.advance(down_seconds)
        self.now += down_seconds
        self.run = restore(json.loads(json.dumps(self.stored, allow_nan=False)))

    def restart(self, down_seconds=40.0):
        self.run.interrupt()
        self.step(1.0)
        self.stored = self.run.as_dict()
        self.crash(down_seconds)

    def is_safe(self):
        powered = ("load", "supply")
        return not any(
            value
            for role, value in self.rig.controls.items()
            if role in powered or role.startswith(("bleed", "balance"))
        )


def pilot(rig=None, **settings):
    defaults = {"chemistry": "agm", "rated_ah": 1000, "pilot_ah": 100, "string_current_a": 1000}
    return Bench(Kind.PILOT, rig or PilotRig(), **defaults | {"recharge_c": 1} | settings)


def manual_pilot(**settings):
    return pilot(PilotRig(without=HAND_WORKED), manual=True, **settings)


def calibration(rig, **settings):
    defaults = {"chemistry": "lfp", "cells": len(rig.pack.cells), "rated_ah": 100}
    return Bench(Kind.CALIBRATION, rig, **defaults | settings)


def isolated(**settings):
    rig = PairRig(cells=2, without=INVERTER_ROLES)
    return calibration(rig, **{"discharge_c": 0.8, "recharge_c": 1} | settings)


def in_service(**settings):
    bench = calibration(PairRig(cells=2, without=BENCH_ROLES), **{"discharge_c": 0.8} | settings)
    bench.rig.house_a = lambda seconds: 90.0 if seconds > 20 else 0.0
    return bench


def guided(house_a=lambda _: 50.0, cells=2, without=(), **settings):
    rig = PairRig(cells=cells, without=(*GUIDED, *without))
    rig.house_a = lambda seconds: house_a(seconds) if seconds > 20 else 0.0
    return calibration(rig, **settings)


def screening(rig=None, stage=None, **settings):
    rig = rig or StringRig(cells=3)
    defaults = {
        "chemistry": "lfp",
        "cells": len(rig.volts),
        "rated_ah": 10,
        "balancing": rig.balancing,
        "balance_a": rig.balance_a,
        "rest_minutes": 1,
        "plan": [{"charge_a": 5, "discharge_a": 10} | (stage or {})],
    }
    return Bench(Kind.SCREENING, rig, **defaults | settings)
