"""What a pack has done since it was last measured, for the rules of a calibration."""

from typing import Final

from homeassistant.util import dt as dt_util

from ..coordinator import PackCoordinator
from ..procedures.codes import Kind
from ..procedures.due import Usage
from .history import History

DAY_SECONDS: Final = 86400


def usage_of(pack: PackCoordinator, history: History) -> Usage:
    """Return the usage since the last good measurement, or since the battery was set up."""
    now = dt_util.utcnow().timestamp()
    last = next((one for one in reversed(pack.monitor.measurements) if one.accepted), None)
    since = (
        last.time
        if last
        else max(pack.config_entry.created_at.timestamp(), pack.health_store.began)
    )
    if history.uses[1] != since:
        history.uses = (pack.monitor.uses, since)
        history.async_save_later()
    return Usage(
        cycles=(pack.data.throughput - (last.throughput if last else 0)) / 2 / pack.spec.rated_ah,
        uses=pack.monitor.uses - history.uses[0],
        days=(now - since) / DAY_SECONDS,
        days_since_calibration=days_since_calibration(pack, history, valid_only=True),
    )


def days_since_calibration(
    pack: PackCoordinator, history: History, *, valid_only: bool
) -> float | None:
    """Return the age of the present battery's last calibration, if it has had one."""
    for record in reversed(history.records):
        if record["started"] < int(pack.health_store.began):
            break
        if record["kind"] == Kind.CALIBRATION and (record["valid"] or not valid_only):
            ended = record["ended"] or record["started"]
            return abs(dt_util.utcnow().timestamp() - ended) / DAY_SECONDS
    return None
