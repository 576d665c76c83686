"""Reading a stored state. Version 1 kept conclusions, and none of the evidence behind them."""

from dataclasses import replace
from math import sqrt
from typing import Any

import numpy as np

from .cell_findings import CellsState
from .chemistry import profile_for
from .closed_system import ClosedState
from .evidence.swings import Point
from .evidence.totals import Totals
from .fit.capacity import Situation
from .fit.cells import ComparedCell, Figure
from .fit.estimator import Estimator, EstimatorState
from .fit.filter import CAPACITY, EXCESS, WANDER, Gaussian
from .fit.gauge import GaugeState
from .open_pack import OpenState
from .results import Alert, Finding, Measurement
from .schema import CODEC, VERSION, check
from .signals.counter import CounterState
from .signals.energy import EnergyState, Seen
from .signals.sign import SignState
from .spec import PackSpec
from .state import Basis, MonitorState
from .units import Z_90

# These parts have the same form in both versions.
_UNCHANGED = (
    "totals timeline checks cell_count storage usage last_routine pilot_ratio_percent alerts "
    "other_unit"
)


def load(stored: dict[str, Any] | None, spec: PackSpec) -> MonitorState:
    """Return a fresh state, or a stored one of any version. A malformed one raises ValueError."""
    if stored is None:
        return MonitorState(Basis.of(spec), Totals(), EstimatorState())
    if isinstance(stored, dict) and "version" not in stored:
        return _from_version_1(stored, spec)
    if isinstance(stored, dict) and stored["version"] != VERSION:
        raise ValueError(f"the state is of version {stored['version']!r:.20}, which is not known")
    return check(CODEC.decode(MonitorState, stored))


def _from_version_1(old: dict[str, Any], spec: PackSpec) -> MonitorState:
    """Return the state, showing the same figures. A malformed one raises ValueError."""
    try:
        stored = {key: old[key] for key in _UNCHANGED.split() if key in old}
        basis = CODEC.encode(Basis.of(spec)) | old["basis"]
        estimator = old["estimator"] | {"belief": None}
        state = CODEC.decode(MonitorState, stored | {"basis": basis, "estimator": estimator})
        state.alert_levels = spec.alerts
        if belief := old["estimator"].get("belief"):
            _rebuild_filter(state, belief, spec)
        capacity = state.estimator.estimate.capacity if state.estimator.estimate else spec.rated_ah
        state.open = _open(old.get("gauge", {}), spec, capacity)
        findings = old.get("gauge", {}).get("weak_cell", {}).get("findings", [])
        state.open.each_cell = _weakest_cell(findings, weak=Alert.WEAK_CELL in state.alerts)
        state.closed = _closed(old.get("closed", {}))
    except (ArithmeticError, AttributeError, LookupError, TypeError) as error:
        raise ValueError(f"the state is not of any known version: {error!r}") from error
    return CODEC.decode(MonitorState, CODEC.encode(state))  # checks what was worked out too


def _rebuild_filter(state: MonitorState, old: dict[str, Any], spec: PackSpec) -> None:
    """Run the measurements through the filter for the fade, and put it where the old one stood."""
    profile = profile_for(spec.chemistry, spec.cell_curve)
    rerun = Estimator(spec, profile, EstimatorState(), state.totals)
    rerun.rejudge(state.estimator.measurements)
    last = CODEC.decode(Measurement, old["last"])
    belief = rerun.state.belief or rerun.judge.begin(last)
    belief.last, belief.count = last, old.get("count", 1)
    belief.outliers = CODEC.decode(list[Measurement], old.get("doubts", []))
    has_load = profile.peukert and last.emptying_rate and not spec.closed_rated_kwh
    belief.load_factor = rerun.judge.load_factor(last) if has_load else None
    states, unit = Gaussian.of(belief.filter), rerun.rated * rerun.judge.load_factor(last)
    sigma = sqrt(abs(old["variance"]) + old["bias"] ** 2 + old.get("miss", 0.0) ** 2) / unit
    scale = np.ones(len(states.mean))
    scale[[CAPACITY, WANDER]] = sigma / (states.sigma or 1.0)
    states.covariance *= np.outer(scale, scale)
    states.mean[CAPACITY] += old["capacity"] / unit - states.capacity
    surely_lost = (old["ordinary"] - old["capacity"]) / rerun.rated - sigma
    if surely_lost > 0:
        states.mean[EXCESS] += surely_lost - states.excess_loss
    else:
        states.mean[EXCESS] = 0.0
    states.store(belief.filter)
    state.estimator.belief = belief


def _open(old: dict[str, Any], spec: PackSpec, capacity_ah: float) -> OpenState:
    counter, spans, sums = old.get("counter", {}), old.get("spans", {}), old.get("offset", {})
    state = OpenState(
        counter=replace(
            CODEC.decode(CounterState, counter),
            step_ohms=CODEC.decode(list[float], old.get("polarisation", {}).get("step_ohms", [])),
            sign=CODEC.decode(SignState, old.get("sign", {}) | {"net": None}),
            mean_v=counter.get("volts", 0.0),
        ),
        gauge=GaugeState(time=counter.get("time"), last_full=old.get("last_full")),
    )
    state.bins.smallest_a = sums.get("smallest_a")
    offset_a = drain_a = 0.0
    if sums.get("ss"):
        # Version 1 kept the normal equations of the offset and the drain, under these priors.
        prior_a = 0.0015 * spec.rated_ah
        hidden_a = max(prior_a, min((sums.get("smallest_a") or 1e9) / 2, 10 * prior_a))
        normal = [[sums["ss"] + prior_a**-2, sums["sz"]], [sums["sz"], sums["zz"] + hidden_a**-2]]
        offset_a, drain_a = np.linalg.solve(normal, [sums["se"], sums["ze"]]).tolist()
        state.situation = Situation(offset_a=offset_a)
        state.gauge.faults = [0.0, offset_a / spec.rated_ah, drain_a / spec.rated_ah]
    if fix := spans.get("fix"):
        since = {key: counter["tally"][key] - then for key, then in fix["tally"].items()}
        zero_hours = since["zero_hours"]
        net_ah = since["net_ah"] - offset_a * (since["hours"] - zero_hours) - drain_a * zero_hours
        state.gauge.depth_ah = max(0.0, (1 - fix["soc"] / 100) * capacity_ah - net_ah)
        state.gauge.sigma_ah = fix["sigma"] / 100 * capacity_ah + sqrt(abs(since["variance"]))
        state.gauge.from_top = spans.get("top") is not None
    return state


def _weakest_cell(findings: list[dict[str, Any]], *, weak: bool) -> CellsState:
    """Version 1 knew only the lowest cell in the last few discharges, and showed the middle one."""
    if not findings:
        return CellsState()
    middle = sorted(findings, key=lambda one: one["deficit_percent"])[(len(findings) - 1) // 2]
    deficit, least = middle["deficit_percent"] / 100, middle["at_least_percent"] / 100
    one = ComparedCell(
        number=middle.get("cell"),
        deficit=Figure(deficit, abs(deficit - least) / Z_90),
        small_chance=float(weak),
    )
    return CellsState([one], [Finding.WEAK if weak else None])


def _closed(old: dict[str, Any]) -> ClosedState:
    energy = CODEC.decode(EnergyState, old | {"variance_kwh2": old.get("variance", 0.0)})
    if energy.soc is not None:
        energy.believed = Seen(energy.soc, energy.charged_kwh - energy.discharged_kwh)
    state = ClosedState(energy, last_full=old.get("last_full"))
    if old.get("start") and old.get("end"):
        state.log.start, state.log.end = (
            CODEC.decode(Point, old[key] | {"variance_kwh2": old[key]["variance"]})
            for key in ("start", "end")
        )
    return state
