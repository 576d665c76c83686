"""Selectors that several forms use."""

from collections.abc import Iterable

from homeassistant.helpers import selector
import voluptuous as vol

from ..settings import MAX_CELLS, MAX_RATING, MIN_RATING


def number(
    low: float, high: float, unit: str | None = None, *, whole: bool = False
) -> selector.NumberSelector:
    """Return a box for a number within bounds."""
    config = selector.NumberSelectorConfig(
        min=low, max=high, step=1 if whole else "any", mode=selector.NumberSelectorMode.BOX
    )
    if unit:
        config["unit_of_measurement"] = unit
    return selector.NumberSelector(config)


def whole_number(lowest: int, highest: int) -> vol.All[int]:
    """Return a number box that yields an int."""
    return vol.All(number(lowest, highest, whole=True), vol.Coerce(int))


def choice(
    translation_key: str, options: Iterable[str], *, multiple: bool = False
) -> selector.SelectSelector:
    """Return a drop-down list of translated options."""
    return selector.SelectSelector(
        selector.SelectSelectorConfig(
            options=[str(option) for option in options],
            translation_key=translation_key,
            multiple=multiple,
            mode=selector.SelectSelectorMode.DROPDOWN,
        )
    )


def entity(*domains: str, multiple: bool = False) -> selector.EntitySelector:
    """Return a picker for entities of these domains."""
    config = selector.EntitySelectorConfig(domain=list(domains), multiple=multiple)
    if multiple:
        config["reorder"] = True
    return selector.EntitySelector(config)


def blank(key: str) -> vol.Required:
    """Mark a required number that starts empty. The frontend would fill in its lowest value."""
    return vol.Required(key, description={"suggested_value": ""})


_NUMERIC = ("sensor", "number", "input_number")
SENSOR = entity(*_NUMERIC)
SENSORS = entity(*_NUMERIC, multiple=True)
STATE = entity("binary_sensor", "switch", "input_boolean", "sensor", "select", "input_select")
RATING = number(MIN_RATING, MAX_RATING)
CELL_COUNT = number(1, MAX_CELLS, whole=True)
TABLE = selector.TextSelector(selector.TextSelectorConfig(multiline=True))
