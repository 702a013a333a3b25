"""How much of a signal is lost between two antennas, in dB.

Distances are metres along the ground, and `lg` is the logarithm to base 10.
"""

import numpy as np

from sumo_evcc.core.arrays import Floats
from sumo_evcc.scenario.sections.radio import RadioSettings

LIGHT_METRES_PER_SECOND = 299_792_458.0
GROUND_PERMITTIVITY = 1.02  # relative; Sommer, Joerer and Dressler fitted it to roads
NEAREST_METRES = 1.0  # the formulas hold in the far field, so a shorter distance counts as this

# The distances at which `farthest` looks first. They are close enough to see each dip of two-ray.
_TRIED_METRES = np.append(0, np.geomspace(0.01, 1e7, 20_000))


def in_the_open(radio: RadioSettings, distance: Floats) -> Floats:
    """The loss with nothing between the antennas.

    With d the straight distance between them, λ the wavelength and f the frequency in GHz:

    - free-space: 20 lg(4π/λ) + 10 α lg d, which for α = 2 is Friis' formula.
    - 3gpp-urban: 38.77 + 16.7 lg d + 18.2 lg f (3GPP TR 37.885).
    - 3gpp-highway: 32.4 + 20 lg d + 20 lg f (the same).
    - two-ray: see `_two_ray`.
    """
    if radio.model == "two-ray":
        return _two_ray(radio, np.maximum(distance, NEAREST_METRES))
    lg_d, lg_f = _lg_between_antennas(radio, distance), np.log10(radio.frequency)
    if radio.model == "3gpp-urban":
        return 38.77 + 16.7 * lg_d + 18.2 * lg_f
    if radio.model == "3gpp-highway":
        return 32.4 + 20 * lg_d + 20 * lg_f
    return 20 * np.log10(4 * np.pi / _wavelength(radio)) + 10 * radio.exponent * lg_d


def behind_buildings(
    radio: RadioSettings, distance: Floats, walls: Floats | float, indoors: Floats | float
) -> Floats:
    """The loss on a line that crosses `walls` walls and runs `indoors` metres inside buildings.

    The 3GPP models take 36.85 + 30 lg d + 18.9 lg f, however many walls there are. The others add
    a loss for each wall and each metre to that in the open (Sommer, Eckhoff, German and Dressler).
    """
    if radio.is_3gpp:
        return 36.85 + 30 * _lg_between_antennas(radio, distance) + 18.9 * np.log10(radio.frequency)
    return in_the_open(radio, distance) + (radio.wall_loss * walls + radio.indoor_loss * indoors)


def farthest(radio: RadioSettings, budget: Floats, *, blocked: bool = False) -> Floats:
    """The greatest distance at which the loss is within each budget in dB, or 0 if there is none.

    With `blocked`, the loss is that behind a building whose walls and rooms take nothing away.
    """

    def loss(distance: Floats) -> Floats:
        return behind_buildings(radio, distance, 0, 0) if blocked else in_the_open(radio, distance)

    least_from_here_on = np.minimum.accumulate(loss(_TRIED_METRES)[::-1])[::-1]
    beyond = least_from_here_on.searchsorted(budget, "right").clip(1, len(_TRIED_METRES) - 1)
    near, far = _TRIED_METRES[beyond - 1], _TRIED_METRES[beyond]
    for _ in range(36):
        middle = (near + far) / 2
        reached = loss(middle) <= budget
        near, far = np.where(reached, middle, near), np.where(reached, far, middle)
    return near


def _two_ray(radio: RadioSettings, distance: Floats) -> Floats:
    """The direct ray and the one that the ground reflects (Sommer, Joerer and Dressler).

    The loss is -10 lg[(λ/4πd)² |1 + Γ exp(iφ)|²], where Γ is the ground's reflection coefficient
    and φ the difference in phase between the two rays.
    """
    heights = radio.rsu_height + radio.vehicle_height
    direct = np.sqrt(distance * distance + (radio.rsu_height - radio.vehicle_height) ** 2)
    reflected = np.sqrt(distance * distance + heights**2)
    # This is `reflected - direct`, in a form that keeps its digits at long distances.
    detour = 4 * radio.rsu_height * radio.vehicle_height / (reflected + direct)
    phase = 2 * np.pi / _wavelength(radio) * detour
    sine, cosine = heights / reflected, distance / reflected
    root = np.sqrt(GROUND_PERMITTIVITY - cosine * cosine)
    reflection = (sine - root) / (sine + root)
    gain = (1 + reflection) ** 2 - 4 * reflection * np.sin(phase / 2) ** 2
    return 10 * np.log10((4 * np.pi * distance / _wavelength(radio)) ** 2 / gain)


def _lg_between_antennas(radio: RadioSettings, distance: Floats) -> Floats:
    squared = distance * distance + (radio.rsu_height - radio.vehicle_height) ** 2
    return np.log10(np.maximum(squared, NEAREST_METRES**2)) / 2


def _wavelength(radio: RadioSettings) -> float:
    return LIGHT_METRES_PER_SECOND / (radio.frequency * 1e9)
