"""All the sensors and controls of one test."""

import asyncio
from collections.abc import Iterable, Iterator, Mapping
from logging import DEBUG, WARNING
from typing import Any, Final

from homeassistant.core import CoreState, HomeAssistant

from ..const import LOGGER
from ..procedures.codes import Kind
from ..procedures.roles import CONTROLS, METERS, SWITCHES, Role, base_role
from ..procedures.settings import Settings
from ..procedures.signals import Command, Reading
from .config import CONF_ENTITIES, CONF_INSTRUMENTS, bench_roles, measured_roles
from .entity import BenchEntity, meter_states
from .fit import Misfit, number_misfits
from .freshness import Freshness
from .instrument import BenchInstrument

# What must be off before each of these is switched on.
INTERLOCKS: Final[dict[str, tuple[Role, ...]]] = {
    Role.CONTACT: (Role.LOAD, Role.SUPPLY),
    Role.LOAD: (Role.SUPPLY,),
    Role.SUPPLY: (Role.LOAD,),
}

type Failures = dict[str, str]


class Bench:
    """Made from a subentry's data. It touches nothing until it is read or given commands."""

    def __init__(self, hass: HomeAssistant, kind: Kind, data: Mapping[str, Any]) -> None:
        self._entities = {
            role: BenchEntity(hass, role, data) for role in data.get(CONF_ENTITIES, {})
        }
        self._instruments = {
            switch: BenchInstrument(hass, switch, config)
            for switch, config in data.get(CONF_INSTRUMENTS, {}).items()
        }
        self._owners = {role: one for one in self._instruments.values() for role in one.roles}
        self._measured_roles = measured_roles(kind, data)
        self._hass, self._freshness = hass, Freshness(hass)
        self._applying = asyncio.Lock()
        self._failing: set[str] = set()
        self._stops = 0
        self.roles: Final = frozenset(bench_roles(kind, data))

    @property
    def control_ids(self) -> frozenset[str]:
        """The identities of its controls. Two benches that share one may not run together."""
        entities = [one.identity for one in self._entities.values() if one.role in CONTROLS]
        return frozenset(entities + [one.identity for one in self._instruments.values()])

    def misfits(self, settings: Settings) -> Iterator[Misfit]:
        """Yield each number that does not suit a test. Its range or unit may have changed."""
        return number_misfits(settings, self._entities)

    async def async_read(self) -> dict[str, Reading]:
        """Return every role that has a value, controls included."""
        await asyncio.gather(*(one.async_refresh() for one in self._instruments.values()))
        # Anything else reports only when it changes, and is true for as long as it is available.
        ages = self._freshness.ages(meter_states(self._entities))
        readings = {
            role: Reading(value, ages.get(role, 0.0), entity.resolution)
            for role, entity in self._entities.items()
            if (value := entity.value) is not None
        }
        for instrument in self._instruments.values():
            readings |= instrument.readings()
        return readings | self._measurements()

    async def async_apply(self, commands: Iterable[Command]) -> Failures:
        """Carry out commands, and return the cause for each role that did not read back.

        First everything that is to go off does so, side by side, whatever else fails. Then the
        contact opens, and the setpoints and balancers are set. Only if all of that was confirmed
        does the load or the supply go on, or the contact close.
        """
        values = {command.role: command.value for command in commands}
        switches = (role for role in values if base_role(role) in SWITCHES - {Role.CONTACT})
        going_off = [role for role in switches if not values[role]]
        going_on = [role for role in INTERLOCKS if values.get(role)]
        others = [role for role in values if role not in (*going_off, *going_on)]
        failures: Failures = {}
        stops = self._stops

        async def send(*roles: str) -> None:
            for role in roles:
                if cause := await self._async_send(role, values[role]):
                    failures[role] = cause

        async with self._applying:
            await asyncio.gather(*map(send, going_off))
            await asyncio.gather(*(send(*chain) for chain in _chains(others)))
            for role in going_on:
                if failures:
                    failures[role] = "held back, since another command failed"
                elif blocker := await self._async_blocker(role):
                    failures[role] = f"held back, since the {blocker} may be on"
                elif stops != self._stops:
                    failures[role] = "held back, since the bench was switched off meanwhile"
                else:
                    await send(role)
        return failures

    async def async_switch_off(self, safe_state: Mapping[str, float]) -> None:
        """Send the safe state at once. It waits for no other command, and cancels any "on"."""
        self._stops += 1
        await asyncio.gather(*(self._async_send(*item) for item in safe_state.items()))

    async def async_close(self) -> None:
        """Let go of every link. Switches nothing."""
        await asyncio.gather(*(one.async_close() for one in self._instruments.values()))

    async def _async_send(self, role: str, value: float) -> str | None:
        try:
            if role in self._owners:
                await self._owners[role].async_set(role, value)
            else:
                await self._entities[role].async_set(value)
        except Exception as error:  # noqa: BLE001 - another integration's fault must stop no "off"
            cause = str(error) or type(error).__name__
            if role not in self._failing:
                # While Home Assistant starts, the control may simply not have loaded yet.
                level = WARNING if self._hass.state is CoreState.running else DEBUG
                LOGGER.log(level, "The bench's %s could not be set to %s: %s", role, value, cause)
            self._failing.add(role)
            return cause
        self._failing.discard(role)
        return None

    async def _async_blocker(self, role: str) -> Role | None:
        for other in INTERLOCKS[role]:
            if not await self._async_is_off(other):
                return other
        return None

    async def _async_is_off(self, role: str) -> bool:
        if instrument := self._instruments.get(role):
            return await instrument.async_refresh() and not instrument.readings()[role].value
        return role not in self._entities or self._entities[role].value is False

    def _measurements(self) -> dict[str, Reading]:
        measured = {switch: one.measured() for switch, one in self._instruments.items()}
        load, supply = measured.get(Role.LOAD), measured.get(Role.SUPPLY)
        readings: dict[str, Reading] = {METERS[role]: it[0] for role, it in measured.items() if it}
        if load and Role.VOLTAGE in self._measured_roles:
            readings[Role.VOLTAGE] = load[0]
        if load and supply and Role.CURRENT in self._measured_roles:
            age = max(load[1].age_seconds, supply[1].age_seconds)
            readings[Role.CURRENT] = Reading(supply[1].value - load[1].value, age)
        return readings


def _chains(roles: Iterable[str]) -> list[list[str]]:
    """Keep the load's setpoints in their order, and the supply's. Others wait for nothing."""
    chains: dict[str, list[str]] = {}
    for role in roles:
        device = role.partition("_")[0]
        chains.setdefault(device if device in (Role.LOAD, Role.SUPPLY) else role, []).append(role)
    return list(chains.values())
