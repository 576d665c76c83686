"""What is said of a port that cannot be used."""

import pytest

from custom_components.battery_pack_health.protocols.modbus import read_once
from custom_components.battery_pack_health.protocols.ports import port_error
from custom_components.battery_pack_health.protocols.reading import NoPortError
from custom_components.battery_pack_health.protocols.serial.detect import Hints, detect
from custom_components.battery_pack_health.protocols.serial.line import Lines

PROXY = "esphome://node.invalid/0?key=SECRET"


@pytest.mark.parametrize(
    "cause", [ValueError(f"bad URL {PROXY}"), OSError(111, ""), TimeoutError()]
)
def test_the_key_of_a_serial_proxy_is_left_out(cause):
    error = RuntimeError(f"could not open {PROXY}")
    error.__cause__ = cause
    message = str(port_error(str(error), error))
    assert "node.invalid" in message
    assert "SECRET" not in message


async def test_a_file_that_is_no_serial_port(tmp_path):
    (path := tmp_path / "notes.txt").write_text("kept")
    with pytest.raises(NoPortError):
        await read_once("pace_modbus", str(path))
    async with Lines().use(str(path)) as line:
        with pytest.raises(NoPortError):
            await detect(line, Hints())
    assert path.read_text() == "kept"
