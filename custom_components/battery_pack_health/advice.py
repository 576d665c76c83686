"""Put the one thing that would help a pack's figure most into words."""

from math import ceil

from .health.results import Alert, Remedy, Snapshot

MOST_OF_A_YEAR = 300  # days
# These alerts carry their own advice, whatever the ageing model says.
_BADLY_KEPT = {Alert.COLD_CHARGING, Alert.HEAT_STRESS, Alert.STORAGE_STRESS}

type Sentence = tuple[str, dict[str, float]]  # a key among the common texts, and its figures


def advice_text(snapshot: Snapshot) -> tuple[str, dict[str, int]] | None:
    """Return the key of the sentence, among the common texts, and its figures."""
    if (advice := snapshot.advice) is None:
        return None
    if advice.remedy is not Remedy.DEEPER_DISCHARGE:
        return f"advice_{advice.remedy}", {}
    # Rounded up, so that no band is promised narrower than it will be.
    now, then = (ceil(width or 0) for width in (advice.half_width, advice.expected_half_width))
    if not now:
        purpose = "first"
    elif 0 < then < now:
        purpose = "narrow"
    else:
        purpose = "renew" if snapshot.at_least is None else "prove"
    return f"advice_deeper_to_{purpose}", {
        "floor": advice.floor_percent or 0,
        "now": now,
        "then": then,
    }


def ageing_advice(snapshot: Snapshot) -> list[Sentence]:
    """Return what would lengthen the pack's life, or that nothing would, or why that is unknown."""
    if (ageing := snapshot.ageing) is None:
        return [(f"ageing_{snapshot.no_ageing}", {})] if snapshot.no_ageing else []
    if not (ageing.advice or snapshot.alerts & _BADLY_KEPT):
        return [("ageing_nothing_to_change", {})]
    return [
        (
            f"ageing_{each.habit}",
            {"amount": each.amount, "low": each.years_low, "high": each.years_high},
        )
        for each in ageing.advice
    ]


def ageing_caveats(snapshot: Snapshot) -> list[Sentence]:
    """Return what a reader must know of the modelled figures."""
    if (ageing := snapshot.ageing) is None:
        return []
    basis = "ageing_unscaled" if ageing.scale is None else "ageing_scaled"
    keys = [basis, *(f"ageing_untested_{way}" for way in ageing.untested)]
    if ageing.days < MOST_OF_A_YEAR:
        keys.append("ageing_part_year")
    return [(key, {}) for key in keys]
