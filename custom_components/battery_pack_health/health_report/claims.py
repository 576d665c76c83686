"""What the report may say. A reader will rely on it, so it claims no more than was measured."""

from enum import StrEnum
from typing import Final

from ..health.results import Alert, Method, Status, Suspicion
from ..health.units import DAY
from .report import Report

# With one of these settings wrong, so is the figure. Sensor faults only widen its band.
WRONG_SETTINGS: Final = {Suspicion.INVERTED_SIGN, Suspicion.CELL_COUNT, Suspicion.RATING}
UNWATCHED_SECONDS: Final = 30 * DAY  # use for less than this hardly dents a warranty


class Basis(StrEnum):
    """What the figure rests on."""

    COUNTED = "counted"
    TESTED = "tested"
    BMS = "bms"
    BMS_AND_TEST = "bms_and_test"
    TYPED = "typed"
    PILOT = "pilot"


class Standing(StrEnum):
    """The capacity against the promise."""

    UNMEASURED = "unmeasured"
    IN_DOUBT = "in_doubt"
    ABOVE = "above"
    ABOVE_BY_BMS = "above_by_bms"
    UNDECIDED = "undecided"
    OTHER_CONDITIONS = "other_conditions"
    BELOW = "below"
    BELOW_BY_BMS = "below_by_bms"


def bases(report: Report) -> list[Basis]:
    """Return all that the figure rests on or, while there is none, will rest on."""
    if report.snapshot.estimate is None:
        return [Basis.BMS if report.closed else Basis.COUNTED]
    methods = report.methods
    by_bms, tested = Method.BMS_SOC in methods, Method.CALIBRATION in methods
    counted = bool(methods & {Method.FULL_TO_EMPTY, Method.PARTIAL})
    applies = {
        Basis.COUNTED: counted,
        Basis.TESTED: tested and not by_bms,
        Basis.BMS: by_bms and not tested,
        Basis.BMS_AND_TEST: by_bms and tested,
        Basis.TYPED: Method.MANUAL in methods,
        Basis.PILOT: Method.PILOT in methods,
    }
    return [basis for basis, holds in applies.items() if holds]


def standing(report: Report) -> Standing | None:
    """Judge the whole band against today's promise, if there is one."""
    now = report.snapshot
    if not (now.warranty and now.warranty.running and now.warranty.promised_percent):
        return None
    if now.estimate is None:
        return Standing.UNMEASURED
    if now.suspicions & WRONG_SETTINGS or now.status is Status.SUDDEN_CHANGE:
        return Standing.IN_DOUBT
    promised, by_bms = now.warranty.promised_percent, Basis.BMS in bases(report)
    if report.percent(now.estimate.high) < promised:
        # Narrower limits, or a heavier load on lead-acid, give less from a new battery too.
        derated = report.spec.full_voltage or report.spec.empty_voltage
        if (derated or now.capacity_at_rated_hours) and Alert.WARRANTY_CLAIM not in now.alerts:
            return Standing.OTHER_CONDITIONS
        return Standing.BELOW_BY_BMS if by_bms else Standing.BELOW
    if report.percent(now.estimate.low) >= promised:
        # Metered delivered energy is evidence that does not depend on the BMS's SoC.
        return Standing.ABOVE_BY_BMS if by_bms and now.at_least is None else Standing.ABOVE
    return Standing.UNDECIDED


def knows_earlier_use(report: Report) -> bool:
    """Say whether a counter or the owner has added to the totals that were counted here."""
    now = report.snapshot
    return now.lifetime_discharged_kwh > now.discharged_kwh * (1 + 1e-6)


def warranty_lacks_earlier_use(report: Report) -> bool:
    """Say whether a limit in energy or cycles is held against only a part of the battery's use."""
    spec, warranty = report.spec, report.snapshot.warranty
    if not (
        warranty and warranty.running and (spec.warranty.discharged_mwh or spec.warranty.cycles)
    ):
        return False
    began = report.watched[0] if report.watched else report.time
    from_new = spec.installed is not None and began - spec.installed < UNWATCHED_SECONDS
    return not (from_new or knows_earlier_use(report))
