"""The way through a test's set-up: settings, load and supply, entities, and a last check."""

from collections.abc import Iterator
from copy import deepcopy
from itertools import chain
from typing import Any, override

from homeassistant.config_entries import SOURCE_RECONFIGURE, ConfigEntryState, SubentryFlowResult
from homeassistant.helpers.selector import BooleanSelector
import voluptuous as vol

from ...bench.config import (
    CONF_FROM_PACK,
    CONF_GROUP,
    CONF_INSTRUMENTS,
    CONF_NOMINAL_VOLTS,
    SETTINGS_TYPES,
    Driver,
    bench_roles,
    measured_roles,
    settings_values,
)
from ...health.chemistry import nominal_cell_voltage
from ...health.sample import Sample
from ...health.spec import PackSpec
from ...procedures.codes import Kind
from ...procedures.roles import CONTROLS, Role, base_role, slot_role
from ...procedures.settings import MAX_SLOTS, SettingsError
from ...runs.settings_lock import async_abort_if_under_test
from ...runtime import PackConfigEntry
from ...settings import pack_spec
from . import entity_form, settings_form
from .fit import number_problems
from .instrument_steps import InstrumentSteps
from .problem import Problem, Texts
from .slots import order_warnings, slot_table

CONF_HAS_CUT_OFF = "has_cut_off"


class BatteryTestFlow(InstrumentSteps):
    """Sets a test up, or changes it. It switches nothing."""

    _kind: Kind
    _pack: PackSpec
    _guided = False

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> SubentryFlowResult:
        """Add a test that the pack does not have yet."""
        if any(
            sub.subentry_type == self._subentry_type
            for sub in self._get_entry().subentries.values()
        ):
            return self.async_abort(reason="already_configured")
        return await self._async_begin({})

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Go through the same steps, filled in."""
        return await self._async_begin(deepcopy(dict(self._get_reconfigure_subentry().data)))

    async def async_step_settings(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask for the test's settings, and hold them to the hard bounds."""
        if user_input is None:
            return self._show_settings(None)
        self.data = settings_form.with_settings(self.data, user_input)
        values = settings_values(self._get_entry(), self.data)
        try:
            self.settings = SETTINGS_TYPES[self._kind].from_dict(values)
        except SettingsError as error:
            return self._show_settings(settings_form.settings_problem(error, self._pack))
        if problem := settings_form.running_problem(self.data):
            return self._show_settings(problem)
        if self._guided:
            self.data[CONF_INSTRUMENTS] = {}
            return await self.async_step_entities()
        return await self.async_step_drivers()

    @override
    async def async_step_entities(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        problem = None
        if user_input is not None:
            self.data = entity_form.with_entities(self.hass, self.data, user_input)
            entities = entity_form.bench_entities(self.hass, self.data)
            problems = entity_form.entity_problems(entities, self._pack.cells)
            if not (problem := next(chain(problems, self._missing_roles()), None)):
                if problem := next(number_problems(self.settings, entities), None):
                    return self._show_settings(problem)
                return self._finish() if self._guided else await self.async_step_confirm()
        if self._guided:
            roles, required = list(entity_form.GUIDED_ROLES), set[Role]()
        else:
            roles = entity_form.offered_roles(self._kind, self.settings, self.drivers)
            required = self._roles_to_pick()
        schema = entity_form.entity_schema(self.hass, roles, required, self.data)
        return self._show("entities", schema, problem)

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Show the warnings, and insist on a cut-off that does not need Home Assistant."""
        if user_input and user_input[CONF_HAS_CUT_OFF]:
            return self._finish()
        schema = vol.Schema({vol.Required(CONF_HAS_CUT_OFF, default=False): BooleanSelector()})
        notes = "\n".join(f"- {self.texts.sentence(note)}" for note in self._notes())
        problem = Problem("cut_off_required") if user_input else None
        return self._show("confirm", schema, problem, notes=notes, slots=self._slot_table())

    async def _async_begin(self, data: dict[str, Any]) -> SubentryFlowResult:
        entry = self._get_entry()
        self._kind, self._pack = Kind(self._subentry_type), pack_spec(entry.data, entry.options)
        pack = self._pack
        if self._kind is Kind.SCREENING and not 2 <= pack.cells <= MAX_SLOTS:
            placeholders = {"most": str(MAX_SLOTS)}
            return self.async_abort(reason="cell_count", description_placeholders=placeholders)
        async_abort_if_under_test(self.hass, entry)
        nominal_volts = pack.cells * nominal_cell_voltage(pack.chemistry, pack.cell_curve)
        self.data = data | {CONF_NOMINAL_VOLTS: round(nominal_volts, 3)}
        self.texts = await Texts.async_load(self.hass, self._kind)
        self.drivers = {}
        return await self._async_first_step()

    async def _async_first_step(self) -> SubentryFlowResult:
        return await self.async_step_settings()

    @override
    def _show_settings(self, problem: Problem | None) -> SubentryFlowResult:
        layout = settings_form.GUIDED_LAYOUT if self._guided else settings_form.LAYOUTS[self._kind]
        schema = settings_form.settings_schema(self._kind, layout, self._pack, self.data)
        return self._show("settings", schema, problem)

    def _pack_sample(self) -> Sample | None:
        entry: PackConfigEntry = self._get_entry()
        return (
            entry.runtime_data.coordinator.raw if entry.state is ConfigEntryState.LOADED else None
        )

    def _slot_table(self) -> str:
        if self._kind is not Kind.SCREENING:
            return ""
        entities, now = entity_form.bench_entities(self.hass, self.data), self._pack_sample()
        return slot_table(self.texts, entities, self._pack.cells, now.cell_voltages if now else ())

    def _pack_roles(self) -> set[str]:
        """Return the readings that the pack's own source can give this test."""
        if self._kind is Kind.PILOT:  # the pack is the string, which is not what is tested
            return set()
        roles: set[str] = {Role.VOLTAGE, Role.CURRENT}
        if now := self._pack_sample():
            if now.temperatures:
                roles.add(Role.TEMPERATURE)
            if len(now.cell_voltages) == (cells := self._pack.cells):
                roles |= {slot_role(Role.CELL_VOLTAGE, slot + 1) for slot in range(cells)}
        return roles

    def _roles_to_pick(self) -> set[Role]:
        """Return the roles that only an entity can fill, whatever else is picked."""
        switches = [switch for switch, way in self.drivers.items() if way is not Driver.NONE]
        instruments = {CONF_INSTRUMENTS: self.data[CONF_INSTRUMENTS]}
        given = bench_roles(self._kind, instruments) | self._pack_roles()
        needed = (*switches, *self.settings.required_roles(switches))
        return {base_role(role) for role in needed if role not in given}

    def _missing_roles(self) -> Iterator[Problem]:
        own = bench_roles(self._kind, self.data)
        partner = {Role.PARTNER_VOLTAGE} if CONF_GROUP in self.data else set()
        for role in self.settings.missing_roles(own | partner | self._pack_roles()):
            if self.drivers.get(role) is Driver.NONE:
                yield Problem("needs_load_and_supply")
            else:
                yield Problem("role_missing", base_role(role))
        if not self._guided and self._kind is Kind.CALIBRATION and CONTROLS.isdisjoint(own):
            yield Problem("needs_a_control")

    def _notes(self) -> Iterator[Problem]:
        yield from self.found.values()
        yield from map(Problem, self.settings.warnings())
        if Role.VOLTAGE in measured_roles(self._kind, self.data):
            yield Problem("voltage_from_load")
        roles = bench_roles(self._kind, self.data)
        for switch, cut_off in ((Role.LOAD, Role.LOAD_CUTOFF), (Role.SUPPLY, Role.SUPPLY_TRIP)):
            if switch in roles and cut_off not in roles:
                yield Problem(f"no_{cut_off}")
        if self.settings.limits.lead_acid:
            yield Problem("ventilate")
        if self._kind is Kind.PILOT:
            unmeasured = (role for role in (Role.MAIN_VOLTAGE, Role.MAINS) if role not in roles)
            yield from (Problem("checked_by_hand", role) for role in unmeasured)
        entities = entity_form.bench_entities(self.hass, self.data)
        yield from entity_form.entity_warnings(self.hass, entities)
        yield from order_warnings(entities, self._pack.cells)

    def _finish(self) -> SubentryFlowResult:
        async_abort_if_under_test(self.hass, self._get_entry())
        own = bench_roles(self._kind, self.data)
        from_pack = self._pack_roles().intersection(self.settings.missing_roles(own))
        data = self.data | {CONF_FROM_PACK: sorted(map(str, from_pack))}
        if self.source != SOURCE_RECONFIGURE:
            return self.async_create_entry(
                title=self.texts.title, data=data, unique_id=self._kind.value
            )
        subentry = self._get_reconfigure_subentry()
        return self.async_update_and_abort(self._get_entry(), subentry, data=data)


class CalibrationFlow(BatteryTestFlow):
    """A calibration, which most homes run guided and with no bench at all."""

    @override
    async def _async_first_step(self) -> SubentryFlowResult:
        return await self.async_step_mode()

    async def async_step_mode(self, user_input: dict[str, Any] | None = None) -> SubentryFlowResult:
        """Ask whether anything is to be switched."""
        return self.async_show_menu(step_id="mode", menu_options=["guided", "settings"])

    async def async_step_guided(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Go on without controls."""
        self._guided = True
        return await self.async_step_settings()
