import pytest

from custom_components.battery_pack_health.protocols.modbus.custom_map import CustomMap, Field
from custom_components.battery_pack_health.protocols.modbus.link import RefusedError
from custom_components.battery_pack_health.protocols.reading import Reading
from tests.modbus_helpers import Bus

pytest_plugins = ["tests.modbus_fixtures"]
pytestmark = pytest.mark.usefixtures("simulated_pace")

VOLTAGE = {"voltage": {"address": 1, "scale": 0.01}}


async def read(bus, registers):
    return await CustomMap(bus, {"unit": 1, "registers": registers}).read()


@pytest.mark.parametrize(
    ("field", "words", "value"),
    [
        ({"scale": 0.01}, [5312], 53.12),
        ({"data_type": "int16", "scale": 0.1}, [0xFF85], -12.3),
        ({"data_type": "int16", "scale": 0.1, "inverted": True}, [0xFF85], 12.3),
        ({"scale": 0.1, "offset": -3000, "inverted": True}, [30123], -12.3),
        ({"data_type": "uint32"}, [1, 2], 65538),
        ({"data_type": "uint32", "word_order": "little"}, [1, 2], 131073),
        ({"data_type": "int32", "word_order": "little"}, [0xFFFE, 0xFFFF], -2),
        ({"data_type": "float32"}, [0x4254, 0x0000], 53),
        ({"data_type": "float32", "word_order": "little"}, [0x0000, 0xC148], -12.5),
        ({}, [0xFFFF], None),
        ({"data_type": "int32"}, [0x7FFF, 0xFFFF], None),
        ({"data_type": "float32"}, [0x7FC0, 0], None),
    ],
)
def test_decoding(field, words, value):
    assert Field(address=0, **field).decode(words) == value


async def test_current_from_power_and_input_registers():
    registers = {
        "voltage": {"address": 259, "table": "input", "scale": 0.01},
        "power": {"address": 258, "table": "input", "data_type": "int16"},
        "cell_min": {"address": 1290, "scale": 0.01},
        "cell_max": {"address": 1291, "scale": 0.01},
        "health": {"address": 304, "scale": 0.1},
    }
    assert await read(Bus("victron_gx"), registers) == Reading(
        voltage=52.82, current=-650 / 52.82, cell_min=3.29, cell_max=3.33, health_percent=96
    )


async def test_a_long_string_takes_several_requests():
    millivolts = range(3200, 3340)
    bus = Bus("pace_modbus", words=dict(enumerate(millivolts, 1000)))
    cells = {"cell_voltages": {"address": 1000, "scale": 0.001, "count": 140}}
    reading = await read(bus, VOLTAGE | cells)
    assert reading.cell_voltages == tuple(cell / 1000 for cell in millivolts)
    assert bus.asked == [1, 1000, 1064, 1128]


async def test_a_wrong_address_is_named():
    with pytest.raises(RefusedError, match=r"holding 500 \(0x01F4\).*no such register"):
        await read(Bus("pace_modbus"), VOLTAGE | {"soc": {"address": 500}})
