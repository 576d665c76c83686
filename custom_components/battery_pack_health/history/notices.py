"""Put how an import went into words."""

import re
from typing import Final

from homeassistant.components import persistent_notification
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..logs.errors import Note
from ..texts import Texts
from .replay import Replay

# The action's own `start` is where the import begins. Its other fields are named as the options.
ATTR_LOG_START: Final = "log_start"
# For notes that bring no example value. All but these are about an on/off option.
_EXAMPLES: Final = {"encoding": "cp1252"}
_MARKDOWN: Final = re.compile(r"[\\`*_\[\]<>&~|]")


def explain(hass: HomeAssistant, note: Note) -> str:
    """Return what was found in a file, with the action's field that settles it."""
    texts = Texts(hass)
    if note.option is None:
        return f"{note.translated(texts)}."
    field = ATTR_LOG_START if note.option == "start" else note.option
    example = note.example.replace("=", ": ") or _EXAMPLES.get(field, "true")
    return texts("import_hint", note=note.translated(texts), field=field, example=example)


def outcome(hass: HomeAssistant, replay: Replay, *, hints: bool) -> list[str]:
    """Return what an import that reached its end has added, and what it assumed."""
    texts, past = Texts(hass), replay.past
    if past is None:
        summary = texts("import_nothing")
    else:
        first, last = (
            dt_util.as_local(dt_util.utc_from_timestamp(time)).date()
            for time in (past.covered[0][0], past.covered[-1][1])
        )
        summary = texts("import_done", first=first, last=last, count=len(past.measurements))
    notes = (explain(hass, n) if hints else f"{n.translated(texts)}." for n in replay.notes)
    return [summary, *notes]


def as_markdown(paragraphs: list[str]) -> str:
    """Join paragraphs so that a file's text in them stays text."""
    return _MARKDOWN.sub(r"\\\g<0>", "\n\n".join(paragraphs))


@callback
def async_dismiss_notification(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Withdraw what was said of a pack's last import."""
    persistent_notification.async_dismiss(hass, _notification_id(entry))


@callback
def async_notify(hass: HomeAssistant, entry: ConfigEntry, paragraphs: list[str]) -> None:
    """Replace a pack's notification, or with nothing to say withdraw it."""
    if not paragraphs:
        async_dismiss_notification(hass, entry)
        return
    title = Texts(hass)("import_title", name=entry.title)
    persistent_notification.async_create(
        hass, as_markdown(paragraphs), title, _notification_id(entry)
    )


def _notification_id(entry: ConfigEntry) -> str:
    return f"{DOMAIN}.{entry.entry_id}.import"
