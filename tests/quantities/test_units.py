import pytest

from custom_components.battery_pack_health.quantities.units import converter, quantity_of


@pytest.mark.parametrize(
    ("quantity", "unit", "value", "expected"),
    [
        ("voltage", "V", 53.1, 53.1),
        ("voltage", "mV", 3300, 3.3),
        ("voltage", "\u00b5V", 3.3e6, 3.3),
        ("voltage", "\u03bcV", 3.3e6, 3.3),
        ("voltage", " Volts", 12, 12),
        ("current", "mA", -1500, -1.5),
        ("power", "kW", 1.5, 1500),
        ("power", "KW", 1.5, 1500),
        ("power", "mW", 1500, 1.5),
        ("power", "MW", 0.001, 1000),
        ("energy", "Wh", 1500, 1.5),
        ("energy", "kWh", 1.5, 1.5),
        ("energy", "MWh", 1.5, 1500),
        ("energy", "MJ", 3.6, 1),
        ("temperature", "°C", 21, 21),
        ("temperature", "˚C", 21, 21),
        ("temperature", "℃", 21, 21),
        ("temperature", "degC", 21, 21),
        ("temperature", "°F", 95, 35),
        ("temperature", "℉", -40, -40),
        ("temperature", "K", 298.15, 25),
        ("percent", "%", 0, 0),
    ],
)
def test_converts(quantity, unit, value, expected):
    assert converter(quantity, unit)(value) == pytest.approx(expected)
    assert quantity_of(unit) == quantity


@pytest.mark.parametrize("unit", [None, "", "Ah", "mAh", "VA", "var", "°", "M", "dBm"])
def test_unknown_units(unit):
    assert quantity_of(unit) is None


def test_a_unit_of_another_quantity_is_unknown():
    assert converter("power", "kWh") is None
