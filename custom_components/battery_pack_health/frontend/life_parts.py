"""What the card shows of how a pack lives, what ages it, and its warranty."""

from math import floor

from ..advice import ageing_advice, ageing_caveats
from ..events import rounded
from ..health import results
from ..health.results import Cause, Snapshot, WarrantyLimit
from .figures import figure_or_none
from .history_parts import to_the_day
from .payload import Ageing, Habits, Use, Warranty


def ageing_part(snapshot: Snapshot) -> Ageing:
    """Return the causes of ageing, and what would slow it."""
    ageing = snapshot.ageing
    return {
        "shares": whole_percents(ageing.shares) if ageing else [],
        "advice": ageing_advice(snapshot),
        "worth_changing": bool(ageing and ageing.advice),
        "caveats": ageing_caveats(snapshot),
    }


def whole_percents(shares: dict[Cause, float]) -> list[tuple[Cause, int]]:
    """Round shares by the largest remainder, so that they still add up to 100."""
    exact = {cause: 100 * shares[cause] for cause in Cause}
    spare = 100 - sum(map(floor, exact.values()))
    raised = sorted(exact, key=lambda cause: -(exact[cause] % 1))[:spare]
    return [(cause, floor(percent) + (cause in raised)) for cause, percent in exact.items()]


def use_part(snapshot: Snapshot) -> Use:
    """Return the totals, the losses and the habits."""
    return {
        "lifetime_kwh": round(snapshot.lifetime_discharged_kwh),
        "lifetime_cycles": round(snapshot.lifetime_cycles),
        "standby_loss_w": figure_or_none(snapshot.standby_loss_w, 2),
        "round_trip_percent": rounded(snapshot.round_trip_percent, 0),
        "monthly_round_trip": [
            (each.month, round(each.percent)) for each in snapshot.monthly_round_trip
        ],
        "habits": _habits(snapshot.use) if snapshot.use else None,
    }


def warranty_part(warranty: results.Warranty) -> Warranty:
    """Return the warranty. Its use is rounded down, so that 100 % means that it is over."""
    used, ends = warranty.used_percent, warranty.ends
    is_fixed = warranty.limit is WarrantyLimit.YEARS
    return {
        "running": warranty.running,
        "used_percent": None if used is None else min(100, floor(used)),
        "limit": warranty.limit,
        "ends": None if ends is None else round(ends) if is_fixed else to_the_day(ends),
        "promised_percent": rounded(warranty.promised_percent, 0),
        "needs_test": warranty.needs_test,
    }


def _habits(use: results.Use) -> Habits:
    return {
        "hours": round(use.hours),
        "hours_by_soc": [*map(round, use.hours_by_soc)],
        "hours_by_soc_and_temperature": [
            [*map(round, row)] for row in use.hours_by_soc_and_temperature
        ],
        "cycles_by_depth": [round(cycles, 1) for cycles in use.cycles_by_depth],
        "percent_by_rate": [(upper, round(percent)) for upper, percent in use.percent_by_rate],
        "mean_soc_percent": rounded(use.mean_soc_percent, 0),
        "mean_temperature_c": rounded(use.mean_temperature_c, 0),
        "mean_depth_percent": rounded(use.mean_depth_percent, 0),
        "mean_c_rate": figure_or_none(use.mean_c_rate, 2),
        "cycles_per_year": figure_or_none(use.cycles_per_year, 2),
        "cold_charge": figure_or_none(use.cold_charge, 3),
    }
