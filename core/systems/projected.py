"""The double projection and the Soldner systems, with their axes, units and ties to DHDN."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..geodesy.arrays import Distortion, Floats
from ..geodesy.double_projection import DoubleProjection
from ..geodesy.ellipsoid import FERRO
from ..geodesy.soldner import Soldner
from ..translation import tr
from . import wkt
from .datum import Note
from .refinement import Refinement
from .system import System
from .units import METRE


@dataclass(frozen=True)
class DoubleProjectionSystem(System):
    projection: DoubleProjection = field(default_factory=DoubleProjection)

    def from_dhdn(self, latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
        x, y = self.projection.forward(latitude, longitude)
        return x / self.unit.metres, y / self.unit.metres

    def to_dhdn(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        metres = self.unit.metres
        latitude, longitude = self.projection.inverse(
            np.multiply(x, metres), np.multiply(y, metres)
        )
        # An infinite ordinate would otherwise end on the equator.
        return latitude + np.where(np.isfinite(y), 0, np.nan), longitude

    def distortion(self, x: Floats, y: Floats) -> Distortion:
        return self.projection.distortion(*self.to_dhdn(x, y))

    def crs(self) -> str:
        origin = self.projection.sphere.B0, self.projection.central_meridian
        return wkt.projected(self.name, wkt.DOUBLE_PROJECTION, origin, (0, 0), self.unit)


@dataclass(frozen=True)
class SoldnerSystem(System):
    """`projection` lays the survey's plane on DHDN."""

    projection: Soldner = field(default_factory=lambda: Soldner(0, 0))
    signs: tuple[int, int] = (1, 1)  # −1 where x points south, and where y points west
    false_origin: tuple[float, float] = (0.0, 0.0)  # metres north and east
    epsg: int | None = None
    tie: str = ""  # how well the plane is tied to DHDN, if it was not computed on it
    own_origin: Soldner | None = None  # the survey's origin and ellipsoid, where they are not DHDN
    sphere_radius: float | None = None  # of the sphere on which the survey reduced its sides
    refinement: Refinement | None = None

    @property
    def axes(self) -> tuple[str, str]:
        return (
            tr("x (north)") if self.signs[0] > 0 else tr("x (south)"),
            tr("y (east)") if self.signs[1] > 0 else tr("y (west)"),
        )

    @property
    def survey(self) -> Soldner:
        """The projection that gives the survey's own latitudes and longitudes."""
        return self.own_origin or self.projection

    def to_metres(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Metres north and east of the origin."""
        return (
            np.multiply(x, self.signs[0] * self.unit.metres) - self.false_origin[0],
            np.multiply(y, self.signs[1] * self.unit.metres) - self.false_origin[1],
        )

    def from_metres(self, north: Floats, east: Floats) -> tuple[Floats, Floats]:
        return (
            (north + self.false_origin[0]) / (self.signs[0] * self.unit.metres),
            (east + self.false_origin[1]) / (self.signs[1] * self.unit.metres),
        )

    def from_dhdn(self, latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
        north, east = self.projection.forward(latitude, longitude)
        if self.refinement:
            north, east = self.refinement.undo(north, east)
        return self.from_metres(north, east)

    def to_dhdn(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        north, east = self.to_metres(x, y)
        if self.refinement:
            north, east = self.refinement.apply(north, east)
        latitude, longitude = self.projection.inverse(north, east)
        return latitude, longitude

    def survey_geographic(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        latitude, longitude = self.survey.inverse(*self.to_metres(x, y))
        return latitude, longitude + FERRO

    def distortion(self, x: Floats, y: Floats) -> Distortion:
        north, east = self.to_metres(x, y)
        distortion = self.survey.distortion(*self.survey.inverse(north, east))
        if self.sphere_radius:
            return distortion._replace(
                scale_x=distortion.scale_y / np.cos(east / self.sphere_radius)
            )
        return distortion

    def to_geometry(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        return np.multiply(y, self.signs[1]), np.multiply(x, self.signs[0])

    def from_geometry(self, easting: Floats, northing: Floats) -> tuple[Floats, Floats]:
        return np.multiply(northing, self.signs[0]), np.multiply(easting, self.signs[1])

    def crs(self) -> str:
        """A refinement's shift becomes the false origin; no CRS can hold its rotation."""
        if self.epsg and self.unit == METRE and not self.refinement:
            return wkt.registered(self.epsg)
        shift = self.refinement or Refinement()
        false_origin = self.false_origin[0] - shift.north, self.false_origin[1] - shift.east
        origin = self.projection.latitude, self.projection.longitude
        return wkt.projected(self.name, wkt.SOLDNER, origin, false_origin, self.unit)

    def notes(self) -> list[Note]:
        if self.refinement:
            text = tr(
                "{system} is refined by {north:.2f} m north, {east:.2f} m east and {rotation:.2f}″ "
                "clockwise, and is as accurate as the control points behind that."
            )
            return [Note(text.format(system=self.title, **self.refinement._asdict()))]
        return [Note(tr(self.tie), True)] if self.tie else []
