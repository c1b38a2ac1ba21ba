"""A rectangle in any CRS, seen from DHDN."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..errors import CrsError
from ..translation import tr
from .datum import DatumShift
from .pipeline import Pipeline
from .region import Region

_POINTS_A_SIDE = 256


class Extent(NamedTuple):
    """Eastings and northings in `crs`, which is a WKT, a PROJ string or `EPSG:n`."""

    west: float
    south: float
    east: float
    north: float
    crs: str

    def ring(self, within: Region, shift: DatumShift) -> tuple[np.ndarray, np.ndarray] | None:
        """Latitudes and longitudes round the rectangle; None if it lies far from `within`.

        The rectangle is first cut to the surroundings of `within`: a view of the whole world has
        edges that no transformation can follow.
        """
        if not np.isfinite(self[:4]).all():
            raise CrsError(tr("The extent has a coordinate that is not a number."))
        # Only a margin is wanted, so a shift of its own keeps this out of the report.
        rough = Pipeline(self.crs, "epsg-1776")
        if rough.geographic and min(abs(self.south), abs(self.north)) > 90:
            raise CrsError(rough.why_not(self.west, self.south))
        wide = within.grown(1)
        longitude, latitude = np.meshgrid(
            np.linspace(wide.west, wide.east, 33), np.linspace(wide.south, wide.north, 33)
        )
        east, north = rough.from_dhdn(latitude, longitude)
        seen = np.isfinite(east + north)
        if not seen.any():
            return None
        west, south = max(self.west, east[seen].min()), max(self.south, north[seen].min())
        east, north = min(self.east, east[seen].max()), min(self.north, north[seen].max())
        if west > east or south > north:
            return None
        corners = np.array([[west, east, east, west, west], [south, south, north, north, south]])
        along = np.linspace(0, 4, 4 * _POINTS_A_SIDE + 1)
        points = [np.interp(along, np.arange(5), values) for values in corners]
        pipeline = Pipeline(self.crs, shift)
        latitude, longitude = pipeline.to_dhdn(*points)
        lost = np.flatnonzero(np.isnan(latitude + longitude))
        if len(lost):
            raise CrsError(
                tr("The extent cannot be transformed. {reason}").format(
                    reason=pipeline.why_not(points[0][lost[0]], points[1][lost[0]])
                )
            )
        return latitude, longitude
