"""The direct and the inverse problem, exactly or by the mid-latitude formulas, ready to draw."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..choices import EXACT
from ..geodesy import mid_latitude
from ..geodesy.arrays import Floats
from ..geodesy.ellipsoid import Ellipsoid
from ..geodesy.mid_latitude import Line
from ..geodesy.vertical_sections import chord
from . import geodesics
from .datum import DatumShift, Note
from .pipeline import Pipeline

# A line is too long for the series once they miss by this (metres). At 50° that takes 260 km.
TOO_LONG = 0.01

# Over this length (metres) a geodesic leaves a straight line on a map of Germany by a decimetre.
_SEGMENT = 2000.0
_MOST_SEGMENTS = 1000


class Solution(NamedTuple):
    line: Line  # by the chosen method; NaN where it fails
    paths: list[np.ndarray]  # latitudes and longitudes along the geodesic between each line's ends
    off_exact: np.ndarray  # metres by which the series' figures miss the exact end


def solve_inverse(ellipsoid: Ellipsoid, method: str, *ends: np.ndarray) -> Solution:
    """`ends` are the latitudes and longitudes of the starts, and then of the ends."""
    azimuth, distance = geodesics.inverse(ellipsoid, *ends)
    segments = _segments(distance)
    exact, paths = geodesics.direct(ellipsoid, ends[0], ends[1], azimuth, distance, segments)
    if method == EXACT:
        return Solution(exact._replace(latitude2=ends[2], longitude2=ends[3]), paths, 0 * distance)
    with np.errstate(all="ignore"):
        line = mid_latitude.inverse(ellipsoid, *ends)
        # Neighbouring geodesics spread as great circles do.
        spread = ellipsoid.a * np.sin(distance / ellipsoid.a)
        sideways = 2 * spread * np.sin(np.radians(line.azimuth1 - azimuth) / 2)
    return Solution(line, paths, np.hypot(line.distance - distance, sideways))


def solve_direct(
    ellipsoid: Ellipsoid,
    method: str,
    latitude: np.ndarray,
    longitude: np.ndarray,
    azimuth: np.ndarray,
    distance: np.ndarray,
) -> Solution:
    if method == EXACT:
        segments = _segments(distance)
        line, paths = geodesics.direct(ellipsoid, latitude, longitude, azimuth, distance, segments)
        return Solution(line, paths, 0 * distance)
    exact, _ = geodesics.direct(ellipsoid, latitude, longitude, azimuth, distance)
    line = mid_latitude.direct(ellipsoid, latitude, longitude, azimuth, distance)
    off = chord(ellipsoid, exact.latitude2, line.latitude2, line.longitude2 - exact.longitude2)
    return Solution(line, solve_inverse(ellipsoid, EXACT, *line[:4]).paths, off)


def _segments(distance: np.ndarray) -> np.ndarray:
    return np.clip(np.ceil(np.nan_to_num(distance) / _SEGMENT), 1, _MOST_SEGMENTS).astype(int)


class Graticule:
    """Between a CRS and latitudes and longitudes on DHDN, or else on ETRS89 (for WGS 84 too).

    With `on_dhdn` None, that is the datum which the CRS has, or is nearest to.
    """

    def __init__(self, crs: str, shift: DatumShift, on_dhdn: bool | None) -> None:
        # Without a shift, a pipeline stops at its CRS's side of it.
        self.pipeline = Pipeline(crs, shift if on_dhdn else _NoShift(shift.choice))
        self.on_dhdn = self.pipeline.on_dhdn if on_dhdn is None else on_dhdn
        self._shift = shift if self.pipeline.on_dhdn and not self.on_dhdn else None

    def to_geographic(self, easting: Floats, northing: Floats) -> tuple[Floats, Floats]:
        place = self.pipeline.to_dhdn(easting, northing)
        return self._shift.to_etrs89(*place) if self._shift else place

    def from_geographic(self, latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
        place = self._shift.to_dhdn(latitude, longitude) if self._shift else (latitude, longitude)
        return self.pipeline.from_dhdn(*place)

    def notes(self) -> list[Note]:
        if self._shift:
            return [*self._shift.notes(), *(n for n in self.pipeline.notes() if n.warning)]
        return self.pipeline.notes()


class _NoShift(DatumShift):
    def to_etrs89(self, latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
        return latitude, longitude

    to_dhdn = to_etrs89
