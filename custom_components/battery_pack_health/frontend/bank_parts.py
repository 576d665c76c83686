"""What a bank's card shows, as plain data in parts."""

from typing import Any

from ..banks.coordinator import BankCoordinator
from ..coordinator import PackCoordinator
from ..events import rounded
from ..health.results import CELL_ALERTS, Alert
from .parts import Parts, band, cell_part, charge_part


def bank_parts(bank: BankCoordinator) -> Parts:
    """Return the whole, and its packs side by side."""
    whole = bank.data
    worst_cell = whole.worst_cell
    return {
        "bank": {
            "rated": whole.rated_ah,
            "capacity": whole.estimate and band(whole.estimate),
            "shunt": whole.reference,
            "worst_pack": whole.worst_pack,
            "worst_cell": worst_cell and {"pack": worst_cell.pack, "number": worst_cell.number},
        },
        "charge": charge_part(whole, max(member.reserve_percent for member in bank.members())),
        "packs": [
            {
                "name": bank.name_of(index),
                "state": part.state,
                "share": rounded(part.share_percent, 0),
                "fair_share": round(part.fair_share_percent),
                **(_pack(pack) if pack else {}),
            }
            for index, (part, pack) in enumerate(zip(whole.parts, bank.loaded(), strict=True))
        ],
    }


def _pack(pack: PackCoordinator) -> dict[str, Any]:
    snapshot = pack.data
    return {
        "rated": pack.spec.rated_ah,
        "capacity": snapshot.estimate and band(snapshot.estimate),
        "soc": rounded(snapshot.soc_percent, 0),
        "gain": rounded(snapshot.current_gain, 2),
        "gain_margin": rounded(snapshot.current_gain_margin, 2),
        "alerts": [alert for alert in Alert if alert in snapshot.alerts - {*CELL_ALERTS.values()}],
        "findings": [cell_part(cell) for cell in snapshot.cells if cell.finding],
    }
