"""The conformal double projection (Haentzschel II §14–16).

The ellipsoid is mapped onto the Gauss sphere, and the sphere by a transverse Mercator projection
onto the plane. x points north from the normal parallel, y east from the central meridian.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from .arrays import Distortion, Floats, blockwise, latitude_tangent
from .ellipsoid import FERRO
from .gauss_sphere import GaussSphere


@dataclass(frozen=True)
class DoubleProjection:
    """Without arguments, that of the Prussian survey. Longitudes count from Greenwich."""

    sphere: GaussSphere = field(default_factory=GaussSphere)
    central_meridian: float = 31 - FERRO

    def forward(self, latitude: Floats, longitude: Floats) -> tuple[Floats, ...]:
        """x and y in metres."""
        return blockwise(self._forward, latitude, longitude)

    def inverse(self, x: Floats, y: Floats) -> tuple[Floats, ...]:
        """Latitude and longitude; NaN where x lies beyond a pole."""
        return blockwise(self._inverse, x, y)

    def on_sphere(self, latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
        """b, and l from the central meridian."""
        difference = np.subtract(longitude, self.central_meridian)
        return self.sphere.sphere_latitude(latitude), self.sphere.alpha * difference

    def distortion(self, latitude: Floats, longitude: Floats) -> Distortion:
        """Convergence, and the scale of both steps together: the same in all directions."""
        return Distortion(*blockwise(self._distortion, latitude, longitude))

    def _tangents(self, latitude: np.ndarray, longitude: np.ndarray) -> tuple[Floats, Floats]:
        """tan b and tan(l/2): one tangent is cheaper than a sine and a cosine."""
        tan_b = np.sinh(self.sphere.isometric_latitude(latitude_tangent(latitude)))
        half_l = (longitude - self.central_meridian) * (self.sphere.alpha * math.pi / 360)
        return tan_b, np.tan(half_l)

    def _forward(self, latitude: np.ndarray, longitude: np.ndarray) -> tuple[Floats, Floats]:
        tan_b, tan_half_l = self._tangents(latitude, longitude)
        twice_cos2 = 2 / (1 + tan_half_l * tan_half_l)
        foot_point = np.arctan2(tan_b, twice_cos2 - 1)
        sin_ordinate = tan_half_l * twice_cos2 / np.sqrt(1 + tan_b * tan_b)
        radius = self.sphere.radius
        x = radius * (foot_point - math.radians(self.sphere.b0))
        return x, radius * np.arctanh(sin_ordinate)

    def _inverse(self, x: np.ndarray, y: np.ndarray) -> tuple[Floats, Floats]:
        sphere = self.sphere
        tan_foot = latitude_tangent(x * (180 / math.pi / sphere.radius) + sphere.b0)
        tan_l = np.sinh(y * (1 / sphere.radius)) * np.sqrt(1 + tan_foot * tan_foot)
        tan_b = tan_foot / np.sqrt(1 + tan_l * tan_l)
        longitude = np.arctan(tan_l) * (180 / math.pi / sphere.alpha) + self.central_meridian
        return sphere.latitude_of_isometric(np.arcsinh(tan_b)), longitude

    def _distortion(self, latitude: np.ndarray, longitude: np.ndarray) -> tuple[Floats, ...]:
        tan_b, tan_half_l = self._tangents(latitude, longitude)
        b, sphere_longitude = np.arctan(tan_b), 2 * np.arctan(tan_half_l)
        convergence = np.arctan2(np.sin(b) * np.sin(sphere_longitude), np.cos(sphere_longitude))
        sin_ordinate = np.cos(b) * np.sin(sphere_longitude)
        scale = self.sphere.scale(latitude) / np.sqrt(1 - sin_ordinate**2)
        return np.degrees(convergence), scale, scale
