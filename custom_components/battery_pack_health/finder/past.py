"""A battery's readings now and in the last days, as its sensors give them."""

from collections.abc import Iterable
import time
from typing import Final, cast

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.recorder import DATA_INSTANCE
from homeassistant.util import dt as dt_util
from sqlalchemy.exc import SQLAlchemyError

from ..const import LOGGER
from ..health.sample import Sample
from ..history.spans import Span
from ..history.states import read_states
from ..history.statistics import FIVE_MINUTES, read_statistics
from ..sources.roles import CONF_UNITS, DIRECTION, FLOW_ROLES, SampleBuilder
from ..sources.settings import SensorRoles

STATISTICS_SECONDS: Final = 7 * 86400
STATES_SECONDS: Final = 2 * 86400
# Someone is waiting for the next screen. What has been read by then is enough.
PATIENCE_SECONDS: Final = 3.0
_READ: Final = ("voltage", "soc", DIRECTION, *FLOW_ROLES, CONF_UNITS)


@callback
def async_read_now(hass: HomeAssistant, source: SensorRoles) -> Sample:
    """Return what a source's entities read at this moment."""
    builder = SampleBuilder(source)
    for entity_id in builder.entity_ids:
        if state := hass.states.get(entity_id):
            builder.take(entity_id, state.state, state.attributes)
    return builder.sample(dt_util.utcnow().timestamp())


async def async_read_past(hass: HomeAssistant, source: SensorRoles) -> list[Sample]:
    """Return recent voltages, currents and SoCs, or nothing if there is no recorder."""
    if (recorder := hass.data.get(DATA_INSTANCE)) is None:
        return []
    settings = cast(SensorRoles, {key: value for key, value in source.items() if key in _READ})
    try:
        return await recorder.async_add_executor_job(_read, hass, settings)
    except SQLAlchemyError as error:
        LOGGER.warning("Setting up without the recorder, which could not be read: %s", error)
        return []


def _read(hass: HomeAssistant, settings: SensorRoles) -> list[Sample]:
    now = dt_util.utcnow().timestamp()
    week = Span(now - STATISTICS_SECONDS, now)
    means = _in_time(read_statistics(hass, settings, week, FIVE_MINUTES))
    if any(_is_whole(sample, settings) for sample in means):
        return means
    # A sensor without a state class has no statistics.
    days = Span(now - STATES_SECONDS, now)
    return _in_time(read_states(hass, settings, days, after_restart=False))


def _is_whole(sample: Sample, settings: SensorRoles) -> bool:
    has_flow = sample.current is not None or sample.power is not None
    return has_flow and (sample.soc is not None or "soc" not in settings)


def _in_time(chunks: Iterable[tuple[float, list[Sample]]]) -> list[Sample]:
    samples, deadline = [], time.monotonic() + PATIENCE_SECONDS
    for _, chunk in chunks:
        samples += chunk
        if time.monotonic() > deadline:
            break
    return samples
