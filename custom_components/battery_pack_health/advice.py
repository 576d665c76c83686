"""Put the one thing that would help a pack's figure most into words."""

from math import ceil

from .health.results import Remedy, Snapshot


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
