"""Gauss-Krüger on DHDN in 3° zones, computed by PROJ."""

from __future__ import annotations

import threading
from dataclasses import dataclass, replace

import numpy as np

from ..choices import ZONES
from ..errors import CrsError
from ..geodesy.arrays import Distortion, Floats
from ..geodesy.ellipsoid import BESSEL
from ..translation import tr
from . import wkt
from .proj import Operation, required
from .system import System
from .units import METRE

_EPSG_ZONES = range(2, 6)  # EPSG:31466 to 31469
_ZONE_STEP = 1_000_000  # the zone is the leading digit of the Rechtswert
_MERIDIAN_Y = 500_000
_THREAD = threading.local()


@dataclass(frozen=True)
class GaussKruegerSystem(System):
    """Without a `zone`, each point takes that of its longitude, or of its leading digit."""

    zone: int | None = None

    @property
    def title(self) -> str:
        if self.zone is None:
            return tr(self.name)
        return tr("Gauss-Krüger, zone {zone}").format(zone=self.zone)

    @property
    def axes(self) -> tuple[str, str]:
        return tr("x (northing, Hochwert)"), tr("y (easting, Rechtswert)")

    def from_dhdn(self, latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
        zone = self.zone or np.rint(np.divide(longitude, 3))
        east, x = _transverse_mercator("")(np.subtract(longitude, 3 * zone), latitude)
        # Further out, the leading digit would name another zone.
        valid = np.isin(zone, ZONES) & ((np.abs(east) < _MERIDIAN_Y) | bool(self.zone))
        scale = np.where(valid, 1 / self.unit.metres, np.nan)
        return x * scale, (east + _MERIDIAN_Y + zone * _ZONE_STEP) * scale

    def to_dhdn(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        zone, east = self._split(y)
        north = np.multiply(x, self.unit.metres)
        north = np.where(np.abs(north) < BESSEL.meridian_arc(90), north, np.nan)
        longitude, latitude = _transverse_mercator("+inv")(east, north)
        return latitude, longitude + 3 * zone

    def distortion(self, x: Floats, y: Floats) -> Distortion:
        """From the image of a short piece of meridian: GDAL does not pass on PROJ's own factors."""
        latitude, longitude = self.to_dhdn(x, y)
        longitude = longitude - 3 * self._split(y)[0]
        half, project = 1e-3, _transverse_mercator("")
        east, north = np.subtract(
            project(longitude, latitude + half), project(longitude, latitude - half)
        )
        scale = np.hypot(east, north) / (BESSEL.meridian_radius(latitude) * np.radians(2 * half))
        return Distortion(np.degrees(np.arctan2(-east, north)) + 0.0, scale, scale)

    def leaves_its_digit(self, y: np.ndarray) -> bool:
        """Whether a Rechtswert of the set zone is so far out that it reads as another zone's."""
        return bool((np.abs(self._split(y)[1]) >= _MERIDIAN_Y).any())

    def for_layer_at(self, longitude: float) -> System:
        nearest = min(ZONES, key=lambda zone: abs(3 * zone - longitude))
        return replace(self, zone=self.zone or nearest)

    def crs(self) -> str:
        if self.zone is None:
            raise CrsError(tr("A Gauss-Krüger layer needs one zone; set ZONE."))
        if self.zone in _EPSG_ZONES and self.unit == METRE:
            return wkt.registered(31464 + self.zone)
        name = f"3-degree Gauss-Kruger zone {self.zone}"
        false_origin = 0, self.zone * _ZONE_STEP + _MERIDIAN_Y
        origin = 0, 3 * self.zone
        return wkt.projected(name, wkt.TRANSVERSE_MERCATOR, origin, false_origin, self.unit)

    def why_not_from_dhdn(self) -> str:
        return tr("The point lies outside the Gauss-Krüger zones 2 to 8 (4°30′ to 25°30′ E).")

    def _why_not_finite(self, x: float, y: float) -> str:
        if np.isfinite(self._split(y)[0]):
            return super()._why_not_finite(x, y)
        return tr(
            "The Rechtswert {y:.10g} does not begin with a zone digit from 2 to 8; "
            "if the digit was left off, set ZONE."
        ).format(y=y)

    def _split(self, y: Floats) -> tuple[Floats, Floats]:
        """The zone, and metres east of its meridian. With a set zone the digit may be left off."""
        y = np.multiply(y, self.unit.metres)
        digit = np.floor(y / _ZONE_STEP)
        zone: Floats = self.zone or np.where(np.isin(digit, ZONES), digit, np.nan)
        return zone, y - zone * (digit != 0) * _ZONE_STEP - _MERIDIAN_Y


def _transverse_mercator(direction: str) -> Operation:
    """About longitude 0; kept for each thread, because PROJ's objects cannot be shared."""
    operations = vars(_THREAD)
    if direction not in operations:
        steps = [
            f"+step {direction} +proj=unitconvert +xy_in=deg +xy_out=rad",
            f"+step {direction} +proj=tmerc +ellps=bessel",
        ]
        pipeline = " ".join(["+proj=pipeline", *(reversed(steps) if direction else steps)])
        operations[direction] = required(Operation.from_steps(pipeline))
    return operations[direction]
