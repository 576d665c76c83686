"""What a pack's card shows, as plain data in parts."""

from ..advice import advice_text
from ..const import CONF_CONFIRMED
from ..coordinator import PackCoordinator
from ..events import rounded, storage_advice
from ..health.bank import BankSnapshot
from ..health.remaining import readable_minutes
from ..health.results import Alert, CellHealth, Method, Snapshot
from ..health.units import YEAR
from ..health_report.claims import WRONG_SETTINGS
from .figures import band, figure, figure_or_none
from .history_parts import HistoryCache, outlook_part
from .life_parts import ageing_part, use_part, warranty_part
from .payload import Cell, Charge, Health, Parts, Storage
from .verdict import Summary, summary


def pack_parts(pack: PackCoordinator, history: HistoryCache) -> Parts:
    """Return the parts that change with the pack's figures."""
    snapshot, latest = pack.data, pack.monitor.latest
    return {
        "pack": {
            "chemistry": pack.spec.chemistry,
            "cells": pack.spec.cells,
            "rated": _rated(pack),
            "unit": pack.unit,
            "closed": pack.spec.closed_rated_kwh is not None,
            "end_of_life_percent": pack.spec.alerts.end_of_life_percent,
        },
        "health": _health(pack),
        "charge": charge_part(snapshot, pack.spec.reserve_percent),
        "history": history.of(pack.monitor),
        "outlook": outlook_part(pack.monitor),
        "cells": {
            "weakest": snapshot.weakest_cell,
            "deficit_percent": rounded(snapshot.weakest_cell_deficit_percent, 1),
            "each": [cell_part(one) for one in snapshot.cells],
        },
        "voltages": {
            "each": [rounded(volts, 3) for volts in latest.cell_voltages] if latest else [],
            "imbalance_v": rounded(snapshot.cell_imbalance_v, 3),
        },
        "storage": _storage(pack),
        "ageing": ageing_part(snapshot),
        "use": use_part(snapshot),
        "warranty": warranty_part(snapshot.warranty) if snapshot.warranty else None,
    }


def charge_part(now: Snapshot | BankSnapshot, reserve_percent: float) -> Charge | None:
    """Return what is left of a pack or a bank."""
    if now.soc_percent is None:
        return None
    left = now.remaining
    return {
        "soc": round(now.soc_percent),
        "kwh": figure(left.kwh, 3) if left else None,
        "usable_kwh": figure_or_none(now.usable_kwh, 3),
        "to_empty": readable_minutes(left.seconds_to_empty) if left else None,
        "to_full": readable_minutes(left.seconds_to_full) if left else None,
        "reserve": reserve_percent,
        "bms_error": rounded(now.bms_soc_error, 0) if isinstance(now, Snapshot) else None,
    }


def cell_part(one: CellHealth) -> Cell:
    """Return a cell's finding and its figures."""
    return {
        "number": one.number,
        "finding": one.finding,
        "capacity": figure_or_none(one.capacity_ah),
        "low": figure_or_none(one.low_ah),
        "high": figure_or_none(one.high_ah),
        "deficit_percent": figure_or_none(one.deficit_percent),
        "below_top": figure_or_none(one.below_top_ah),
        "milliohms": figure_or_none(one.resistance_ohm and 1000 * one.resistance_ohm),
        "drift": figure_or_none(one.drift_ah_per_week),
        "recoverable": figure_or_none(one.recoverable_ah),
    }


def _rated(pack: PackCoordinator) -> float:
    return pack.spec.closed_rated_kwh or pack.spec.rated_ah


def _health(pack: PackCoordinator) -> Health:
    snapshot = pack.data
    suspicions = snapshot.suspicions - set(pack.config_entry.data.get(CONF_CONFIRMED, ()))
    level = pack.spec.alerts.end_of_life_percent
    year_ago = (snapshot.last_measured or 0.0) - YEAR
    methods = [m.method for m in pack.monitor.measurements if m.time > year_ago and m.accepted]
    wrong, by_bms = bool(suspicions & WRONG_SETTINGS), set(methods) == {Method.BMS_SOC}
    verdict = summary(snapshot, _rated(pack), level, wrong, by_bms=by_bms)
    advice = advice_text(snapshot)
    return {
        "status": snapshot.status,
        "verdict": verdict,
        "doubts": sorted(suspicions),
        "alerts": [alert for alert in Alert if alert in snapshot.alerts],
        "capacity": band(snapshot.estimate) if snapshot.estimate else None,
        "at_least": figure_or_none(snapshot.at_least),
        "before_change": figure_or_none(snapshot.capacity_before_change),
        "advice": (advice[0], dict(advice[1])) if advice else None,
        "percent": rounded(snapshot.health_percent, 2),
        "measured": snapshot.last_measured,
        "by_pilot": methods[-1:] == [Method.PILOT],
        "by_bms": by_bms,
        "bms_claim_percent": pack.source.claimed_health_percent,
        "echoes_rating": snapshot.echoes_rating or verdict is Summary.ECHO,
        "fade_percent_per_year": rounded(snapshot.fade_percent_per_year, 1),
        "end_of_life": snapshot.end_of_life,
        "has_readings": pack.has_readings,
    }


def _storage(pack: PackCoordinator) -> Storage:
    snapshot, level = pack.data, pack.spec.alerts.storage_stress_percent
    return {
        "ratio_percent": rounded(snapshot.degradation_ratio_percent, 1),
        "alert_percent": level,
        "advice": storage_advice(snapshot.degradation_ratio_percent, level),
        "storage_hours": round(snapshot.storage_hours),
        "stress_hours": round(snapshot.stress_hours),
    }
