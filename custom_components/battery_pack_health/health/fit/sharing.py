"""How packs in parallel share the current. Charges are net Ah, with a column for each pack."""

import numpy as np

from ..vectors import Mask, Vector

# Packs take turns at the ends of a charge, but not for this share of the bank's capacity.
DROP_OUT_FLOW = 0.15
# As parts of a pack's fair share: below the first it has dropped out, above the second it is back.
DROPPED, BACK = 0.1, 0.3
SHARE_FLOW = 3.0  # shares are taken over this many capacities of flow, in and out
IDLE_SHARE = 0.002  # of the capacity in a slot: so little may be the sensors' offsets


def dropped_out(net_ah: Vector, capacities: Vector, before: Mask) -> Mask:
    """Return which packs have carried next to nothing while the others worked."""
    dropped = before.copy()
    for pack, capacity in enumerate(capacities):
        rows = net_ah[np.isfinite(net_ah[:, pack])]
        others = np.delete(rows, pack, axis=1)
        working = np.isfinite(others) @ np.delete(capacities, pack)
        # What it would have carried at the others' rate.
        fair = np.nansum(np.abs(others), axis=1) / np.maximum(working, 1e-9) * capacity
        recent = _latest(fair / capacity, DROP_OUT_FLOW)
        if (due := fair[recent].sum()) >= DROP_OUT_FLOW * capacity:
            carried = np.abs(rows[recent, pack]).sum() / due
            dropped[pack] = carried < (BACK if before[pack] else DROPPED)
    return dropped


def shares(net_ah: Vector, capacity: float) -> tuple[Vector, float] | None:
    """Return each pack's share of the current, and how many capacities of flow that rests on.

    Heavy currents count most. A pack behind a bad cable catches up at rest, so its plain Ah would
    look nearly fair. Only sizes count, as one pack's sensor may have the wrong sign.
    """
    rows = np.abs(net_ah[np.isfinite(net_ah).all(axis=1)])
    rows = rows[_latest(rows.sum(axis=1) / capacity, SHARE_FLOW)]
    total = rows.sum(axis=1)
    if (flowed := float(total.sum()) / capacity) < DROP_OUT_FLOW:
        return None
    weights = total**2
    return weights @ rows / (weights @ total), flowed


def _latest(flows: Vector, enough: float) -> Mask:
    """Return the newest slots with a current in them, as many as make up a flow."""
    flows = np.where(flows > IDLE_SHARE, flows, 0.0)
    return np.asarray((flows > 0) & (flows[::-1].cumsum()[::-1] - flows < enough))
