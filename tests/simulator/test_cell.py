import pytest

from simulator.cell import YEAR_SECONDS, Cell


@pytest.mark.parametrize(("chemistry", "end_v"), [("lfp", 2.5), ("nmc", 2.9), ("agm", 1.75)])
def test_a_slow_discharge_gives_the_true_capacity(chemistry, end_v):
    assert Cell(chemistry, 80).deliverable_ah(1, end_v) == pytest.approx(80, rel=0.01)


def test_lead_acid_gives_about_sixty_percent_at_one_c_and_less_when_cold():
    warm, cold = Cell("agm"), Cell("agm", temperature_c=0)
    assert warm.deliverable_ah(100, 1.6) / warm.deliverable_ah(10, 1.8) == pytest.approx(0.62, 0.1)
    assert cold.deliverable_ah(10, 1.8) < 0.98 * warm.deliverable_ah(10, 1.8)


@pytest.mark.parametrize("seconds", [5, 300])
@pytest.mark.parametrize(("chemistry", "limit_v"), [("lfp", 3.65), ("nmc", 4.2), ("agm", 2.23)])
def test_cc_cv_tapers_to_full_without_overshoot(chemistry, limit_v, seconds):
    cell = Cell(chemistry, soc=0.8)
    for _ in range(8 * 3600 // seconds):
        cell.step(cell.current_within(30, limit_v, seconds), seconds)
        assert cell.voltage < limit_v + 0.001
    assert cell.current < 1
    assert cell.soc == pytest.approx(1, abs=0.005)


def test_lfp_rests_higher_after_a_charge_than_after_a_discharge():
    charged, discharged = Cell(soc=0.4), Cell(soc=0.6)
    for cell, current in (charged, 10), (discharged, -10):
        cell.step(current, 3600)
        cell.step(0, 7200)
    assert charged.soc == pytest.approx(discharged.soc)
    assert 0.025 < charged.voltage - discharged.voltage < 0.045


def test_heat_ages_a_cell_faster():
    mild, hot = (Cell(fade_per_year=0.02, temperature_c=degrees) for degrees in (25, 37))
    for cell in mild, hot:
        cell.step(0, YEAR_SECONDS)
    assert (mild.capacity_ah, hot.capacity_ah) == pytest.approx((98, 96), abs=0.2)
