"""Electrode potentials against lithium metal, by the share of the electrode that holds lithium.

The fits are published ones. Those named by author and year are as in PyBaMM's parameter sets
(Afshar 2017 is in Prada2013). Those of About:Energy (2022) are from the BPX standard's example
files, lfp_18650_cell_BPX.json and nmc_pouch_cell_BPX.json.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from .traits import Traits

type Array = NDArray[np.float64]

exp: Callable[[Array], Array] = np.exp
tanh: Callable[[Array], Array] = np.tanh

STEP = 0.5  # graphite's last step is at LiC12
KNEE_V = 0.22  # above this graphite has no stages to blur
SHELF_V = 0.205  # the stage that gives LFP its shelf, which most fits smooth over
SHELF_WIDTH = 0.025
LOADED_BLUR = 0.08  # under a heavy current the electrode fills so unevenly that its step is gone
LFP_MIDDLE_V = 0.014  # lifts the LFP fits, which lie on large cells' discharge branch
# Both run past their ends, so that a cell that is pushed too far shows it.
ANODE_GRID = np.linspace(-0.01, 1.1, 2221)
CATHODE_GRID = np.linspace(-0.15, 1.02, 2341)


# Each graphite is given without its fall to plating, which is added to their mix.
def _graphite_ecker_2015(x: Array) -> Array:
    return (
        0.716502 * exp(-369.028 * x)
        + 0.12193 * exp(-35.6478 * (x - 0.0530947))
        - 0.0189193 * tanh(21.1967 * (x - 0.196176))
        - 0.0169644 * tanh(27.1365 * (x - 0.312832))
        - 0.0199313 * tanh(28.5697 * (x - 0.614221))
        + 0.140031
    )


def _graphite_about_energy(x: Array) -> Array:
    x = np.maximum(x, 0.0)  # its large terms cancel only where it was fitted
    return (
        52.9210878 * exp(-172.699386 * x)
        + 1209.56356 * tanh(67.2033948 * (x + 0.0244746396))
        + 0.0452430314 * tanh(-14.7542326 * (x - 0.162746053))
        + 0.0201708039 * tanh(-11.9900231 * (x - 0.54977344))
        + 49.9616805 * tanh(-61.1370883 * (x + 0.00469382558))
        + (20.18558 - 1179.63399)
    )


def _graphite_mohtat_2020(x: Array) -> Array:
    return (
        0.8 * exp(-75 * (x + 0.001))
        - 0.012 * tanh((x - 0.127) / 0.016)
        - 0.0118 * tanh((x - 0.155) / 0.016)
        - 0.0035 * tanh((x - 0.22) / 0.02)
        - 0.0095 * tanh((x - 0.19) / 0.013)
        - 0.0145 * tanh((x - 0.49) / 0.02)
        + (0.063 + 0.08)
    )


def _graphite_silicon_chen_2020(x: Array) -> Array:
    return (
        1.9793 * exp(-39.3631 * x)
        - 0.0909 * tanh(29.8538 * (x - 0.1234))
        - 0.04478 * tanh(14.9159 * (x - 0.2769))
        - 0.0205 * tanh(30.4444 * (x - 0.6103))
        + 0.2482
    )


def _plating_mohtat_2020(x: Array) -> Array:
    return -0.08 * (1 + tanh((x - 1.03) / 0.055))


# Each with the place of its step, so that a mix of them has one step and not several.
GRAPHITES = (
    (_graphite_ecker_2015, 0.614221),
    (_graphite_about_energy, 0.54977344),
    (_graphite_mohtat_2020, 0.49),
    (_graphite_silicon_chen_2020, 0.6103),
)


def _lfp_afshar_2017(y: Array, sharpness: float) -> Array:
    return 3.4077 - 0.020269 * y + 0.5 * exp(-150 * sharpness * y) - 0.9 * exp(-30 * (1 - y))


def _lfp_about_energy(y: Array, sharpness: float) -> Array:
    start = 0.0865  # its range begins here, where Afshar's begins at 0
    y = start + (1 - start) * y
    return (
        3.41285712
        - 0.0149721852 * y
        + 3.54866018e14 * exp(-395.729493 * (start + sharpness * (y - start)))
        - 1.45998465 * exp(-110.108622 * (1 - y))
    )


def _nmc111_about_energy(y: Array) -> Array:
    return (
        10.04892207
        - 3.04420906 * y
        - 0.65637536 * tanh(-4.02134095 * (y - 0.80063948))
        + 4.24678547 * tanh(12.17805062 * (y - 7.57659337))
        - 0.3757068 * tanh(59.33067782 * (y - 0.99784492))
    )


def _nmc532_mohtat_2020(y: Array) -> Array:
    """Past about 4.26 V a cell, this is carried on beyond what was fitted."""
    polynomial: Array = (
        4.3452 - 1.6518 * y + 1.6225 * y**2 - 2.0843 * y**3 + 3.5146 * y**4 - 2.2166 * y**5
    )
    return polynomial - 5.623e-5 * exp(109.451 * y - 100.006)


def _nmc811_chen_2020(y: Array) -> Array:
    return (
        4.4875
        - 0.809 * y
        - 0.0428 * tanh(18.5138 * (y - 0.5542))
        - 17.7326 * tanh(15.789 * (y - 0.3117))
        + 17.5842 * tanh(15.9308 * (y - 0.312))
    )


NMCS = {"nmc111": _nmc111_about_energy, "nmc532": _nmc532_mohtat_2020, "nmc811": _nmc811_chen_2020}


def cathode_v(traits: Traits) -> Array:
    """Return a home's cathode on `CATHODE_GRID`."""
    y = CATHODE_GRID
    if traits.is_lfp:
        first, second = (
            fit(y, traits.lfp_top_sharpness) for fit in (_lfp_afshar_2017, _lfp_about_energy)
        )
        volts = first + traits.lfp_mix * (second - first) + LFP_MIDDLE_V
    else:
        volts = NMCS[traits.chemistry](y)
    varied: Array = volts + traits.level_v + traits.tilt_v * (0.5 - y)
    return varied.clip(2.0, 5.0)


def anode_v(traits: Traits, blur: float) -> Array:
    """Return a home's graphite on `ANODE_GRID`, with its stages blurred by a share of it."""
    fits = [fit(ANODE_GRID * step / STEP) for fit, step in GRAPHITES]
    volts: Array = np.minimum(np.average(fits, axis=0, weights=traits.graphite_mix), 2.5)
    from_shelf = ANODE_GRID - np.interp(-SHELF_V, -volts, ANODE_GRID)
    stall = traits.shelf_flatness * from_shelf * exp(-0.5 * (from_shelf / SHELF_WIDTH) ** 2)
    volts = np.interp(ANODE_GRID - stall, ANODE_GRID, volts)
    stages = np.minimum(volts, KNEE_V)
    width = max(blur / (ANODE_GRID[1] - ANODE_GRID[0]), 0.1)
    reach = int(4 * width)
    kernel = exp(-0.5 * (np.arange(-reach, reach + 1) / width) ** 2)
    blurred = np.convolve(np.pad(stages, reach, "edge"), kernel / kernel.sum(), "valid")
    volts += blurred - stages
    return volts + _plating_mohtat_2020(ANODE_GRID)
