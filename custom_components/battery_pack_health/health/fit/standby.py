"""Standby loss: the part of what never comes out again that grows with idle time, not with use."""

from collections.abc import Sequence

import numpy as np

from ..evidence.balances import Balance
from ..units import Z_90

MIN_BALANCES = 5
# Priors, as shares of the capacity: lost for each unit discharged, and for each hour.
USE_LOSS, USE_SIGMA, HOURLY_SIGMA = 0.05, 0.15, 0.01
GAUGE_SIGMA = 0.005  # at the two ends of a span
SCALE_SIGMA = 0.1  # of what a change of SoC stands for
# It is shown when its band is within this share of it, or of the capacity in a day.
GOOD_SHARE, GOOD_DAILY = 0.4, 0.005


def standby_loss(balances: Sequence[Balance], capacity: float, *, has_offset: bool) -> float | None:
    """Return the loss per idle hour in the unit of the capacity, if it is known well enough.

    With `has_offset`, a flow into the idle pack is a current sensor's error and no supply.
    """
    if len(balances) < MIN_BALANCES:
        return None
    rows = np.array(
        [
            (b.charged, b.discharged, b.soc_change / 100, b.hours, b.idle_hours, b.idle_flow)
            for b in balances
        ]
    )
    charged, discharged, gained, hours, idle_hours, idle_flow = rows.T
    if not idle_hours.sum() > 0:
        return None
    lost = (charged - discharged * (1 + USE_LOSS)) / capacity - gained
    causes = np.column_stack([idle_hours, hours - idle_hours, discharged / capacity, gained])
    prior = np.diag(np.array([HOURLY_SIGMA, HOURLY_SIGMA, USE_SIGMA, SCALE_SIGMA]) ** -2.0)
    noise = GAUGE_SIGMA
    for _ in range(2):  # the second time with the scatter that the first shows
        covariance = np.linalg.inv(causes.T @ causes / noise**2 + prior)
        effects = covariance @ causes.T @ lost / noise**2
        misfit = lost - causes @ effects
        noise = max(GAUGE_SIGMA, float(np.sqrt(misfit @ misfit / (len(lost) - len(effects)))))
    shown = idle_flow.sum() / idle_hours.sum() / capacity
    loss = float(effects[0] - (shown if has_offset else min(0.0, shown)))
    margin = Z_90 * float(np.sqrt(covariance[0, 0]))
    good = margin <= max(GOOD_SHARE * loss, GOOD_DAILY / 24)
    return max(0.0, loss) * capacity if good and loss >= -margin else None
