"""When each alert is raised, and when it clears."""

from .figures import suspicions
from .fit.estimator import Estimator, is_derived
from .results import CELL_ALERTS, Alert, AlertChanged, Event, Suspicion, Warranty, WarrantyEnding
from .spec import AlertSettings, PackSpec
from .state import MonitorState
from .warranty import REMINDER_SECONDS

# Health must recover by this many points to clear: more than one measurement's scatter.
END_OF_LIFE_HYSTERESIS = 3.0
# The others clear at these shares of their level. A rest restores some capacity for a while.
CLEAR_SHARES = {Alert.ABNORMAL_FADE: 0.25, Alert.STORAGE_STRESS: 0.75}
CLAIM_HYSTERESIS = 1.0
MIN_STORAGE_HOURS = 24.0  # one hot afternoon is no habit
_LEVELS = {
    Alert.END_OF_LIFE: "end_of_life_percent",
    Alert.ABNORMAL_FADE: "abnormal_fade_points",
    Alert.STORAGE_STRESS: "storage_stress_percent",
    Alert.WEAK_CELL: "weak_cell_percent",
}


def update_alerts(
    time: float,
    spec: PackSpec,
    state: MonitorState,
    estimator: Estimator,
    warranty: Warranty | None,
) -> list[Event]:
    """Bring the state's alerts up to date, and return the changes."""
    levels = spec.alerts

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
        **exposure_alerts(time, state),
        Alert.WARRANTY_CLAIM: _below_promise(state, estimator, warranty)
        # One of two packs, under the rating of both, is no case for its maker.
        and (spec.rating_confirmed or Suspicion.RATING not in suspicions(state, estimator)),
    }
    if sudden:  # until it is known what has happened, nothing more is made of it
        wanted |= {
            alert: alert in state.alerts for alert in (Alert.END_OF_LIFE, Alert.ABNORMAL_FADE)
        }
    changes: list[Event] = [
        AlertChanged(time, alert, active)
        for alert, active in wanted.items()
        if active != (alert in state.alerts)
    ]
    state.alerts = [alert for alert, active in wanted.items() if active]
    state.alert_levels = levels
    return changes + _reminder(time, state, warranty)


def exposure_alerts(time: float, state: MonitorState) -> dict[Alert, bool]:
    """Return whether each of the alerts about the pack's surroundings is due."""
    exposure = state.life.exposure
    return {
        Alert.COLD_CHARGING: exposure.charged_cold(time),
        Alert.HEAT_STRESS: exposure.lives_hot(time, holds=Alert.HEAT_STRESS in state.alerts),
    }


def exposure_alerts_change(time: float, state: MonitorState) -> bool:
    """Say whether one of those is due and off, or the reverse."""
    exposure = state.life.exposure
    if not (exposure.hot_share or exposure.cold_share or state.alerts):
        return False
    return any(
        due != (alert in state.alerts) for alert, due in exposure_alerts(time, state).items()
    )


def _below_promise(state: MonitorState, estimator: Estimator, warranty: Warranty | None) -> bool:
    """Whether the whole band is below what a running warranty promises."""
    estimate = state.estimator.estimate
    if not (estimate and warranty and warranty.running and warranty.promised_percent):
        return False
    holds = Alert.WARRANTY_CLAIM in state.alerts and state.alert_levels is not None
    level = warranty.promised_percent + CLAIM_HYSTERESIS * holds
    return 100 * estimate.high / estimator.when_new < level


def _reminder(time: float, state: MonitorState, warranty: Warranty | None) -> list[Event]:
    """Remind once. A forecast end may wander, so it must move far off before it counts again."""
    life, ends = state.life, warranty and warranty.ends
    if warranty and ends and warranty.ends_soon and not life.reminded:
        life.reminded = True
        return [WarrantyEnding(time, ends)]
    if warranty is None or (ends and ends - time > 2 * REMINDER_SECONDS):
        life.reminded = False
    return []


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
