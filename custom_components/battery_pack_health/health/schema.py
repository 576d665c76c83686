"""The stored form of a monitor, spelt out.

The keys here are the format, and never change within a version. Renaming a field in the code means
writing `old_key=new_name` here; anything more means a new version, and a step in migration.py.
"""

from .cell_findings import CellsState
from .closed_system import ClosedState
from .codec import Codec
from .evidence.balances import Balance, BalanceLog
from .evidence.bins import BIN_TYPE, BinLog
from .evidence.cells import CellLog
from .evidence.legs import LegState
from .evidence.months import Month, MonthLog
from .evidence.odometer import Odometer
from .evidence.rainflow import Rainflow
from .evidence.swings import Point, Swing, SwingLog
from .evidence.totals import Totals
from .fit.belief import Belief, SuddenChange
from .fit.capacity import Situation
from .fit.cells import ComparedCell, Figure
from .fit.estimator import Blend, EstimatorState
from .fit.filter import SIZE, Filter
from .fit.gauge import GaugeState
from .gain import GAIN_RANGE, Gain
from .life import LifeState, Look
from .open_pack import OpenState
from .remaining import MeanFlow
from .results import Estimate, Measurement
from .signals.cell_count import CellCountState
from .signals.checks import CheckState, Watched
from .signals.counter import CounterState, OpenBin
from .signals.energy import EnergyState, Meter, Seen
from .signals.exposure import ColdSpell, Exposure
from .signals.sign import SignState
from .signals.storage_stress import Condition, OffPeriod, StorageState
from .signals.timeline import Stretch, Timeline
from .spec import AlertSettings
from .state import Basis, Era, MonitorState, Usage

VERSION = 2

KEYS: dict[type, str] = {
    MonitorState: (
        "basis totals estimator timeline checks open closed cell_count storage usage "
        "last_routine pilot_ratio_percent alerts alert_levels other_unit unmeasured_since "
        "stale_before eras gain flow life"
    ),
    LifeState: (
        "log rainflow balances exposure discharged_kwh cycles last reminded "
        "unwatched_hours closed_cycles tested"
    ),
    MonthLog: "months earlier",
    Month: (
        "start end hours soc_hours degree_hours cycles depth_sum depth_squares moved_by_rate "
        "rate_sum cold_charge charged_ah discharged_ah charged_kwh discharged_kwh soc_gained"
    ),
    Rainflow: "turns",
    BalanceLog: "balances open",
    Balance: "start soc_change hours idle_hours idle_flow charged discharged",
    Exposure: "spell cold_share last_cold hot_share time",
    ColdSpell: "warmest_c first_soc share booked began time",
    Odometer: "value typed sensor counter proved base gained flowed compared pace",
    Look: "time soc temperature_c idle flows hours",
    MeanFlow: "time net mean weight run_seconds run_net",
    Gain: "value sigma since typed",
    Basis: "closed rating voltages metering judging",
    Era: "basis until",
    Totals: (
        "charged_ah discharged_ah charged_kwh discharged_kwh soc_gained uses dropped_readings "
        "observed_hours heat_hours stress_hours"
    ),
    EstimatorState: (
        "measurements withdrawn real_changes first_charge trend estimate belief blend sudden "
        "oversized proved earlier_throughput"
    ),
    Measurement: (
        "time capacity sigma method accepted verdict throughput c_rate temperature_c bias start "
        "delivered gain gain_sigma"
    ),
    Stretch: "start end",
    Estimate: "time capacity low high",
    Belief: "last filter count load_factor doubts=outliers",
    Filter: "mean covariance run miss=lag run_years noise",
    Blend: "last capacity sigma",
    SuddenChange: "since before",
    Timeline: "newest strays set_back_from stretches present",
    CheckState: (
        "current low_v high_v mean_v temperature soc still still_since frozen rhythm_seconds "
        "largest_a wrapped_v wraps cells_v cells_since cells_pack_v"
    ),
    Watched: "value time leapt",
    OpenState: "counter bins cells legs gauge situation each_cell",
    CounterState: (
        "open time current lingering_a=filtered_a current_since low_v mean_v earlier_v own_cells "
        "soc temperature_c interval earlier_interval unrest_a2=step_variance_a2 step_ohms sign "
        "net_ah"
    ),
    OpenBin: (
        "seconds charged_ah discharged_ah variance_ah2 zero_seconds unsure_seconds read_seconds "
        "net_ah current_a low_v mean_v high_v top_v top_a rested_v longest_seconds look_after "
        "looked_ah"
    ),
    SignState: "votes inverted net current volts soc right_until",
    BinLog: "packed smallest_a whole_since",
    CellLog: "cells packed",
    LegState: (
        "net_ah time discharging start start_ah furthest furthest_ah moved measured measured_ah "
        "follows_measured emptied_a"
    ),
    GaugeState: "depth_ah sigma_ah time bms_soc from_top last_full faults",
    Situation: "offset_a charge_gain count_sigma has_top lowest deepest",
    CellsState: "compared findings typical_ohm due",
    ComparedCell: (
        "number deficit behind drift excess_ohm small_chance unlevel_chance=unbalanced_chance"
    ),
    Figure: "mean sigma",
    ClosedState: "energy log last_full fallen_percent",
    EnergyState: (
        "time interval power_w soc changed still_w charge_meter discharge_meter charged_kwh "
        "discharged_kwh variance_kwh2 step_kwh believed leap broken skipped_percent skips sign"
    ),
    Meter: "kwh changed before_fall",
    Seen: "soc net_kwh",
    SwingLog: "swings start end turn rising",
    Swing: "start time soc_change charged_kwh discharged_kwh variance_kwh2 skips",
    Point: "time soc charged_kwh discharged_kwh variance_kwh2 blur_kwh skips",
    CellCountState: "misfit_minutes misfit_share suggested",
    StorageState: "storage_hours degradation_hours off last_known last_charge",
    OffPeriod: "since before relaxing announced interrupted until",
    Condition: "cell_voltages temperatures soc pack_v current",
    Usage: "turning_point discharging",
    AlertSettings: (
        "end_of_life_percent abnormal_fade_points storage_stress_percent weak_cell_percent"
    ),
}
# `packed` is base64 of little-endian records. A bin is a 64-bit float and then 32-bit ones:
BIN_COLUMNS = (
    "time seconds charged_ah discharged_ah variance_ah2 zero_seconds unsure_seconds lag_ah "
    "current_a low_v mean_v high_v divisor top_v top_a last_v last_a fall_v step_ah stopped "
    "ohms temperature_c soc"
)
# A filter's covariance is base64 of little-endian 64-bit floats, row by row.
# A row of cells is a 64-bit time, a 32-bit current, and 16 bits for each cell in steps of 0.1 mV.

CODEC = Codec(KEYS)


def check(state: MonitorState) -> MonitorState:
    """Return the state, or raise ValueError if its parts do not have their sizes."""
    bins, cells, sudden = state.open.bins, state.open.cells, state.estimator.sudden
    if (
        len(bins.packed) % BIN_TYPE.itemsize
        or cells.cells < 0
        or len(cells.packed) % (12 + 2 * cells.cells)
    ):
        raise ValueError("state.open has evidence that is cut short")
    each = state.open.each_cell
    if len(each.compared) != len(each.findings) or (
        each.typical_ohm <= 0 and any(one.excess_ohm for one in each.compared)
    ):
        raise ValueError("state.open.each_cell is incomplete")
    for belief in (state.estimator.belief, sudden.before if sudden else None):
        if belief and (len(belief.filter.mean), len(belief.filter.covariance)) != (
            SIZE,
            8 * SIZE**2,
        ):
            raise ValueError("state.estimator has a filter of the wrong size")
    if len(state.open.gauge.faults) != len(GaugeState().faults):
        raise ValueError("state.open.gauge.faults has the wrong length")
    life = state.life
    if not all(month.is_whole for month in (life.log.earlier, *life.log.months)) or (
        life.last and len(life.last.flows) != 5
    ):
        raise ValueError("state.life has a table that is not whole")
    if state.gain and not GAIN_RANGE[0] <= state.gain.value <= GAIN_RANGE[1]:
        raise ValueError("state.gain is out of range")
    return state
