"""From a system's coordinates to a place: exactly, or by a formula of the period."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geodesy.arrays import Floats
from .system import System

EXACT = "exact"
METHODS = (EXACT,)


class Located(NamedTuple):
    latitude: Floats  # on DHDN
    longitude: Floats  # on DHDN, from Greenwich
    survey_latitude: Floats
    survey_longitude: Floats  # from Ferro
    convergence: Floats
    off_exact: Floats  # metres


def locate(system: System, x: Floats, y: Floats, method: str = EXACT) -> Located:
    return Located(
        *system.to_dhdn(x, y),
        *system.survey_geographic(x, y),
        system.distortion(x, y).convergence,
        np.zeros(np.shape(x)),
    )
