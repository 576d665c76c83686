"""When each alert is raised, and when it clears."""

from .fit.estimator import Estimator, is_derived
from .results import CELL_ALERTS, Alert, AlertChanged
from .spec import AlertSettings
from .state import MonitorState

# Health must recover by this many points to clear: more than one measurement's scatter.
END_OF_LIFE_HYSTERESIS = 3.0
# The others clear at these shares of their level. A rest restores some capacity for a while.
CLEAR_SHARES = {Alert.ABNORMAL_FADE: 0.25, Alert.STORAGE_STRESS: 0.75}
MIN_STORAGE_HOURS = 24.0  # one hot afternoon is no habit
_LEVELS = {
    Alert.END_OF_LIFE: "end_of_life_percent",
    Alert.ABNORMAL_FADE: "abnormal_fade_points",
    Alert.STORAGE_STRESS: "storage_stress_percent",
    Alert.WEAK_CELL: "weak_cell_percent",
}


def update_alerts(
    time: float, levels: AlertSettings, state: MonitorState, estimator: Estimator
) -> list[AlertChanged]:
    """Bring the state's alerts up to date, and return the changes."""

    def holds(alert: Alert) -> bool:
        """Say whether an alert is on under the present level, and so has its hysteresis."""
        name, before = _LEVELS[alert], state.alert_levels
        return alert in state.alerts and getattr(before, name, None) == getattr(levels, name)

    def limit(alert: Alert) -> float:
        return float(getattr(levels, _LEVELS[alert])) * (CLEAR_SHARES[alert] if holds(alert) else 1)

    excess, cells = estimator.excess_loss_points, state.open.each_cell
    cells.judge(levels.weak_cell_percent, afresh=not holds(Alert.WEAK_CELL))
    found = () if state.basis.closed else cells.findings
    storage, sudden = state.storage, state.estimator.sudden is not None
    wanted = {
        Alert.END_OF_LIFE: _worn(levels, state, estimator, holds=holds(Alert.END_OF_LIFE)),
        Alert.ABNORMAL_FADE: excess is not None and excess > limit(Alert.ABNORMAL_FADE),
        Alert.STORAGE_STRESS: storage.storage_hours >= MIN_STORAGE_HOURS
        and max(storage.cell_ratios, default=0.0) > limit(Alert.STORAGE_STRESS),
        **{alert: finding in found for finding, alert in CELL_ALERTS.items()},
        Alert.SUDDEN_CHANGE: sudden,
    }
    if sudden:  # until it is known what has happened, nothing more is made of it
        wanted |= {
            alert: alert in state.alerts for alert in (Alert.END_OF_LIFE, Alert.ABNORMAL_FADE)
        }
    changes = [
        AlertChanged(time, alert, active)
        for alert, active in wanted.items()
        if active != (alert in state.alerts)
    ]
    state.alerts = [alert for alert, active in wanted.items() if active]
    state.alert_levels = levels
    return changes


def _worn(levels: AlertSettings, state: MonitorState, estimator: Estimator, *, holds: bool) -> bool:
    level = levels.end_of_life_percent + END_OF_LIFE_HYSTERESIS * holds
    if state.pilot_ratio_percent is not None and state.pilot_ratio_percent <= level:
        return True
    if (estimate := state.estimator.estimate) is None:
        return holds and bool(state.estimator.trend)  # a figure that has grown old was not wrong
    health, most = (
        round(100 * ah / estimator.when_new, 9) for ah in (estimate.capacity, estimate.high)
    )
    belief = state.estimator.belief
    # Everyday use must be below the level by half of its band, which is four times in five.
    sure = holds or (belief is not None and not is_derived(belief.last))
    return (health if sure else (health + most) / 2) <= level
