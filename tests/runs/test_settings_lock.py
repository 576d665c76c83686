"""Nothing that a run relies on can be changed while it lasts."""

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.translation import async_get_translations
import pytest

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.repairs import (
    _REPAIRS,
    SettingRepair,
    async_create_fix_flow,
)
from tests.common import (
    add_pack,
    device_id,
    finish_flow,
    reconfigure_menu,
    report,
    start_flow,
)

from . import benches


async def running(lab, name="pack", **config):
    pack = await benches.calibration(lab, name, **config)
    await lab.tick()
    await pack.start()
    await lab.until(lambda: pack.powered == {"load"})
    return pack


async def test_no_form_opens_during_a_run(hass, lab):
    pack, entries = await running(lab), hass.config_entries
    results = [
        await reconfigure_menu(hass, pack.entry),
        await entries.options.async_init(pack.entry.entry_id),
        await entries.subentries.async_init(
            (pack.entry.entry_id, "pilot"), context={"source": "user"}
        ),
    ]
    for result in results:
        assert result["reason"] == "test_running"
        assert result["description_placeholders"] == {"name": "pack"}
    await lab.wait(30)
    assert pack.phase == "discharging"


async def test_a_form_that_was_open_at_the_start_stores_nothing(hass, lab):
    pack = await benches.calibration(lab)
    await lab.tick()
    before = dict(pack.entry.data)
    form = await start_flow(hass, "battery", pack.entry)
    options = await hass.config_entries.options.async_init(pack.entry.entry_id)
    await pack.start()
    assert (await finish_flow(hass, form, rated_capacity=20))["reason"] == "test_running"
    result = await hass.config_entries.options.async_configure(options["flow_id"], {})
    assert (result["reason"], pack.entry.data) == ("test_running", before)


async def test_a_repair_does_not_flip_the_sign_during_a_run(hass, lab):
    pack = await running(lab)
    data = {"entry_id": pack.entry.entry_id, "kind": "inverted_sign"}
    flow = await async_create_fix_flow(hass, "any", data)
    flow.hass = hass
    with pytest.raises(HomeAssistantError, match="test_running"):
        await flow.async_step_confirm({})
    assert "invert_current" not in pack.entry.data


async def test_each_repair_that_is_refused_can_say_why(hass):
    texts = await async_get_translations(hass, "en", "issues", [DOMAIN])
    for kind in (kind for kind, flow in _REPAIRS.items() if issubclass(flow, SettingRepair)):
        assert f"component.{DOMAIN}.issues.{kind}.fix_flow.abort.test_running" in texts


async def test_a_partner_is_locked_too_and_a_stranger_is_not(hass, lab):
    partner = await benches.calibration(lab, "partner", group="home")
    stranger = await benches.calibration(lab, "stranger")
    await running(lab, group="home")
    assert (await reconfigure_menu(hass, partner.entry))["reason"] == "test_running"
    assert (await reconfigure_menu(hass, stranger.entry))["type"] == "menu"


async def test_a_battery_is_not_half_replaced_on_a_full_disk(hass, lab, full_disk):
    report(hass)
    entry = await add_pack(hass)

    async def call(action, **data):
        data["device_id"] = device_id(entry)
        return await hass.services.async_call(
            DOMAIN, action, data, blocking=True, return_response=action == "get_report"
        )

    await call("record_capacity", capacity=60)
    with full_disk(), pytest.raises(HomeAssistantError, match="nothing was changed"):
        await call("replace_battery", rated_capacity=200)
    await lab.wait(700, 100)
    assert entry.data["rated_capacity"] == 100
    assert len((await call("get_report"))["health"]["measurements"]) == 1
