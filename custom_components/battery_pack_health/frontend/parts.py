"""What the card shows, as plain data in parts. Times are POSIX seconds."""

from typing import Any, Final

from homeassistant.util import dt as dt_util

from ..advice import advice_text
from ..const import CONF_CONFIRMED
from ..coordinator import PackCoordinator
from ..events import rounded, storage_advice, three_figures
from ..health.bank import BankSnapshot
from ..health.remaining import readable_minutes
from ..health.results import Alert, CellHealth, Estimate, Method, Snapshot
from ..health.units import DAY, YEAR, Z_90
from .verdict import WRONG_SETTINGS, Summary, summary

type Parts = dict[str, Any]

# Enough for a smooth line across a wide card.
CURVE_POINTS: Final = 24


def pack_parts(pack: PackCoordinator) -> Parts:
    """Return the parts that change with the pack's figures."""
    return {
        "pack": {
            "chemistry": pack.spec.chemistry.value,
            "cells": pack.spec.cells,
            "rated": _rated(pack),
            "unit": pack.unit,
            "closed": pack.spec.closed_rated_kwh is not None,
            "end_of_life_percent": pack.spec.alerts.end_of_life_percent,
        },
        "health": _health(pack),
        "charge": charge_part(pack.data, pack.spec.reserve_percent),
        "history": _history(pack),
        "cells": _cells(pack),
        "storage": _storage(pack),
    }


def charge_part(now: Snapshot | BankSnapshot, reserve_percent: float) -> dict[str, Any] | None:
    """Return what is left of a pack or a bank."""
    if now.soc_percent is None:
        return None
    left = now.remaining
    return {
        "soc": round(now.soc_percent),
        "kwh": left and three_figures(left.kwh),
        "usable_kwh": now.usable_kwh and three_figures(now.usable_kwh),
        "to_empty": left and readable_minutes(left.seconds_to_empty),
        "to_full": left and readable_minutes(left.seconds_to_full),
        "reserve": reserve_percent,
        "bms_error": rounded(now.bms_soc_error, 0) if isinstance(now, Snapshot) else None,
    }


def _rated(pack: PackCoordinator) -> float:
    return pack.spec.closed_rated_kwh or pack.spec.rated_ah


def _figure(value: float) -> float:
    """Round to what a screen can show, so that a part is only sent again for a real change."""
    return float(f"{value:.4g}")


def band(estimate: Estimate) -> list[float]:
    """Return an estimate as its figure, low and high."""
    return [_figure(value) for value in (estimate.capacity, estimate.low, estimate.high)]


def _health(pack: PackCoordinator) -> dict[str, Any]:
    snapshot = pack.data
    doubted = snapshot.suspicions - set(pack.config_entry.data.get(CONF_CONFIRMED, ()))
    level = pack.spec.alerts.end_of_life_percent
    year_ago = (snapshot.last_measured or 0.0) - YEAR
    methods = {m.method for m in pack.monitor.measurements if m.accepted and m.time > year_ago}
    wrong, by_bms = bool(doubted & WRONG_SETTINGS), methods == {Method.BMS_SOC}
    verdict = summary(snapshot, _rated(pack), level, wrong, by_bms=by_bms)
    return {
        "status": snapshot.status,
        "verdict": verdict,
        "doubts": sorted(doubted),
        "alerts": [alert for alert in Alert if alert in snapshot.alerts],
        "capacity": snapshot.estimate and band(snapshot.estimate),
        "at_least": snapshot.at_least and _figure(snapshot.at_least),
        "before_change": snapshot.capacity_before_change
        and _figure(snapshot.capacity_before_change),
        "advice": advice_text(snapshot),
        "remedy": snapshot.advice and snapshot.advice.remedy,
        "percent": rounded(snapshot.health_percent, 2),
        "measured": snapshot.last_measured,
        "bms_claim_percent": pack.source.claimed_health_percent,
        "echoes_rating": snapshot.echoes_rating or verdict is Summary.ECHO,
        "fade_percent_per_year": rounded(snapshot.fade_percent_per_year, 1),
        "end_of_life": snapshot.end_of_life,
        "cycles": round(snapshot.equivalent_cycles),
        "round_trip_percent": rounded(snapshot.round_trip_percent, 0),
        "has_readings": pack.has_readings,
    }


def _history(pack: PackCoordinator) -> dict[str, Any] | None:
    monitor = pack.monitor
    if not (measurements := monitor.measurements):
        return None
    forecast = monitor.forecast()
    start = measurements[0].time
    today = max(measurements[-1].time, dt_util.utcnow().timestamp() // DAY * DAY)
    # The near and the far future each get their own points, as the card shows either.
    near = today + max(today - start, DAY)
    far = max(near, forecast[-1].time) if forecast else near
    times = {
        round(begin + (end - begin) * step / CURVE_POINTS)
        for begin, end in ((start - DAY, near), (near, far))
        for step in range(CURVE_POINTS + 1)
    }
    return {
        "measurements": [
            {
                "time": round(one.time),
                "capacity": _figure(one.capacity),
                "margin": _figure(Z_90 * one.sigma),
                "method": one.method,
                "accepted": one.accepted,
                "verdict": one.verdict,
            }
            for one in measurements
        ],
        "trend": [[round(point.time), *band(point)] for point in monitor.trend],
        "forecast": [[round(point.time), *band(point)] for point in forecast],
        "standard": [[time, _figure(monitor.standard_capacity(time))] for time in sorted(times)],
    }


def _cells(pack: PackCoordinator) -> dict[str, Any]:
    snapshot, latest = pack.data, pack.monitor.latest
    return {
        "voltages": [rounded(volts, 3) for volts in latest.cell_voltages] if latest else [],
        "imbalance_v": rounded(snapshot.cell_imbalance_v, 3),
        "weakest": snapshot.weakest_cell,
        "deficit_percent": rounded(snapshot.weakest_cell_deficit_percent, 1),
        "each": [cell_part(one) for one in snapshot.cells],
    }


def cell_part(one: CellHealth) -> dict[str, Any]:
    """Return a cell's finding, and those of its figures that are known."""
    figures = {
        "capacity": one.capacity_ah,
        "low": one.low_ah,
        "high": one.high_ah,
        "deficit_percent": one.deficit_percent,
        "below_top": one.below_top_ah,
        "milliohms": one.resistance_ohm and 1000 * one.resistance_ohm,
        "drift": one.drift_ah_per_week,
        "recoverable": one.recoverable_ah,
    }
    known = {name: _figure(value) for name, value in figures.items() if value is not None}
    return {"number": one.number, "finding": one.finding, **known}


def _storage(pack: PackCoordinator) -> dict[str, Any]:
    snapshot, level = pack.data, pack.spec.alerts.storage_stress_percent
    return {
        "ratio_percent": rounded(snapshot.degradation_ratio_percent, 1),
        "alert_percent": level,
        "advice": storage_advice(snapshot.degradation_ratio_percent, level),
        "storage_hours": round(snapshot.storage_hours),
        "stress_hours": round(snapshot.stress_hours),
    }
