"""Whatever happens, in whatever order. `Bench.send` checks the rules at every command."""

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from custom_components.battery_pack_health.procedures.codes import Phase
from simulator.rigs.drive import attend
from simulator.rigs.pilot import FLOAT_VOLTS, LEAD_ACID_FLOAT_VOLTS, PilotRig
from simulator.rigs.string import StringRig

from . import benches

BENCHES = (
    lambda: benches.pilot(PilotRig(without=["load_cutoff", "supply_trip"]), taper_c=0.05),
    lambda: benches.pilot(PilotRig("lfp", 30), chemistry="lfp", pilot_ah=30, end_volts=2.5),
    lambda: benches.isolated(taper_c=0.1),
    lambda: benches.screening(StringRig(cells=3, shares={1: 0.5}, soc=0.9)),
    lambda: benches.screening(
        StringRig(cells=2, balancing="setpoint", balance_a=10, soc=0.95), hold_end_voltage=True
    ),
)


class Weather(RuleBasedStateMachine):
    @initialize(make=st.sampled_from(BENCHES), phases=st.integers(0, 7))
    def start(self, make, phases):
        self.bench = make()
        self.bench.step()
        for _ in range(phases):
            self.next_phase()

    @rule()
    def next_phase(self):
        bench, phase = self.bench, self.bench.phase
        for _ in range(20 if phase in (Phase.AWAITING_RECHARGE, Phase.STOPPING) else 600):
            if bench.phase is not phase or bench.run.finished:
                break
            self.step(10)

    @rule(steps=st.integers(1, 30), seconds=st.sampled_from([1, 5, 10]))
    def time_passes(self, steps, seconds):
        for _ in range(steps):
            self.step(seconds)

    def step(self, seconds):
        bench, rig = self.bench, self.bench.rig
        bench.step(seconds)
        assert not (rig.controls["load"] and rig.controls["supply"])
        if bench.run.progress.unsafe:
            self.mend()  # the user answers the alarm

    @rule()
    def abort(self):
        self.bench.run.abort()
        self.step(1)

    @rule()
    def proceed(self):
        attend(self.bench.run, self.bench.rig)
        self.bench.proceed()
        self.step(1)

    @rule(clean=st.booleans())
    def restart(self, clean):
        # While it is down, only the instruments' own limits protect the cells.
        if clean:
            self.bench.restart(600 if not self.bench.rig.stuck else 1)
        else:
            self.bench.crash(2)
        self.step(1)

    @rule(seconds=st.sampled_from([-3600, -5, 45, 86400]))
    def clock_jumps(self, seconds):
        before_ah = self.bench.run.state.charge_ah
        self.bench.now += seconds
        self.step(1)
        assert self.bench.run.state.charge_ah <= before_ah

    @rule(data=st.data(), fault=st.sampled_from(["silent", "stuck"]))
    def something_breaks(self, data, fault):
        rig = self.bench.rig
        roles = rig.roles if fault == "silent" else sorted(rig.controls)
        getattr(rig, fault).add(data.draw(st.sampled_from(roles)))

    @rule(role=st.sampled_from(["voltage", "current", "cell_voltage_1"]))
    def a_sensor_is_lost_for_a_phase(self, role):
        self.bench.rig.silent.add(role)
        self.next_phase()
        self.bench.rig.silent.discard(role)

    @rule(mains=st.booleans(), celsius=st.sampled_from([-5, 25, 60]))
    def surroundings_change(self, mains, celsius):
        self.bench.rig.mains, self.bench.rig.temperature_c = mains, celsius

    @precondition(lambda self: not self.bench.rig.controls.get("contact", True))
    @rule(share=st.sampled_from([0.95, 1.03]))
    def the_neighbour_moves(self, share):
        rig = self.bench.rig
        if isinstance(rig, PilotRig):
            rig.float_volts = share * FLOAT_VOLTS.get(
                self.bench.run.settings.chemistry, LEAD_ACID_FLOAT_VOLTS
            )
        else:
            rig.partner_volts = share * 7.0
        self.next_phase()
        self.next_phase()

    @rule()
    def mend(self):
        rig = self.bench.rig
        rig.mains, rig.temperature_c = True, 25
        rig.silent.clear()
        rig.stuck.clear()

    @invariant()
    def no_cell_is_driven_past_its_limits(self):
        limits = self.bench.run.settings.limits
        assert limits.min_volts <= self.bench.lowest
        assert self.bench.highest <= limits.max_volts

    @invariant()
    def a_finished_run_has_a_reason_and_a_safe_bench(self):
        bench = self.bench
        if bench.run.finished:
            assert bench.result.reason
            assert bench.is_safe()
            assert bench.rig.controls.get("contact", True) != bench.result.left_isolated


TestWeather = Weather.TestCase
TestWeather.settings = settings(max_examples=80, stateful_step_count=20)
