"""Fill the forms in as the frontend does, and check on the way that each has its texts."""

from functools import cache
import json

from homeassistant.data_entry_flow import FlowResultType, section
from homeassistant.helpers.data_entry_flow import FlowManagerResourceView

from scripts.translations import TARGET
from tests.common import suggested

PILOT = {"pilot_ah": 100, "string_current_a": 100}
SENSORS = {role: f"sensor.{role}" for role in ("voltage", "current", "temperature", "main_voltage")}
SENSORS["mains"] = "binary_sensor.mains"
SWITCHES = {role: f"switch.{role}" for role in ("contact", "load", "supply")}


@cache
def _all_texts():
    return json.loads(TARGET.read_text())["config_subentries"]


class Wizard:
    def __init__(self, hass, entry, kind):
        self.manager, self.entry, self.kind = hass.config_entries.subentries, entry, kind
        self.hass, self.texts = hass, _all_texts()[kind]

    @classmethod
    async def open(cls, hass, entry, kind, *, again=False):
        self = cls(hass, entry, kind)
        context = {"source": "user"}
        if again:
            context = {"source": "reconfigure", "subentry_id": self.subentry.subentry_id}
        return self._take(await self.manager.async_init((entry.entry_id, kind), context=context))

    async def choose(self, option):
        return await self._send({"next_step_id": option})

    async def submit(self, **changes):
        """Send what the form shows, with these fields changed. None clears one."""

        def filled(schema, shown):
            values = {}
            for key, field in schema.schema.items():
                if isinstance(field, section):
                    values[str(key)] = filled(field.schema, shown[str(key)])
                elif (value := changes.pop(str(key), shown.get(str(key)))) is not None:
                    values[str(key)] = value
            return values

        user_input = filled(self.result["data_schema"], suggested(self.result))
        assert not changes, f"{self.step} has no such fields"
        return await self._send(user_input)

    @property
    def step(self):
        return self.result.get("step_id") or self.result.get("reason") or "done"

    @property
    def fields(self):
        """Each field's name, and whether it is required."""
        return {str(key): type(key).__name__ == "Required" for _, key in self._keys()}

    @property
    def error(self):
        key = self.result["errors"]["base"]
        return self.texts["error"][key].format_map(self.result["description_placeholders"])

    @property
    def notes(self):
        return self.result["description_placeholders"]["notes"]

    @property
    def slots(self):
        return self.result["description_placeholders"]["slots"]

    @property
    def subentry(self):
        (found,) = (one for one in self.entry.subentries.values() if one.unique_id == self.kind)
        return found

    async def _send(self, user_input):
        self._take(await self.manager.async_configure(self.result["flow_id"], user_input))
        await self.hass.async_block_till_done()
        return self

    def _keys(self):
        for key, field in self.result["data_schema"].schema.items():
            if isinstance(field, section):
                yield from ((str(key), inner) for inner in field.schema.schema)
            else:
                yield None, key

    def _take(self, result):
        self.result = result
        if result["type"] is FlowResultType.FORM:
            json.dumps(FlowManagerResourceView(self.manager)._prepare_result_json(result))
            step = self.texts["step"][self.step]
            for title, key in self._keys():
                texts = step["sections"][title] if title else step
                assert texts["data"][str(key)]
                assert texts["data_description"][str(key)]
        elif result["type"] is FlowResultType.ABORT:
            assert self.texts["abort"][result["reason"]]
        return self


async def pilot_entities_step(hass, entry, **settings):
    wizard = await Wizard.open(hass, entry, "pilot")
    await wizard.submit(**PILOT | settings)
    return await wizard.submit()


async def add_pilot(hass, entry, **settings):
    wizard = await pilot_entities_step(hass, entry, **settings)
    await wizard.submit(**SENSORS, **SWITCHES)
    return await wizard.submit(has_cut_off=True)
