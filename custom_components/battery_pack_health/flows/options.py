"""The settings that have defaults."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import (
    BooleanSelector,
    EntitySelector,
    EntitySelectorConfig,
    TextSelector,
)
import voluptuous as vol

from ..const import CONF_MODEL, CONF_SERIAL_NUMBER
from ..health.chemistry import profile_for
from ..health.gain import GAIN_RANGE
from ..health.spec import Chemistry, FixedTest, PackSpec
from ..logs.tables import TableError
from ..runs.settings_lock import async_abort_if_under_test
from ..settings import (
    CONF_CYCLE_COUNTER,
    CONF_ENERGY_COUNTER,
    CONF_FADE_TABLE,
    CONF_FIXED_TESTS,
    CONF_LIFETIME_CYCLES,
    CONF_LIFETIME_KWH,
    CONF_STEPS,
    SECTION_ALERTS,
    SECTION_CHARGE,
    SECTION_GATE,
    SECTION_LIFETIME,
    SECTION_METERING,
    SECTION_PACK,
    SECTION_STRESS,
    SECTION_WARRANTY,
    pack_spec,
)
from ..texts import Texts
from . import fields
from .fields import number

# How far a pack's own full and empty voltages may lie outside its chemistry's usual ones.
_ABOVE_FULL = 1.1
_BELOW_EMPTY = 0.7
# A fade table that starts this far from the rating is in per cent, or is another battery's.
_TABLE_MISMATCH = 0.25

_SECTIONS: dict[str, dict[str, Any]] = {
    SECTION_ALERTS: {
        "end_of_life_percent": number(10, 95, "%"),
        "abnormal_fade_points": number(1, 50, "%"),
        "storage_stress_percent": number(1, 99, "%"),
        "weak_cell_percent": number(2, 50, "%"),
    },
    SECTION_WARRANTY: {
        "years": number(0.25, 50),
        "discharged_mwh": number(0.01, 100_000, "MWh"),
        "cycles": number(10, 100_000, whole=True),
        "promised_percent": number(10, 100, "%"),
        CONF_STEPS: fields.TABLE,
    },
    SECTION_LIFETIME: {
        CONF_LIFETIME_KWH: number(0, 100_000_000, "kWh"),
        CONF_LIFETIME_CYCLES: number(0, 100_000),
        CONF_ENERGY_COUNTER: EntitySelector(
            EntitySelectorConfig(domain="sensor", device_class="energy")
        ),
        CONF_CYCLE_COUNTER: fields.SENSOR,
    },
    SECTION_PACK: {
        "full_voltage": number(0.1, 2000, "V"),
        "empty_voltage": number(0.1, 2000, "V"),
        "rated_hours": number(1, 120, "h"),
    },
    SECTION_CHARGE: {"reserve_percent": number(0, 95, "%"), "current_gain": number(*GAIN_RANGE)},
    SECTION_METERING: {
        "meter_behind_inverter": BooleanSelector(),
        "charge_efficiency_percent": number(50, 100, "%"),
    },
    SECTION_STRESS: {
        "soc_percent": number(10, 99, "%"),
        "temperature_c": number(0, 70, "°C"),
        "min_off_hours": number(0, 168, "h"),
        "max_voltage_change": number(0.01, 1, "V"),
        "max_temperature_change_c": number(1, 60, "°C"),
        "max_soc_change": number(1, 100, "%"),
    },
    SECTION_GATE: {
        CONF_FIXED_TESTS: fields.choice(CONF_FIXED_TESTS, FixedTest, multiple=True),
        "band_percent": number(0.5, 50, "%"),
        "blend": number(0.01, 1),
        CONF_FADE_TABLE: fields.TABLE,
    },
}


class PackOptionsFlow(OptionsFlow):
    """One form, in sections. A field left empty has its default."""

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Show or check the options."""
        entry = self.config_entry
        async_abort_if_under_test(self.hass, entry)
        errors, detail, texts = {}, "", Texts(self.hass)
        if user_input is not None:
            try:
                error = _contradiction(pack_spec(entry.data, user_input))
            except TableError as table_error:
                error, detail = "bad_table", table_error.translated(texts)
            if error is None:
                # The form spells out each default. Left untouched, it must not fix them for good.
                same = _meaning(entry.data, user_input) == _meaning(entry.data, entry.options)
                return self.async_create_entry(data=entry.options if same else user_input)
            errors["base"] = error

        spec = pack_spec(entry.data, entry.options)
        in_force = {
            **entry.options,
            SECTION_ALERTS: asdict(spec.alerts),
            SECTION_PACK: asdict(spec),
            SECTION_CHARGE: asdict(spec),
            SECTION_METERING: asdict(spec),
            SECTION_STRESS: asdict(spec.stress),
            SECTION_GATE: {
                **asdict(spec.gate),
                CONF_FIXED_TESTS: [],
                **entry.options.get(SECTION_GATE, {}),
            },
        }
        low, high = (texts.decimal(f"{volts:.1f}") for volts in _voltage_range(spec))
        return self.async_show_form(
            step_id="init",
            data_schema=self.add_suggested_values_to_schema(_schema(spec), user_input or in_force),
            errors=errors,
            description_placeholders={"detail": detail, "low": low, "high": high},
        )


def _meaning(data: Mapping[str, Any], options: Mapping[str, Any]) -> tuple[object, ...]:
    """Return all that some options say, however they spell it."""
    label = (options.get(key) or None for key in (CONF_MODEL, CONF_SERIAL_NUMBER))
    return pack_spec(data, options), *label


def _schema(spec: PackSpec) -> vol.Schema:
    hidden = set()
    if spec.closed_rated_kwh is not None:
        hidden |= {SECTION_PACK, "current_gain", "weak_cell_percent", "max_voltage_change"}
    else:
        hidden.add(SECTION_METERING)
    if spec.chemistry not in (Chemistry.AGM, Chemistry.FLOODED):
        hidden.add("rated_hours")
    label = {
        vol.Optional(CONF_MODEL): TextSelector(),
        vol.Optional(CONF_SERIAL_NUMBER): TextSelector(),
    }
    return vol.Schema(
        label
        | {
            vol.Optional(name): section(
                vol.Schema({vol.Optional(key): of[key] for key in of if key not in hidden}),
                {"collapsed": name != SECTION_ALERTS},
            )
            for name, of in _SECTIONS.items()
            if name not in hidden
        }
    )


def _voltage_range(spec: PackSpec) -> tuple[float, float]:
    profile = profile_for(spec.chemistry, spec.cell_curve)
    return spec.cells * profile.empty_v * _BELOW_EMPTY, spec.cells * profile.full_v * _ABOVE_FULL


def _contradiction(spec: PackSpec) -> str | None:
    low, high = _voltage_range(spec)
    given = [volts for volts in (spec.empty_voltage, spec.full_voltage) if volts is not None]
    if not all(low <= volts <= high for volts in given):
        return "voltage_outside_chemistry"
    if (spec.empty_voltage or low) >= (spec.full_voltage or high):
        return "empty_above_full"
    if (
        spec.fade_table
        and abs(spec.fade_table[0].capacity_ah / spec.rated_ah - 1) > _TABLE_MISMATCH
    ):
        return "table_not_this_rating"
    terms = spec.warranty
    if (terms.years or any(step.days for step in terms.steps)) and spec.installed is None:
        return "warranty_needs_date"
    if (terms.promised_percent or terms.steps) and not terms.has_limit:
        return "warranty_needs_limit"
    return None
