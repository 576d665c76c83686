"""Simulated benches wired into Home Assistant as entities, and time moved from outside."""

import asyncio
from contextlib import contextmanager
from copy import deepcopy
from unittest.mock import patch

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import Store
import pytest

from custom_components.battery_pack_health.bench.entity import quantity
from custom_components.battery_pack_health.const import DOMAIN, EVENT
from custom_components.battery_pack_health.procedures.roles import NUMBERS, SWITCHES, base_role
from custom_components.battery_pack_health.runs import archive
from custom_components.battery_pack_health.runs.claims import CLAIMS
from custom_components.battery_pack_health.runs.lifecycle import async_guard_disabled_packs
from tests.common import add_pack, device_id, state_of

UNITS = {"voltage": "V", "current": "A", "temperature": "°C"}


def entity_of(name, role):
    base = base_role(role)
    if base in SWITCHES | NUMBERS:
        return f"{'switch' if base in SWITCHES else 'number'}.{name}_{role}"
    return f"{'sensor' if quantity(base) else 'binary_sensor'}.{name}_{role}"


class Lab:
    """All the benches of one Home Assistant."""

    def __init__(self, hass, freezer, storage):
        self.hass, self.freezer, self.storage = hass, freezer, storage
        self.rigs = {}
        self.commands = []  # (rig's name, role, value)
        self.events = []
        self.on_command = lambda name, role, value: None
        self.each_tick = []
        self.connected = True  # whether commands reach the benches
        self._entities = {}
        hass.bus.async_listen(EVENT, self._heard)
        for service in ("switch.turn_on", "switch.turn_off", "number.set_value"):
            hass.services.async_register(*service.split("."), self._obey)

    async def _heard(self, event):
        self.events.append(event.data)

    async def _obey(self, call):
        name, role = call.data["entity_id"].split(".")[1].split("_", 1)
        if not self.connected or role in self.rigs[name].silent:
            return
        value = call.data.get("value", call.service == "turn_on")
        self.on_command(name, role, value)
        self.commands.append((name, role, value))
        self.rigs[name].set(role, value)
        self._show(name, role, self.rigs[name].read().get(role))

    def wire(self, name, rig, but=()):
        """Give a rig's roles entities, and return them."""
        self.rigs[name] = rig
        roles = [role for role in rig.roles if role not in but]
        for role in roles:
            unit = UNITS.get(quantity(base_role(role)))
            self._entities[name, role] = entity_of(name, role), {"unit_of_measurement": unit}
        self.publish()
        return {role: entity_of(name, role) for role in roles}

    def publish(self):
        """A silent sensor keeps its last state, as one does whose cable is pulled."""
        for name, rig in self.rigs.items():
            for role, value in rig.read().items():
                if (name, role) in self._entities:
                    self._show(name, role, value)

    def _show(self, name, role, value):
        entity_id, attributes = self._entities[name, role]
        if attributes["unit_of_measurement"] is None:
            self.hass.states.async_set(entity_id, "on" if value else "off")
        else:
            self.hass.states.async_set(entity_id, str(round(value, 4)), attributes)

    async def tick(self, seconds=10):
        for rig in self.rigs.values():
            rig.advance(seconds)
        self.freezer.tick(seconds)
        self.publish()
        await self.settle()
        for action in self.each_tick:
            action()

    async def settle(self):
        await asyncio.sleep(0)
        await self.hass.async_block_till_done()

    @contextmanager
    def not_waiting(self):
        """Let time pass although a task never ends."""

        async def spin():
            for _ in range(30):
                await asyncio.sleep(0)

        with patch.object(self, "settle", spin):
            yield

    @contextmanager
    def hung_disk(self):
        """Hold back every write of the integration's."""
        disk, write = asyncio.Event(), Store._async_write_data

        async def held(store, data):
            if store.key.startswith(DOMAIN):
                await disk.wait()
            await write(store, data)

        with patch.object(Store, "_async_write_data", held), self.not_waiting():
            try:
                yield disk
            finally:
                disk.set()

    def rename(self, old, new):
        """Publish under another entity id from now on."""
        for key, (entity_id, attributes) in self._entities.items():
            if entity_id == old:
                self._entities[key] = new, attributes
        self.hass.states.async_remove(old)
        self.publish()

    def confirm(self, problem):
        """Submit a repair that only has to be read."""
        for key, issue in list(ir.async_get(self.hass).issues.items()):
            if issue.translation_key == problem:
                ir.async_delete_issue(self.hass, *key)

    async def wait(self, seconds, step=10):
        for _ in range(round(seconds / step)):
            await self.tick(step)

    async def until(self, condition, step=10, most_hours=12):
        for _ in range(int(most_hours * 3600 / step)):
            if condition():
                return
            await self.tick(step)
        raise AssertionError(f"not within {most_hours} hours, after {self.commands[-8:]}")

    async def add(self, name, rig, source, kind, config, **battery):
        """Set a pack up, with a test of a kind unless its config is None."""
        test = {"subentry_type": kind, "unique_id": kind, "title": kind, "data": config}
        subentries = [] if config is None else [test]
        entry = await add_pack(
            self.hass, {"type": "entities", **source}, title=name, subentries=subentries, **battery
        )
        return Station(self, entry, rig, kind)

    async def shut_down(self):
        """Do what Home Assistant does first when it stops."""
        for job in self.hass._shutdown_jobs:
            if job.job.target.__module__.startswith("custom_components"):
                await job.job.target()

    async def crash(self, down_seconds=0, meanwhile=lambda: None):
        """Lose all but what is on disk, with no last word to the benches, and start again."""
        entries = self.hass.config_entries.async_entries(DOMAIN)
        on_disk, heard = deepcopy(self.storage), len(self.events)
        self.connected = False
        claims = self.hass.data[CLAIMS]
        for entry in entries:
            await self.hass.config_entries.async_unload(entry.entry_id)
            await claims.async_relieve_guard(entry)
            claims.release(entry)
        claims.closed = False
        claims.unsaved.clear()
        for (domain, issue_id), issue in list(ir.async_get(self.hass).issues.items()):
            if not issue.is_persistent:
                ir.async_delete_issue(self.hass, domain, issue_id)
        self.storage.clear()
        self.storage.update(on_disk)
        del self.events[heard:]
        if down_seconds:
            await self.tick(down_seconds)
        meanwhile()
        self.connected = True
        if not all(entry.disabled_by for entry in entries):  # else the integration is not loaded
            await async_guard_disabled_packs(self.hass)
        for entry in entries:
            if not entry.disabled_by:
                await self.hass.config_entries.async_setup(entry.entry_id)
        await self.settle()

    def heard(self, event_type):
        return [event for event in self.events if event["type"] == event_type]

    @property
    def repairs(self):
        issues = ir.async_get(self.hass).issues.values()
        return {issue.translation_key for issue in issues if issue.domain == DOMAIN}

    @property
    def notifications(self):
        return list(self.hass.data.get("persistent_notification", {}).values())


class Station:
    """One pack and its bench, as its user sees them."""

    def __init__(self, lab, entry, rig, kind):
        self.lab, self.entry, self.rig, self.kind = lab, entry, rig, kind
        self.device_id = device_id(entry)
        if rig:
            rig.on_skip = self._count_skipped

    def _count_skipped(self, charge_ah):
        """Count a charge that the test has put in at once, in the run and in its file."""
        if (runtime := getattr(self.entry, "runtime_data", None)) and runtime.tests.runner:
            runtime.tests.runner.run.state.memory.account.returned_ah += charge_ah
        if stored := self.file("run"):
            stored["run"]["state"]["memory"]["account"]["returned_ah"] += charge_ah

    @property
    def tests(self):
        return self.entry.runtime_data.tests

    async def call(self, action, context=None, **data):
        data = {"device_id": self.device_id, **data}
        response = await self.lab.hass.services.async_call(
            DOMAIN, action, data, blocking=True, return_response=True, context=context
        )
        await self.lab.hass.async_block_till_done()
        return response

    @property
    def action(self):
        return "run_pilot_test" if self.kind == "pilot" else f"run_{self.kind}"

    async def start(self, **data):
        return (await self.call(self.action, **data))["run_id"]

    async def refusal(self, action=None, **data):
        """Return the key of the reason why an action is refused, having seen that it has a text."""
        with pytest.raises(ServiceValidationError) as caught:
            await self.call(action or self.action, **data)
        assert " " in str(caught.value)
        assert "{" not in str(caught.value)
        return caught.value.translation_key.removeprefix("refused_")

    def entity(self, key, platform="sensor"):
        return state_of(self.lab.hass, self.entry, key, platform)

    def state(self, key, platform="sensor"):
        return self.entity(key, platform).state

    @property
    def phase(self):
        return self.state("test_phase")

    async def reach(self, phase, step=10):
        await self.lab.until(lambda: self.phase in (phase, "idle"), step)
        assert self.phase == phase, self.tests.results(1)

    async def finish(self, step=10):
        """Let the run end, and return its record from the disk."""
        await self.reach("idle", step)
        return self.records[-1]

    def file(self, name):
        return self.lab.storage.get(f"{DOMAIN}.{self.entry.entry_id}.{name}", {}).get("data")

    @property
    def records(self):
        return archive.unpack(self.file("tests")["runs"])

    @property
    def powered(self):
        """The load, supply and balancers that are really on."""
        power = ("load", "supply", "bleed", "balance_setpoint")
        return {role for role, on in self.rig.controls.items() if on and base_role(role) in power}

    def lose(self, role):
        """Make a role's entity unavailable."""
        self.rig.silent.add(role)
        self.lab.hass.states.async_set(entity_of(self.entry.title, role), "unavailable")

    async def reload(self):
        assert await self.lab.hass.config_entries.async_reload(self.entry.entry_id)
        await self.lab.settle()
