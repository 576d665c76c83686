"""Hold a battery that was found against its readings, and correct what they contradict."""

from dataclasses import dataclass, replace
from typing import Final, Literal, cast

from homeassistant.core import HomeAssistant

from ..health.sample import Sample
from ..sources.roles import DIRECTION, direction_of
from ..sources.settings import SensorRoles
from .battery import STATUS, FoundBattery
from .evidence import Evidence, weigh
from .past import async_read_now, async_read_past

type SignBasis = Literal["past", "overruled", "profile", "sensors", "unknown"]

# Below this, two sensors that are read a moment apart may well differ in direction.
FLOWING_WATTS: Final = 20


@dataclass(frozen=True)
class Proposal:
    """How to read a battery, for its owner to confirm."""

    battery: FoundBattery
    evidence: Evidence
    inverted: bool
    sign_basis: SignBasis


async def async_weigh(hass: HomeAssistant, source: SensorRoles) -> Evidence:
    """Return what a source's present and past readings show."""
    now, past = async_read_now(hass, source), await async_read_past(hass, source)
    return await hass.async_add_executor_job(weigh, now, past) if past else weigh(now)


async def async_propose(hass: HomeAssistant, battery: FoundBattery) -> Proposal:
    """Settle whether the voltage is the cells', which sensor gives the flow, and its sign."""
    tried = replace(battery, trusts_voltage=battery.trusts_voltage is not False)
    evidence = await async_weigh(hass, tried.source())
    if evidence.voltage_follows_soc is not None:
        battery = replace(battery, trusts_voltage=evidence.voltage_follows_soc)
    if evidence.unsigned:
        battery = _with_direction(battery)
    source = battery.source()
    if source != tried.source():
        evidence = await async_weigh(hass, source)

    if DIRECTION in source or not source.keys() & {"current", "power"}:
        return Proposal(battery, evidence, False, "sensors")
    if evidence.inverted is not None:
        agrees = battery.inverted in (None, evidence.inverted)
        return Proposal(battery, evidence, evidence.inverted, "past" if agrees else "overruled")
    if battery.inverted is not None:
        return Proposal(battery, evidence, battery.inverted, "profile")
    if agreement := _direction(async_read_now(hass, source)) * _direction_by_other_sensors(
        hass, battery
    ):
        return Proposal(battery, evidence, agreement < 0, "sensors")
    return Proposal(battery, evidence, False, "unknown")


def _with_direction(battery: FoundBattery) -> FoundBattery:
    """Find a way round a current or a power that turns out to have no sign."""
    if STATUS in battery.roles:
        return replace(battery, roles={**battery.roles, DIRECTION: battery.roles[STATUS]})
    source = battery.source()
    other = battery.without({source.get("current") or source.get("power", "")})
    return other if other.kind is battery.kind else battery


def _direction_by_other_sensors(hass: HomeAssistant, battery: FoundBattery) -> float:
    """Return the direction of the flow by a status, or by a power sensor for each direction."""
    if isinstance(status := battery.roles.get(STATUS), str) and (state := hass.states.get(status)):
        return direction_of(state.state) or 0.0
    pair = {role: at for role, at in battery.roles.items() if role.endswith("charge_power")}
    return _direction(async_read_now(hass, cast(SensorRoles, pair)))


def _direction(sample: Sample) -> float:
    watts = sample.power or (sample.current or 0.0) * (sample.voltage or 0.0)
    return (watts >= FLOWING_WATTS) - (watts <= -FLOWING_WATTS)
