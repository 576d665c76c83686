"""The action that returns a pack's whole history."""

from typing import Any, Final

from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.service import async_register_admin_service
from homeassistant.util import dt as dt_util
import voluptuous as vol

from ..const import CONF_INSTALLED, DOMAIN
from ..events import pack_name
from ..health_report import view as health_report
from ..runs.archive import without_curves
from ..runs.outcome import readable
from ..runs.records import Record
from ..runs.reports.view import base_url, signed_links
from ..summary import summarise
from .common import DEVICE_SCHEMA, entry_of, refusal
from .tests import ATTR_RUN_ID

ATTR_LIMIT: Final = "limit"

SCHEMA: Final = DEVICE_SCHEMA.extend(
    {
        vol.Optional(ATTR_RUN_ID): cv.string,
        vol.Optional(ATTR_LIMIT, default=50): cv.positive_int,
    }
)


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the action."""
    async_register_admin_service(
        hass, DOMAIN, "get_report", _get_report, SCHEMA, SupportsResponse.ONLY
    )


async def _get_report(call: ServiceCall) -> ServiceResponse:
    entry = entry_of(call)
    pack, tests = entry.runtime_data.coordinator, entry.runtime_data.tests
    runs = {record["run_id"]: record for record in tests.history.records}
    if tests.runner and (running := tests.find(tests.runner.job.run_id)):
        runs[running["run_id"]] = running
    if run_id := call.data.get(ATTR_RUN_ID):
        if run_id not in runs:
            raise refusal("unknown_run", run_id=run_id)
        chosen = [runs[run_id]]
    else:
        chosen = without_curves([*runs.values()][::-1][: call.data[ATTR_LIMIT]])
    base, now = base_url(call.hass), dt_util.utcnow().timestamp()

    def whole(links: dict[str, str]) -> dict[str, str]:
        return {name: base + path for name, path in links.items()}

    def with_links(record: Record) -> dict[str, Any]:
        return record | {"links": whole(signed_links(call.hass, entry, record["run_id"]))}

    report: dict[str, Any] = readable(
        {
            "name": pack_name(call.hass, entry),
            "health": summarise(pack.monitor, entry.data.get(CONF_INSTALLED), now),
            "links": whole(health_report.signed_links(call.hass, entry)),
            "replaced_batteries": pack.health_store.retired,
            "running": without_curves(tests.status()),
            "run_count": len(runs),
            "runs": [with_links(record) for record in chosen],
        }
    )
    return report
