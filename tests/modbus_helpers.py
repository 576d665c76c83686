"""Simulated devices, read without a wire in between."""

from modbus_connection import IllegalDataAddressError, ModbusTimeoutError

from custom_components.battery_pack_health.protocols.modbus import PROFILES
from simulator.devices import modbus_packs, modbus_systems
from simulator.devices.modbus_server import READ_COILS, READ_HOLDING, READ_INPUT
from simulator.state import PackState
from tests.common import state_of, until

DEVICES = {
    "jk_pb_modbus": modbus_packs.JkPb,
    "pace_modbus": modbus_packs.Pace,
    "seplos_v3": modbus_packs.SeplosV3,
    "eg4_ll_modbus": modbus_packs.Eg4Ll,
    "victron_gx": modbus_systems.VictronGx,
    "deye_sunsynk": modbus_systems.Deye,
    "sunspec_802": modbus_systems.Sunspec,
    "pzem017": modbus_systems.Pzem017,
}
TRANSPORTS = ["tcp", "rtu_over_tcp", "rtu"]
CELLS = (3.29, *[3.3] * 14, 3.33)
PACK = PackState(cell_voltages=CELLS, current=-12.3, soc=57, claimed_health=96, rated_ah=280)


class Bus:
    """Stands in for a unit. `words` overrides the device's; `fails` says what a request raises."""

    def __init__(self, name, pack=PACK, words=None, **settings):
        self.pack = pack
        self.words = words or {}
        self.fails = lambda address, count: None
        self.asked = []
        self.device = DEVICES[name](lambda: self.pack)
        own = self.device.registers
        self.device.registers = lambda: {
            at: word for at, word in (own() | self.words).items() if word is not None
        }
        self.profile = PROFILES[name](self, {"unit": 1} | settings)

    async def read(self):
        return await self.profile.read()

    def silence(self, *addresses):
        self.fails = lambda address, count: address in addresses and ModbusTimeoutError()

    def require_timeout(self, seconds):
        pass

    def set_message_spacing(self, seconds):
        pass

    def answer(self, function, address, count):
        self.asked.append(address)
        if error := self.fails(address, count):
            raise error
        if (words := self.device.read(function, address, count)) is None:
            raise IllegalDataAddressError
        return words

    async def read_coils(self, address, count):
        return [bool(word) for word in self.answer(READ_COILS, address, count)]

    async def read_holding_registers(self, address, count):
        return self.answer(READ_HOLDING, address, count)

    async def read_input_registers(self, address, count):
        return self.answer(READ_INPUT, address, count)


def link_form(server):
    """What a user types to reach the server; the rest of the form keeps its defaults."""
    return {
        key: value for key, value in server.settings.items() if key in ("host", "port", "device")
    }


def source_for(server, name="pace_modbus", **changes):
    return {"type": "modbus", "profile": name, "unit": 1, **server.settings, **changes}


async def shows(hass, entry, **values):
    """Wait until the pack's sensors have these values."""

    def all_shown():
        entry.runtime_data.coordinator.async_publish()
        states = {key: state_of(hass, entry, key) for key in values}
        return all(
            state and state.state in (str(values[key]), str(float(values[key])))
            for key, state in states.items()
        )

    await until(all_shown)
