"""Raise and clear the repairs that concern a pack's settings, sensors, changes and warranty."""

from collections.abc import Iterator
from zlib import crc32

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from .const import CONF_CELLS, CONF_CONFIRMED, CONF_RATED_CAPACITY, CONF_RATED_UNIT, DOMAIN
from .events import EventType, local_date
from .health.results import Alert, Snapshot, Suspicion
from .sources.base import Problem, Source
from .texts import Texts

_PREFIX = "setting"


@callback
def async_review(
    hass: HomeAssistant, entry: ConfigEntry, source: Source, snapshot: Snapshot
) -> None:
    """Make the pack's repairs match its problems."""
    prefix = f"{_PREFIX}.{entry.entry_id}."
    current = set()
    for problem in (*source.problems(), *_doubts(Texts(hass), entry, snapshot)):
        issue_id = f"{prefix}{problem.kind}"
        if entity_id := problem.details.get("entity_id"):
            # Home Assistant adds the ids of repairs to the diagnostics, which name no entity.
            issue_id += f".{crc32(entity_id.encode()):08x}"
        current.add(issue_id)
        ir.async_create_issue(
            hass,
            DOMAIN,
            issue_id,
            data={"entry_id": entry.entry_id, "kind": problem.kind, **problem.details},
            is_fixable=True,
            severity=ir.IssueSeverity.WARNING,
            translation_key=problem.kind,
            translation_placeholders={"name": entry.title, **problem.details},
        )
    if (warranty := snapshot.warranty) and warranty.needs_test and warranty.ends:
        current.add(issue_id := f"{prefix}{EventType.WARRANTY_ENDING}")
        ir.async_create_issue(
            hass,
            DOMAIN,
            issue_id,
            is_fixable=False,
            severity=ir.IssueSeverity.WARNING,
            translation_key=EventType.WARRANTY_ENDING,
            translation_placeholders={"name": entry.title, "date": local_date(warranty.ends)},
        )
    for issue_id in _issue_ids(hass, prefix) - current:
        ir.async_delete_issue(hass, DOMAIN, issue_id)


@callback
def async_remove_all(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Clear every repair of a pack that was deleted."""
    for issue_id in _issue_ids(hass, entry.entry_id):
        ir.async_delete_issue(hass, DOMAIN, issue_id)


def _issue_ids(hass: HomeAssistant, part: str) -> set[str]:
    issues = ir.async_get(hass).issues
    return {issue_id for domain, issue_id in issues if domain == DOMAIN and part in issue_id}


def _doubts(texts: Texts, entry: ConfigEntry, snapshot: Snapshot) -> Iterator[Problem]:
    suspicions = snapshot.suspicions.difference(entry.data.get(CONF_CONFIRMED, ()))
    if Suspicion.INVERTED_SIGN in suspicions:
        yield Problem(Suspicion.INVERTED_SIGN.value, {})
    if Suspicion.CELL_COUNT in suspicions:
        cells = entry.data[CONF_CELLS]
        details = {"cells": str(cells), "suggested": str(snapshot.suggested_cells or cells)}
        yield Problem(Suspicion.CELL_COUNT.value, details)
    if Suspicion.RATING in suspicions:
        rating = f"{entry.data[CONF_RATED_CAPACITY]:g} {entry.data[CONF_RATED_UNIT]}"
        share = f"{snapshot.health_percent or snapshot.unmeasurable_percent or 0:.0f}"
        yield Problem(Suspicion.RATING.value, {"rating": texts.decimal(rating), "percent": share})
    if Suspicion.CURRENT_WRAPS in suspicions:
        limit = texts.decimal(f"{snapshot.wraps_at_a:.1f}")
        yield Problem(Suspicion.CURRENT_WRAPS.value, {"limit": limit})
    if Suspicion.UNEQUAL_GAIN in suspicions:
        gain = f"{snapshot.charge_gain_percent:+.0f}"
        yield Problem(Suspicion.UNEQUAL_GAIN.value, {"percent": gain})
    if (before := snapshot.capacity_before_change) and snapshot.estimate:
        now = snapshot.health_percent or 0.0
        was = now * before / snapshot.estimate.capacity
        yield Problem(Alert.SUDDEN_CHANGE.value, {"before": f"{was:.0f}", "now": f"{now:.0f}"})
