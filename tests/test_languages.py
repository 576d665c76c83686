"""A Home Assistant in another language: figures are written its way, and ids stay English."""

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import issue_registry as ir
import pytest

from custom_components.battery_pack_health.flows.readout import readout
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.logs.percent_table import parse_percent_table
from custom_components.battery_pack_health.logs.tables import TableError
from custom_components.battery_pack_health.texts import Texts

from .common import add_pack, call, device_id, report
from .flows.battery_tests.common import PILOT, Wizard


@pytest.fixture
async def pack(hass):
    hass.config.language = "de"
    report(hass)
    return await add_pack(hass, rated_capacity=102.125, cells=4)


@pytest.mark.parametrize(
    ("language", "listed"),
    [("de", "3,312; 3,300 V"), ("nl", "3,312; 3,300 V"), ("fr", "3,312; 3,300 V"),
     ("en", "3.312, 3.300 V"), ("ja", "3.312, 3.300 V")],
)  # fmt: skip
async def test_a_cell_s_voltage_is_not_shown_as_thousands(hass, language, listed):
    hass.config.language = language
    await add_pack(hass)
    assert listed in readout(Texts(hass), Sample(0, cell_voltages=(3.312, 3.3)))["cell_voltages"]


async def test_figures_keep_their_point_until_the_texts_are_loaded(hass):
    assert Texts(hass).number(3.312, 4) == "3.312"


async def test_an_action_s_refusal_a_repair_and_the_device(hass, pack):
    with pytest.raises(ServiceValidationError) as refused:
        await call(hass, pack, "record_capacity", capacity=1.234)
    figures = refused.value.translation_placeholders
    assert (figures["capacity"], figures["rating"]) == ("1,234", "102,125")

    await call(hass, pack, "record_capacity", capacity=40)
    (repair,) = (
        one for one in ir.async_get(hass).issues.values() if one.translation_key == "rating"
    )
    assert repair.translation_placeholders["rating"] == "102,125 Ah"
    assert dr.async_get(hass).async_get(device_id(pack)).model == "LFP, 102,1 Ah"


async def test_the_bounds_that_a_form_quotes(hass, pack):
    options = await hass.config_entries.options.async_init(pack.entry_id)
    assert options["description_placeholders"]["high"] == "16,1"
    wizard = await Wizard.open(hass, pack, "pilot")
    await wizard.submit(**PILOT, recharge_volts=3.955)
    assert wizard.result["description_placeholders"]["highest_volts"] == "3,65"


async def test_a_typed_table_and_its_fault(hass, pack):
    (step,) = parse_percent_table("3.000 Zyklen 85,5 %")
    assert (step.cycles, step.percent) == (3000, 85.5)
    with pytest.raises(TableError, match=r"170\.5") as fault:
        parse_percent_table("6.000 Zyklen 170,5 %")
    assert "170,5 ist kein" in fault.value.translated(Texts(hass))
