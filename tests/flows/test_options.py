import pytest

from custom_components.battery_pack_health.health.spec import FadePoint, FixedTest
from tests.common import add_pack, device_id, suggested


async def submit(hass, entry, options):
    form = await hass.config_entries.options.async_init(entry.entry_id)
    result = await hass.config_entries.options.async_configure(form["flow_id"], options)
    await hass.async_block_till_done()
    return result


async def test_the_defaults_are_shown_and_change_nothing(hass):
    entry = await add_pack(hass)
    before = entry.runtime_data.coordinator.spec
    shown = suggested(await hass.config_entries.options.async_init(entry.entry_id))
    assert shown["alerts"]["end_of_life_percent"] == 70
    assert shown["stress"]["temperature_c"] == 35
    assert shown["pack"] == {}

    await submit(hass, entry, shown)
    assert entry.runtime_data.coordinator.spec == before


async def test_options_reach_the_science(hass):
    entry = await add_pack(hass, chemistry="agm", cells=6)
    await submit(
        hass,
        entry,
        {
            "alerts": {"end_of_life_percent": 80},
            "pack": {"empty_voltage": 10.8, "rated_hours": 10},
            "stress": {"soc_percent": 60},
            "gate": {"fixed_tests": ["band_days"], "fade_table": "0\t0\t100\n365\t7300\t93,5"},
        },
    )
    spec = entry.runtime_data.coordinator.spec
    assert (spec.alerts.end_of_life_percent, spec.alerts.weak_cell_percent) == (80, 10)
    assert (spec.empty_voltage, spec.rated_hours, spec.stress.soc_percent) == (10.8, 10, 60)
    assert spec.gate.fixed_tests == (FixedTest.BAND_DAYS,)
    assert spec.fade_table[-1] == FadePoint(365, 7300, 93.5)


@pytest.mark.parametrize(
    ("options", "error"),
    [
        ({"pack": {"full_voltage": 3.65}}, "voltage_outside_chemistry"),
        ({"pack": {"full_voltage": 50, "empty_voltage": 54}}, "empty_above_full"),
        ({"gate": {"fade_table": "0 0 280\n365 soon 270"}}, "bad_table"),
        ({"gate": {"fade_table": "0 0 100\n3650 1000000 80"}}, "table_not_this_rating"),
    ],
)
async def test_bad_options_are_refused_and_stay_in_the_form(hass, options, error):
    entry = await add_pack(hass, rated_capacity=280)
    form = await submit(hass, entry, options)
    assert form["errors"] == {"base": error}
    assert options.items() <= suggested(form).items()
    assert entry.options == {}


async def test_a_closed_system_is_not_asked_for_voltages(hass):
    source = {"type": "closed", "soc": "sensor.level", "power": "sensor.power"}
    entry = await add_pack(hass, source, rated_unit="kWh")
    form = await hass.config_entries.options.async_init(entry.entry_id)
    assert set(suggested(form)) == {
        "alerts",
        "warranty",
        "lifetime",
        "charge",
        "metering",
        "stress",
        "gate",
    }


@pytest.mark.parametrize(("rating", "kept"), [(100, True), (280, False)])
async def test_a_fade_table_goes_with_the_model_of_battery(hass, rating, kept):
    gate = {"fade_table": "0,0,100\n3650,600000,80", "blend": 0.5}
    entry = await add_pack(hass, options={"gate": gate})
    data = {"device_id": device_id(entry), "rated_capacity": rating}
    await hass.services.async_call(entry.domain, "replace_battery", data, blocking=True)
    await hass.async_block_till_done()
    spec = entry.runtime_data.coordinator.spec
    assert (bool(spec.fade_table), spec.gate.blend) == (kept, 0.5)
