"""Open-circuit curves of the makes that a chemistry's family is built from, in volts per cell."""

from ..spec import Chemistry

SOC_PERCENT = (0, 1, 2, 4, 6, 8, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 95, 100)

# fmt: off
# Computed from electrode potentials in PyBaMM's parameter sets, from 2.7 to 4.2 V.
_NMC532 = (  # Mohtat et al. 2020, doi:10.1149/1945-7111/aba5d1
    2.7, 3.074, 3.264, 3.425, 3.478, 3.499, 3.51, 3.538, 3.584, 3.62, 3.639, 3.671, 3.715, 3.796,
    3.879, 3.97, 4.077, 4.136, 4.2)
_NMC532_OTHER_GRAPHITE = (  # that cathode against the graphite of Ecker et al. 2015
    2.7, 2.981, 3.111, 3.281, 3.385, 3.45, 3.492, 3.545, 3.571, 3.596, 3.626, 3.681, 3.754, 3.817,
    3.887, 3.969, 4.084, 4.145, 4.2)
_NMC811_GRAPHITE = (  # the cathode of Chen et al. 2020 against Mohtat's graphite
    2.7, 3.063, 3.249, 3.413, 3.469, 3.492, 3.505, 3.535, 3.588, 3.636, 3.669, 3.733, 3.816, 3.889,
    3.98, 4.062, 4.1, 4.13, 4.2)
_NICKEL_COBALT = (  # Ecker et al. 2015, doi:10.1149/2.0551509jes
    2.7, 2.94, 3.075, 3.253, 3.357, 3.422, 3.464, 3.531, 3.591, 3.66, 3.711, 3.771, 3.788, 3.816,
    3.883, 3.987, 4.079, 4.135, 4.2)
_NCA_GRAPHITE = (  # Kim et al. 2011, doi:10.1149/1.3597614
    2.7, 3.013, 3.118, 3.182, 3.204, 3.223, 3.247, 3.31, 3.372, 3.433, 3.492, 3.598, 3.685, 3.768,
    3.874, 3.98, 4.08, 4.135, 4.2)
_LCO_GRAPHITE = (  # Ai et al. 2020, doi:10.1149/2.0122001JES
    2.7, 3.083, 3.231, 3.414, 3.535, 3.599, 3.623, 3.656, 3.69, 3.714, 3.731, 3.758, 3.786, 3.829,
    3.901, 3.988, 4.084, 4.136, 4.2)

# Measured at C/20 to C/32, to each datasheet's cut-off.
# The first three have silicon in the anode, hence their long tails.
_LG_M50T = (  # Sunil, Piecewise-Battery-OCV
    2.52, 2.831, 2.965, 3.114, 3.198, 3.253, 3.304, 3.401, 3.475, 3.52, 3.576, 3.644, 3.717, 3.817,
    3.92, 4.018, 4.092, 4.116, 4.194)
_SAMSUNG_40T = (  # likewise
    2.5, 2.886, 3.002, 3.145, 3.23, 3.301, 3.355, 3.436, 3.482, 3.542, 3.59, 3.655, 3.738, 3.842,
    3.923, 4.031, 4.085, 4.108, 4.2)
_LG_HG2 = (  # Kollmeyer et al., McMaster 2020
    2.8, 2.906, 2.978, 3.078, 3.147, 3.211, 3.274, 3.396, 3.469, 3.502, 3.565, 3.643, 3.721, 3.816,
    3.918, 4.015, 4.078, 4.101, 4.176)
_PANASONIC_PF = (  # Kollmeyer, Wisconsin-Madison 2018
    2.5, 2.94, 3.076, 3.223, 3.278, 3.307, 3.331, 3.402, 3.461, 3.509, 3.544, 3.602, 3.665, 3.77,
    3.86, 3.946, 4.053, 4.094, 4.17)
_PANASONIC_BD = (  # Raj, Oxford 2020
    2.5, 2.878, 3.026, 3.193, 3.253, 3.282, 3.305, 3.378, 3.444, 3.495, 3.531, 3.586, 3.647, 3.757,
    3.849, 3.934, 4.044, 4.088, 4.171)
_NMC111_POUCH = (  # About:Energy 2022
    2.7, 3.017, 3.154, 3.311, 3.408, 3.456, 3.473, 3.498, 3.536, 3.568, 3.593, 3.632, 3.671,
    3.73, 3.831, 3.946, 4.06, 4.12, 4.194)

# Besides its profile's own curve.
OTHER_MAKES = {
    Chemistry.NMC: (
        _NMC532, _NMC532_OTHER_GRAPHITE, _NMC811_GRAPHITE, _NICKEL_COBALT, _LG_M50T, _SAMSUNG_40T,
        _LG_HG2, _NMC111_POUCH,
    ),
    Chemistry.NCA: (_NCA_GRAPHITE, _PANASONIC_PF, _PANASONIC_BD, _LG_M50T),
    Chemistry.LCO: (_LCO_GRAPHITE, _NICKEL_COBALT),
}

# LFP's cathode is flat, so its curve is the graphite's: (% of the graphite's usual swing, volts)
# after a discharge. The mean, taken along the charge axis so that the step stays sharp, of A123
# (Plett; CALCE), Lithium Werks (Sunil), Sony US26650 (Naumann 2018) and Prada et al. 2013.
LFP_GRAPHITE = (
    (0, 2.5), (1.2, 2.788), (4, 2.988), (6.5, 3.088), (9, 3.158), (11.5, 3.188), (16, 3.203),
    (19.3, 3.218), (23.3, 3.233), (27.7, 3.248), (32.5, 3.263), (37.5, 3.276), (42, 3.283),
    (52, 3.288), (62.5, 3.292), (68.5, 3.3), (72, 3.309), (75, 3.318), (78, 3.323), (85, 3.327),
    (100, 3.33), (200, 3.34),
)
# fmt: on
