import pytest

from custom_components.battery_pack_health.frontend import life_parts
from custom_components.battery_pack_health.health.results import (
    Cause,
    NoAgeing,
    Snapshot,
    Status,
    Warranty,
    WarrantyLimit,
)

DAY = 86400


@pytest.mark.parametrize(
    ("shares", "percents"),
    [
        ((0.254, 0.253, 0.252, 0.241), [26, 25, 25, 24]),
        ((0.256, 0.257, 0.258, 0.229), [25, 26, 26, 23]),
        ((0.29, 0.0, 0.0, 0.71), [29, 0, 0, 71]),
    ],
)
def test_the_causes_add_up_to_a_hundred(shares, percents):
    rounded = life_parts.whole_percents(dict(zip(Cause, shares, strict=True)))
    assert rounded == list(zip(Cause, percents, strict=True))


def test_without_a_model_there_is_a_reason_and_no_advice():
    part = life_parts.ageing_part(Snapshot(status=Status.UP_TO_DATE, no_ageing=NoAgeing.NO_MODEL))
    assert part["advice"] == [("ageing_no_model", {})]
    assert (part["shares"], part["worth_changing"]) == ([], False)


@pytest.mark.parametrize(
    ("limit", "ends"), [(WarrantyLimit.YEARS, 9 * DAY + 7200), (WarrantyLimit.ENERGY, 9 * DAY)]
)
def test_a_running_warranty_is_not_used_up_and_only_a_forecast_end_is_rounded(limit, ends):
    warranty = Warranty(running=True, used_percent=99.7, limit=limit, ends=9 * DAY + 7200)
    part = life_parts.warranty_part(warranty)
    assert (part["used_percent"], part["ends"]) == (99, ends)
