"""Gauss's conformal sphere (Haentzschel II §10–13, Jordan §95).

B and L belong to the ellipsoid, b and l to the sphere; the index 0 marks the normal parallel.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..errors import LandesaufnahmeError
from ..translation import tr
from .arrays import Floats
from .ellipsoid import BESSEL, Ellipsoid, degrees


@dataclass(frozen=True)
class GaussSphere:
    """The sphere that fits `ellipsoid` best along its own normal latitude `b0` (degrees)."""

    ellipsoid: Ellipsoid = BESSEL
    b0: float = degrees(52, 40)

    def __post_init__(self) -> None:
        if not abs(self.b0) <= 90:
            raise LandesaufnahmeError(tr("The normal latitude must lie between −90° and 90°."))

    @classmethod
    def at_ellipsoid_latitude(cls, ellipsoid: Ellipsoid, B0: float) -> GaussSphere:
        """The sphere whose normal parallel lies at the latitude `B0` of the ellipsoid."""
        phi = math.radians(B0)
        alpha = math.sqrt(1 + ellipsoid.second_e2 * math.cos(phi) ** 4)
        return cls(ellipsoid, math.degrees(math.asin(math.sin(phi) / alpha)))

    @property
    def chi(self) -> float:
        """Gauss's auxiliary angle with sin χ = e."""
        return math.degrees(math.asin(self.ellipsoid.e))

    @property
    def zeta(self) -> float:
        """Gauss's auxiliary angle with sin(2ζ − χ) = e cos 2b₀."""
        turn = math.asin(self.ellipsoid.e * math.cos(2 * math.radians(self.b0)))
        return (self.chi + math.degrees(turn)) / 2

    @property
    def eta(self) -> float:
        """Gauss's auxiliary angle with tan η = sin ζ tan B₀."""
        tangent = math.sin(math.radians(self.zeta)) * math.tan(math.radians(self.B0))
        return math.degrees(math.atan(tangent))

    @property
    def theta(self) -> float:
        """Gauss's auxiliary angle with sin θ = e sin B₀."""
        return math.degrees(math.asin(self.ellipsoid.e * math.sin(math.radians(self.B0))))

    @cached_property
    def alpha(self) -> float:
        """α, the ratio of longitudes on the sphere to those on the ellipsoid."""
        return 1 / math.cos(math.radians(self.zeta))

    @cached_property
    def B0(self) -> float:
        """The normal latitude on the ellipsoid."""
        return math.degrees(math.asin(self.alpha * math.sin(math.radians(self.b0))))

    @cached_property
    def radius(self) -> float:
        """A, the ellipsoid's mean radius of curvature at B₀."""
        return float(self.ellipsoid.mean_radius(self.B0))

    @property
    def k(self) -> float:
        """The constant of integration: tan(45° − b/2) = k·tan^α(45° − ψ₁/2)."""
        return math.exp(-self._offset)

    @cached_property
    def _offset(self) -> float:
        psi = self.ellipsoid.isometric_latitude(math.tan(math.radians(self.B0)))
        return float(math.asinh(math.tan(math.radians(self.b0))) - self.alpha * psi)

    def isometric_latitude(self, tan_B: Floats) -> Floats:
        """The isometric latitude on the sphere, in radians."""
        return self.alpha * self.ellipsoid.isometric_latitude(tan_B) + self._offset

    def latitude_of_isometric(self, psi: Floats) -> Floats:
        """B, from the isometric latitude on the sphere."""
        return self.ellipsoid.latitude_of_isometric((psi - self._offset) * (1 / self.alpha))

    def sphere_latitude(self, B: Floats) -> Floats:
        """b from B."""
        return np.degrees(np.arctan(np.sinh(self.isometric_latitude(np.tan(np.radians(B))))))

    def ellipsoid_latitude(self, b: Floats) -> Floats:
        """B from b."""
        return self.latitude_of_isometric(np.arcsinh(np.tan(np.radians(b))))

    def scale(self, B: Floats) -> Floats:
        """m, a length on the sphere over its length on the ellipsoid."""
        phi = np.radians(B)
        cos_b = 1 / np.cosh(self.isometric_latitude(np.tan(phi)))
        return self.alpha * self.radius * cos_b / (self.ellipsoid.normal_radius(B) * np.cos(phi))
