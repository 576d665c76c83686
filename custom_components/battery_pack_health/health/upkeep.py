"""What moves slowly, and is looked at only every few minutes: heat, uses and the cell count."""

from .kind import Kind
from .model.cell import CellModel
from .model.fade import ageing_rate
from .sample import Sample
from .signals.cell_count import CellCountCheck
from .signals.checks import Reading
from .signals.exposure import TRICKLE_C_RATE, is_hot_and_full
from .signals.timeline import MAX_BRIDGE_SECONDS
from .spec import PackSpec
from .state import MonitorState
from .units import HOUR, MINUTE

ROUTINE_SECONDS = 10 * MINUTE - 1
FLOAT_PERCENT = 96.0  # a pack that stands above this resting voltage is being held full
USE_SHARE = 0.1  # a discharge of this share of the rating is one use


def living_soc(kind: Kind, cell: CellModel, reading: Reading) -> float | None:
    """Return the best SoC there is: our count from full, the BMS's, our guess, or a float's."""
    if (soc := kind.counted_soc) is None:
        soc = kind.soc if reading.soc is None else reading.soc
    if soc is None and reading.current is not None:
        trickling = abs(reading.current) < TRICKLE_C_RATE * cell.spec.rated_ah
        if trickling and reading.mean_v >= cell.curve.y_at(FLOAT_PERCENT):
            return FLOAT_PERCENT
    return soc


def keep_up(
    state: MonitorState,
    spec: PackSpec,
    cell_count: CellCountCheck,
    raw: Sample,
    reading: Reading,
    soc: float | None,
) -> float:
    """Bring the slow sums up to a sample. Return for how long the pack has been watched since."""
    seconds = 0.0 if state.last_routine is None else raw.time - state.last_routine
    state.last_routine, totals = raw.time, state.totals
    if seconds > 1.5 * MAX_BRIDGE_SECONDS:
        seconds = raw.period.seconds if raw.period else 0.0
    if not state.basis.closed:
        # With only the lowest and the highest, the mean cell may be anywhere between them.
        cell_v = max(reading.low_v, min(reading.mean_v, reading.high_v))
        cell_count.follow(raw, cell_v if reading.low_v != reading.high_v else 0.0, seconds / MINUTE)
    hours = seconds / HOUR
    if reading.mean_v or reading.soc is not None:
        totals.observed_hours += hours
        if (degrees := reading.temperature_c) is not None:
            totals.heat_hours += (ageing_rate(degrees) - 1) * hours
            if soc is not None:
                totals.stress_hours += hours * is_hot_and_full(spec.stress, degrees, soc)
    _count_uses(state, raw.time)
    return seconds


def _count_uses(state: MonitorState, time: float) -> None:
    totals, usage, closed, rated = state.totals, state.usage, state.basis.closed, state.basis.rating
    charged = totals.charged_kwh if closed else totals.charged_ah
    # Less than this is sensor noise, not a first charge.
    if state.estimator.first_charge is None and charged > USE_SHARE / 10 * rated:
        state.estimator.first_charge = time
    net = (2 * charged - totals.throughput(closed)) / rated
    onwards = usage.turning_point - net if usage.discharging else net - usage.turning_point
    if onwards > 0:
        usage.turning_point = net
    elif onwards <= -USE_SHARE:
        usage.turning_point, usage.discharging = net, not usage.discharging
        totals.uses += usage.discharging
