"""When each alert is raised, and when it clears."""

from .estimator import Estimator
from .results import Alert, AlertChanged
from .spec import AlertSettings
from .state import MonitorState

# Health must recover by this many points to clear: more than one measurement's scatter.
END_OF_LIFE_HYSTERESIS = 3.0
# The others clear at these shares of their level. A rest restores some capacity for a while.
CLEAR_SHARES = {Alert.ABNORMAL_FADE: 0.25, Alert.STORAGE_STRESS: 0.75, Alert.WEAK_CELL: 0.75}
MIN_STORAGE_HOURS = 24.0  # one hot afternoon is no habit


def update_alerts(
    time: float, levels: AlertSettings, state: MonitorState, estimator: Estimator
) -> list[AlertChanged]:
    """Bring the state's alerts up to date, and return the changes."""

    def limit(alert: Alert, level: float) -> float:
        return level * CLEAR_SHARES[alert] if alert in state.alerts else level

    estimate, storage = state.estimator.estimate, state.storage
    healths = [] if estimate is None else [round(100 * estimate.capacity / estimator.rated, 9)]
    if state.pilot_ratio_percent is not None:
        healths.append(state.pilot_ratio_percent)
    worn = levels.end_of_life_percent + END_OF_LIFE_HYSTERESIS * (Alert.END_OF_LIFE in state.alerts)
    excess, deficit = estimator.excess_loss_points, state.gauge.weak_cell.proven_percent
    ratio = max(storage.cell_ratios, default=0.0)
    wanted = {
        Alert.END_OF_LIFE: any(health <= worn for health in healths),
        Alert.ABNORMAL_FADE: excess is not None
        and excess > limit(Alert.ABNORMAL_FADE, levels.abnormal_fade_points),
        Alert.STORAGE_STRESS: storage.storage_hours >= MIN_STORAGE_HOURS
        and ratio > limit(Alert.STORAGE_STRESS, levels.storage_stress_percent),
        Alert.WEAK_CELL: Alert.WEAK_CELL in state.alerts  # only new findings may clear it
        if deficit is None
        else deficit >= limit(Alert.WEAK_CELL, levels.weak_cell_percent),
    }
    changes = [
        AlertChanged(time, alert, active)
        for alert, active in wanted.items()
        if active != (alert in state.alerts)
    ]
    state.alerts = [alert for alert, active in wanted.items() if active]
    return changes
