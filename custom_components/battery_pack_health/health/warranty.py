"""Where a pack stands against its warranty."""

from dataclasses import dataclass

from .results import Warranty, WarrantyLimit
from .spec import PackSpec, WarrantyTerms
from .units import DAY, YEAR

REMINDER_SECONDS = 90 * DAY
LONGEST_SECONDS = 50 * YEAR  # a forecast that reaches further says nothing


@dataclass(frozen=True, slots=True)
class Wear:
    """A lifetime total, and what it grows by in a second if that is known."""

    total: float
    per_second: float | None


def standing(spec: PackSpec, now: float, kwh: Wear, cycles: Wear) -> Warranty | None:
    """Return it, or None without terms. Years need the day of installation."""
    terms = spec.warranty
    age = None if spec.installed is None else Wear(max(0.0, now - spec.installed), 1.0)
    limits = {
        WarrantyLimit.YEARS: (age, terms.years and terms.years * YEAR),
        WarrantyLimit.ENERGY: (kwh, terms.discharged_mwh and terms.discharged_mwh * 1000),
        WarrantyLimit.CYCLES: (cycles, terms.cycles),
    }
    used: dict[WarrantyLimit, float] = {}
    ends: dict[WarrantyLimit, float] = {}
    for limit, (wear, allowed) in limits.items():
        if wear and allowed:
            used[limit] = wear.total / allowed
            if limit is WarrantyLimit.YEARS:
                ends[limit] = (spec.installed or 0.0) + allowed
            elif 0 < allowed - wear.total < (wear.per_second or 0.0) * LONGEST_SECONDS:
                ends[limit] = now + (allowed - wear.total) / (wear.per_second or 1.0)
    if not used:
        return None
    nearest = max(used, key=used.__getitem__)
    running = used[nearest] < 1
    first = min(ends, key=ends.__getitem__) if running and ends else nearest
    # Before the installation the clock is wrong, and no step in years can be told.
    days = age.total / DAY if age and now >= (spec.installed or 0.0) else None
    return Warranty(
        running=running,
        used_percent=min(100.0, 100 * used[nearest]),
        limit=first,
        ends=ends.get(first),
        promised_percent=promised_percent(terms, days, cycles.total),
        ends_soon=running and first in ends and ends[first] - now <= REMINDER_SECONDS,
    )


def promised_percent(terms: WarrantyTerms, days: float | None, cycles: float) -> float | None:
    """Return the share that is promised at an age. A step holds until its own years or cycles."""
    ahead = [
        step.percent
        for step in terms.steps
        if (cycles <= step.cycles if step.cycles else days is not None and days <= step.days)
    ]
    return max([*ahead, terms.promised_percent or 0.0]) or None


def line(
    spec: PackSpec, rated: float, now: float, warranty: Warranty, cycles: Wear, began: float
) -> list[tuple[float, float]]:
    """Return the promised capacity over time. Steps in cycles go by the mean rate so far."""
    start, terms = began if spec.installed is None else spec.installed, spec.warranty
    end, rate = warranty.ends or now, cycles.total / max(now - start, DAY)
    steps = (
        start + (step.cycles / max(rate, 1e-12) if step.cycles else step.days * DAY)
        for step in terms.steps
    )
    points: list[tuple[float, float]] = []
    for until in sorted({min(end, time) for time in (*steps, end)}):
        since = points[-1][0] if points else start
        age = (since + until) / 2 - start
        if until > since and (percent := promised_percent(terms, age / DAY, age * rate)):
            points += [(since, percent / 100 * rated), (until, percent / 100 * rated)]
    return points
