"""The replies that the `~` dialects share."""

from custom_components.battery_pack_health.protocols.serial.tilde import Frame, decode_maker


def test_the_makers_name_loses_its_padding():
    info = b"US2000C\0\0\0" + bytes([1, 7]) + b"Pylon".ljust(20, b"-")
    maker = decode_maker(Frame(0x20, 2, 0x46, 0, info))
    assert (maker.manufacturer, maker.model, maker.firmware) == ("Pylon", "US2000C", "1.7")
