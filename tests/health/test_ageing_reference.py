"""The ageing models against NREL's BLAST-Lite, which `scripts/setup` installs for this alone."""

from importlib import import_module
from pathlib import Path
import sys
from unittest.mock import MagicMock, patch

import numpy as np
import pytest

from custom_components.battery_pack_health.health.spec import Chemistry

from .lives import daily, hours_of, live, seasons

REFERENCE = Path(__file__).parents[2] / ".venvs/reference"
# It imports these for maps, plots and weather, and asks for an older numpy.
NOT_NEEDED = (
    "h5pyd",
    "pandas",
    "scipy",
    "scipy.spatial",
    "scipy.stats",
    "geopy",
    "geopy.geocoders",
    "matplotlib",
    "matplotlib.pyplot",
)
CELLS = {
    Chemistry.LFP: "Lfp_Gr_250AhPrismatic",
    Chemistry.NMC: "NMC_Gr_50Ah_B1",
    Chemistry.NCA: "Nca_Gr_Panasonic3Ah_Battery",
}
HOURS = hours_of(365)
_SUN = np.random.default_rng(1).uniform(0.5, 1, 366)[(HOURS // 24).astype(int)]
_SUN *= np.minimum(1, seasons(HOURS, 0.9, 0.45))
YEARS = {
    "deep every day, indoors": (daily(HOURS, 0.1), seasons(HOURS, 22, 3, 1)),
    "solar with clouds, in a garage": (
        daily(HOURS, 0.15, 0.15 + 0.85 * _SUN),
        seasons(HOURS, 18, 13, 4),
    ),
    "standby in a hot room": (
        np.where(HOURS // 24 % 30 == 29, 1.3 - daily(HOURS + 20, 0.3).clip(0.3, 1), 1.0),
        seasons(HOURS, 36, 5, 2),
    ),
}


@pytest.fixture
def blast(monkeypatch):
    monkeypatch.syspath_prepend(REFERENCE)
    monkeypatch.setattr(np, "trapz", np.trapezoid, raising=False)
    with patch.dict(sys.modules, dict.fromkeys(NOT_NEEDED, MagicMock())):
        yield import_module("blast.models")


@pytest.mark.parametrize("chemistry", CELLS)
@pytest.mark.parametrize("year", YEARS)
def test_a_year_fades_within_a_tenth_of_the_reference(blast, chemistry, year):
    soc, celsius = YEARS[year]
    cell = getattr(blast, CELLS[chemistry])()
    use = {"Time_s": HOURS * 3600, "SOC": soc.copy(), "Temperature_C": celsius}
    cell.simulate_battery_life(use, threshold_time=0.998, is_conserve_energy_throughput=False)
    expected = 100 * (1 - cell.outputs["q"][-1])
    ours = live(soc, celsius, chemistry=chemistry).ageing.fade_percent
    assert ours == pytest.approx(expected, rel=0.1)
