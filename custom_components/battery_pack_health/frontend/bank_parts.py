"""What a bank's card shows, as plain data in parts."""

from ..banks.coordinator import BankCoordinator
from ..coordinator import PackCoordinator
from ..events import rounded
from ..health.bank import Part
from ..health.results import CELL_ALERTS, Alert
from .figures import band
from .parts import cell_part, charge_part
from .payload import Member, Parts


def bank_parts(bank: BankCoordinator) -> Parts:
    """Return the whole, and its packs side by side."""
    whole = bank.data
    worst = whole.worst_cell
    return {
        "bank": {
            "rated": whole.rated_ah,
            "capacity": band(whole.estimate) if whole.estimate else None,
            "shunt": whole.reference,
            "worst_pack": whole.worst_pack,
            "worst_cell": {"pack": worst.pack, "number": worst.number} if worst else None,
        },
        "charge": charge_part(whole, max(member.reserve_percent for member in bank.members())),
        "packs": [
            _member(bank.name_of(index), part, pack)
            for index, (part, pack) in enumerate(zip(whole.parts, bank.loaded(), strict=True))
        ],
    }


def _member(name: str, part: Part, pack: PackCoordinator | None) -> Member:
    member: Member = {
        "name": name,
        "state": part.state,
        "share": rounded(part.share_percent, 0),
        "fair_share": round(part.fair_share_percent),
    }
    if pack is None:
        return member
    snapshot = pack.data
    return {
        **member,
        "rated": pack.spec.rated_ah,
        "capacity": band(snapshot.estimate) if snapshot.estimate else None,
        "soc": rounded(snapshot.soc_percent, 0),
        "gain": rounded(snapshot.current_gain, 2),
        "gain_margin": rounded(snapshot.current_gain_margin, 2),
        "alerts": [alert for alert in Alert if alert in snapshot.alerts - {*CELL_ALERTS.values()}],
        "findings": [cell_part(cell) for cell in snapshot.cells if cell.finding],
    }
