"""The piece of ground that a scan shows, and the plane in which its edges were drawn straight.

A place on a sheet is a pair (across, down), from (0, 0) in the north-west to (1, 1) in the
south-east. Arrays of points hold their two coordinates in the last axis, the eastward one first.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..errors import CrsError, ScanError
from ..geodesy.ellipsoid import BESSEL
from ..sheets.lattice import SoldnerLattice
from ..sheets.series import Sheet
from ..systems.extent import Extent
from ..systems.pipeline import Pipeline
from ..systems.proj import Operation, required, spatial_reference
from ..systems.region import Region
from ..translation import tr

PointMap = Callable[[np.ndarray], np.ndarray]

CORNERS = np.array([(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)])
"""The places NW, NE, SE, SW."""

NO_DATUM = "+proj=longlat +ellps=GRS80 +no_defs"
"""Between this and another CRS, PROJ applies the projection and the prime meridian alone."""

_LARGEST_SPAN = 30  # degrees


@dataclass(frozen=True, eq=False)
class Frame:
    """`locate` turns places into longitude from Greenwich and latitude, on the frame's own datum.

    `shape` holds the corners in the sheet's plane, in metres. `bounds` is there if the frame was
    given by them, and `sheet` if it has a number.
    """

    locate: PointMap
    shape: np.ndarray
    on_dhdn: bool = True
    sheet: Sheet | None = None
    bounds: Extent | None = None

    @property
    def scale(self) -> int | None:
        return self.sheet.series.scale if self.sheet else None

    @property
    def centre(self) -> np.ndarray:
        return self.locate(np.array([0.5, 0.5]))


def bilinear(corners: np.ndarray, places: np.ndarray) -> np.ndarray:
    """Interpolate values at NW, NE, SE, SW. Along an edge, only its own two corners count."""
    across, down = places[..., :1], places[..., 1:]
    north = corners[0] + across * (corners[1] - corners[0])
    south = corners[3] + across * (corners[2] - corners[3])
    return north + down * (south - north)


def on_points(function: Callable[..., tuple], points: np.ndarray) -> np.ndarray:
    """Call a function of two coordinate arrays."""
    return np.stack(function(points[..., 0], points[..., 1]), axis=-1)


def corners_of(box: Extent | Region) -> np.ndarray:
    west, south, east, north = box[:4]
    return np.array([(west, north), (east, north), (east, south), (west, south)], float)


def sheet_frame(sheet: Sheet) -> Frame:
    lattice = sheet.series.lattice
    if not isinstance(lattice, SoldnerLattice):
        return replace(_facet(corners_of(sheet.bounds), BESSEL.e2, BESSEL.a), sheet=sheet)

    def locate(places: np.ndarray) -> np.ndarray:
        cells = (sheet.cell + places[..., ::-1]) / 2**sheet.depth
        return on_points(lattice.to_dhdn, cells)[..., ::-1]

    return Frame(locate, CORNERS * (1, -1) * lattice.side / 2**sheet.depth, sheet=sheet)


def bounds_frame(bounds: Extent, sheet: Sheet | None = None) -> Frame:
    """A frame along the graticule of a geographic CRS, or along the grid of a projected one."""
    reference = spatial_reference(bounds.crs)
    on_dhdn = Pipeline(bounds.crs, "epsg-1776").on_dhdn

    def to_degrees(points: np.ndarray) -> np.ndarray:
        # Made anew for each call, since a frame passes between threads.
        if on_dhdn:
            return on_points(Pipeline(bounds.crs, "epsg-1776").to_dhdn, points)[..., ::-1]
        crss = spatial_reference(bounds.crs), spatial_reference(NO_DATUM)
        return on_points(required(Operation.between(*crss, ballpark=True)), points)

    own = corners_of(bounds)
    degrees = to_degrees(own)
    if not (np.abs(degrees[:, 1]) < 90).all():
        raise CrsError(
            tr("BOUNDS is no place on earth in {crs}: check its CRS.").format(
                crs=reference.GetName()
            )
        )
    spans = (degrees[1, 0] - degrees[0, 0]) % 360, degrees[0, 1] - degrees[3, 1]
    if not all(0 < span <= _LARGEST_SPAN for span in spans):
        raise ScanError(
            tr(
                "BOUNDS must be the west, east, south and north edge of one sheet, "
                "at most {limit}° across."
            ).format(limit=_LARGEST_SPAN)
        )
    if reference.IsGeographic():
        a, b = reference.GetSemiMajor(), reference.GetSemiMinor()
        frame = _facet(degrees, 1 - (b / a) ** 2, a)
    else:
        shape = (own - own[0]) * reference.GetLinearUnits()
        frame = Frame(lambda places: to_degrees(bilinear(own, places)), shape)
    return replace(frame, on_dhdn=on_dhdn, sheet=sheet, bounds=bounds)


def unrounded(bounds: Extent) -> Extent:
    """Take 13.1667° for 13°10′, and likewise any half minute that is rounded to four decimals.

    QGIS's dialog rounds an extent so, which would move an edge by up to 4 m.
    """
    reference = spatial_reference(bounds.crs)
    if not (reference.IsGeographic() and np.isclose(reference.GetAngularUnits(), np.pi / 180)):
        return bounds
    given = np.array(bounds[:4], float)
    exact = np.round(given * 120) / 120
    is_rounded = np.abs(np.round(exact, 4) - given) < 1e-9
    west, south, east, north = np.where(is_rounded, exact, given).tolist()
    return Extent(west, south, east, north, bounds.crs)


def _facet(degrees: np.ndarray, e2: float, a: float) -> Frame:
    """The polyhedral projection: the plane through the four corners, seen from the earth's centre.

    A straight edge then depends on its two ends alone, so neighbours have it in common.
    """
    west = degrees[0, 0]
    longitude, latitude = np.radians(degrees - (west, 0)).T
    radius = a / np.sqrt(1 - e2 * np.sin(latitude) ** 2)
    parallel, height = radius * np.cos(latitude), radius * (1 - e2) * np.sin(latitude)
    space = np.column_stack((parallel * np.cos(longitude), parallel * np.sin(longitude), height))

    def locate(places: np.ndarray) -> np.ndarray:
        x, y, z = np.moveaxis(bilinear(space, places), -1, 0)
        angles = np.arctan2(y, x), np.arctan2(z, (1 - e2) * np.hypot(x, y))
        return np.degrees(np.stack(angles, axis=-1)) + np.array([west, 0])

    axes = np.array([space[1] - space[0], space[0] + space[1] - space[2] - space[3]])
    axes /= np.linalg.norm(axes, axis=1, keepdims=True)
    return Frame(locate, (space - space.mean(axis=0)) @ axes.T)
