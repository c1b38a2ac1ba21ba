"""Where a system or a series was used."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..geodesy.arrays import Floats

_KM_PER_DEGREE = 111.2


class Region(NamedTuple):
    """A box in degrees on DHDN, with longitudes from Greenwich."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def around(cls, latitude: float, longitude: float, north_km: float, east_km: float) -> Region:
        height = north_km / _KM_PER_DEGREE
        width = east_km / (_KM_PER_DEGREE * math.cos(math.radians(latitude)))
        return cls(longitude - width, latitude - height, longitude + width, latitude + height)

    def contains(self, latitude: Floats, longitude: Floats) -> Floats:
        latitude, longitude = np.asarray(latitude), np.asarray(longitude)
        return (
            (latitude >= self.south)
            & (latitude <= self.north)
            & (longitude >= self.west)
            & (longitude <= self.east)
        )

    def grown(self, margin: float) -> Region:
        return Region(
            self.west - margin, self.south - margin, self.east + margin, self.north + margin
        )


# The German Empire and the Polish lands that its surveys reached, with a margin.
EMPIRE = Region(4.5, 46.5, 24.5, 56.5)
