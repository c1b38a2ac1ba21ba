"""How a series cuts the land. Rows count southwards and columns eastwards, in whole sheets."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple, Union

import numpy as np

from ..geodesy.arrays import Floats
from ..geodesy.ellipsoid import BESSEL
from ..systems.projected import SoldnerSystem

# Minutes between the vertices of an outline. A chord of this length leaves its parallel by 6 cm at
# most, and every quadrant's corners fall on vertices.
_MERIDIAN_STEP, _PARALLEL_STEP = 1.5, 1.25
# A Flurkarte's edges are straight in its plane, and bend by less than 1 cm in this length.
_PLANE_STEP = 600.0


class Measures(NamedTuple):
    """A sheet on the ellipsoid: its area in m², and its edges in metres."""

    area: Floats
    north: Floats
    south: Floats
    side: Floats


@dataclass(frozen=True)
class GraticuleLattice:
    """Parallels and meridians on DHDN, in minutes of arc from the equator and from Greenwich."""

    north: float
    west: float
    height: float
    width: float

    def to_dhdn(self, row: Floats, column: Floats) -> tuple[Floats, Floats]:
        return (self.north - row * self.height) / 60, (self.west + column * self.width) / 60

    def from_dhdn(self, latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
        return (
            (self.north - np.multiply(latitude, 60)) / self.height,
            (np.multiply(longitude, 60) - self.west) / self.width,
        )

    def segments(self, size: float) -> tuple[int, int]:
        """Into how many pieces to cut the side and the top of a cell `size` sheets across."""
        return (
            math.ceil(size * self.height / _MERIDIAN_STEP),
            math.ceil(size * self.width / _PARALLEL_STEP),
        )

    def measures(self, row: Floats, column: Floats, size: float) -> Measures:
        north, south = self.to_dhdn(row, column)[0], self.to_dhdn(row + size, column)[0]
        span = size * self.width / 60
        return Measures(
            BESSEL.quadrangle_area(south, north, span),
            BESSEL.parallel_arc(north, span),
            BESSEL.parallel_arc(south, span),
            BESSEL.meridian_arc(north) - BESSEL.meridian_arc(south),
        )


@dataclass(frozen=True)
class SoldnerLattice:
    """Squares of `side` metres in a Soldner plane; cell 0, 0 lies south-east of the origin."""

    system: SoldnerSystem
    side: float

    def to_dhdn(self, row: Floats, column: Floats) -> tuple[Floats, Floats]:
        return self.system.to_dhdn(*self.system.from_metres(-row * self.side, column * self.side))

    def from_dhdn(self, latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
        north, east = self.system.to_metres(*self.system.from_dhdn(latitude, longitude))
        return -north / self.side, east / self.side

    def segments(self, size: float) -> tuple[int, int]:
        pieces = math.ceil(size * self.side / _PLANE_STEP)
        return pieces, pieces

    def measures(self, row: Floats, column: Floats, size: float) -> Measures:
        centre = -(row + size / 2) * self.side, (column + size / 2) * self.side
        distortion = self.system.distortion(*self.system.from_metres(*centre))
        top = size * self.side / distortion.scale_y
        side = size * self.side / distortion.scale_x
        return Measures(top * side, top, top, side)


Lattice = Union[GraticuleLattice, SoldnerLattice]
