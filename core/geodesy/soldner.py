"""Soldner coordinates by their exact definition.

x is the meridian arc from the origin to the foot point, and y the length of the geodesic that
leaves the foot point at a right angle. That geodesic is a great circle on the auxiliary sphere of
reduced latitudes β, with its vertex at the foot point β₁. From there it has the arc σ and the
longitude ω. Its integrals are expanded in ε as in Karney, "Algorithms for geodesics" (2013),
so the error does not grow with y as that of the usual series in y does.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .arrays import Distortion, Floats, blockwise, latitude_tangent
from .ellipsoid import BESSEL, Ellipsoid

_MAX_ITERATIONS = 12
# A step of ω below this (radians) leaves less than a micrometre to the next.
_SETTLED = 3e-9


@dataclass(frozen=True)
class Soldner:
    """The system about an origin. x points north and y east."""

    latitude: float
    longitude: float
    ellipsoid: Ellipsoid = BESSEL

    def forward(self, latitude: Floats, longitude: Floats) -> tuple[Floats, ...]:
        """x and y in metres; NaN for a point 90° or more from the central meridian."""
        return blockwise(self._forward, latitude, longitude)

    def inverse(self, x: Floats, y: Floats) -> tuple[Floats, ...]:
        """Latitude and longitude; NaN where x lies beyond a pole, or y beyond the equator."""
        return blockwise(self._inverse, x, y)

    def distortion(self, latitude: Floats, longitude: Floats) -> Distortion:
        """Convergence and scales. Ordinates are true to length; abscissae grow with y."""
        return Distortion(*blockwise(self._distortion, latitude, longitude))

    @cached_property
    def _origin_arc(self) -> float:
        return float(self.ellipsoid.meridian_arc(self.latitude))

    def _epsilon(self, sin2_foot: Floats) -> Floats:
        root = np.sqrt(1 + self.ellipsoid.second_e2 * sin2_foot)
        return (root - 1) / (root + 1)

    def _longitude_lag(self, epsilon: Floats, sigma: Floats, tan_sigma: Floats) -> Floats:
        """(ω − λ) / cos β₁."""
        f = self.ellipsoid.f
        n = f / (2 - f)
        sine, cosine = _double_angle(tan_sigma)
        mean = f - epsilon * (f * (1 - n) / 2 + epsilon * (f * (2 + n) / 8 + epsilon * (f / 16)))
        periodic = (1 - n) / 4 + epsilon * (1 / 8 - cosine * ((2 - 3 * n) / 16))
        return mean * (sigma - epsilon * sine * periodic)

    def _ordinate_radius(self, epsilon: Floats) -> Floats:
        """The mean of dy/dσ."""
        b = self.ellipsoid.b
        return (b + (b / 4) * (epsilon * epsilon)) / (1 - epsilon)

    def _geodesic(self, latitude: np.ndarray, longitude: np.ndarray) -> tuple[Floats, ...]:
        """tan β₁, cos² β₁, ε, σ and tan σ of the ordinate through a point."""
        e2 = self.ellipsoid.e2
        tan_beta = (1 - self.ellipsoid.f) * latitude_tangent(latitude)
        tan2_beta = tan_beta * tan_beta
        cos2_beta = 1 / (1 + tan2_beta)
        lam = (longitude - self.longitude) * (math.pi / 180)
        # dλ/dω = √(1 − e² cos² β), whose mean along the ordinate gives the first ω.
        mean_cos2 = cos2_beta * (1 - (2 / 3) * (1 - cos2_beta) * (lam * lam))
        stretch = 1 / np.sqrt(1 - e2 * mean_cos2)
        omega = lam * stretch
        omega[np.abs(omega) >= math.pi / 2] = np.nan
        tan_omega = np.tan(omega)
        for _ in range(_MAX_ITERATIONS):
            sec2_omega = 1 + tan_omega * tan_omega
            cos2_foot = 1 / (1 + tan2_beta * sec2_omega)
            cos_foot = np.sqrt(cos2_foot)
            tan_sigma = cos_foot * tan_omega
            epsilon = self._epsilon(1 - cos2_foot)
            lag = self._longitude_lag(epsilon, np.arctan(tan_sigma), tan_sigma)
            step = (lam + cos_foot * lag - omega) * stretch
            omega += step
            tan_omega = np.tan(omega)
            if not (np.abs(step) > _SETTLED).any():
                break
        tan_foot = tan_beta * np.sqrt(1 + tan_omega * tan_omega)
        cos2_foot = 1 / (1 + tan_foot * tan_foot)
        tan_sigma = np.sqrt(cos2_foot) * tan_omega
        return tan_foot, cos2_foot, epsilon, np.arctan(tan_sigma), tan_sigma

    def _forward(self, latitude: np.ndarray, longitude: np.ndarray) -> tuple[Floats, Floats]:
        tan_foot, cos2_foot, epsilon, sigma, tan_sigma = self._geodesic(latitude, longitude)
        twice_cos2 = 2 * cos2_foot
        arc = self.ellipsoid.arc_at_reduced(
            np.arctan(tan_foot), tan_foot * twice_cos2, twice_cos2 - 1
        )
        sine, cosine = _double_angle(tan_sigma)
        third_order = epsilon * (cosine * cosine / 12 - 5 / 24)
        tau = sigma + epsilon * sine * (0.5 + epsilon * (third_order - cosine / 8))
        return arc - self._origin_arc, self._ordinate_radius(epsilon) * tau

    def _inverse(self, x: np.ndarray, y: np.ndarray) -> tuple[Floats, Floats]:
        tan_foot = np.tan(self.ellipsoid.reduced_at_arc(x + self._origin_arc))
        cos2_foot = 1 / (1 + tan_foot * tan_foot)
        epsilon = self._epsilon(1 - cos2_foot)
        tau = y / self._ordinate_radius(epsilon)
        tau[np.abs(tau) >= math.pi / 2] = np.nan
        sine, cosine = _double_angle(np.tan(tau))
        third_order = epsilon * (7 / 12 - (29 / 24) * (cosine * cosine))
        sigma = tau + epsilon * sine * (epsilon * (third_order + (5 / 8) * cosine) - 0.5)
        tan_sigma = np.tan(sigma)
        cos_foot = np.sqrt(cos2_foot)
        tan_omega = tan_sigma / cos_foot
        lam = np.arctan(tan_omega) - cos_foot * self._longitude_lag(epsilon, sigma, tan_sigma)
        tan_phi = tan_foot / ((1 - self.ellipsoid.f) * np.sqrt(1 + tan_omega * tan_omega))
        return np.arctan(tan_phi) * (180 / math.pi), lam * (180 / math.pi) + self.longitude

    def _distortion(self, latitude: np.ndarray, longitude: np.ndarray) -> tuple[Floats, ...]:
        tan_foot, cos2_foot, _, sigma, _ = self._geodesic(latitude, longitude)
        convergence = np.degrees(np.arctan(tan_foot * np.sin(sigma)))
        # Neighbouring ordinates close in on each other by the geodesic scale M₁₂ (Karney, eq. 39).
        k2 = self.ellipsoid.second_e2 * (1 - cos2_foot)
        nodes, weights = np.polynomial.legendre.leggauss(6)
        term = k2[:, None] * np.cos(np.outer(sigma, (nodes + 1) / 2)) ** 2
        integral = sigma * (term / np.sqrt(1 + term) * weights).sum(axis=1) / 2
        spacing = np.sqrt(1 + k2 * np.cos(sigma) ** 2) * np.cos(sigma) + np.sin(sigma) * integral
        return convergence, np.sqrt(1 + k2) / spacing, np.where(np.isnan(sigma), np.nan, 1.0)


def _double_angle(tangent: Floats) -> tuple[Floats, Floats]:
    twice_cos2 = 2 / (1 + tangent * tangent)
    return tangent * twice_cos2, twice_cos2 - 1
