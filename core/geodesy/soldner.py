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

from .arrays import Distortion, Floats, blockwise, latitude_tangent, polynomial
from .ellipsoid import BESSEL, Ellipsoid

_MAX_ITERATIONS = 12
# A step of ω below this (radians) leaves only micrometres to the next.
_SETTLED = 3e-8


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

    # The formulas below work in place where they can: that is a third of their time.

    def _epsilon(self, cos2_foot: np.ndarray) -> np.ndarray:
        second_e2 = self.ellipsoid.second_e2
        root = np.sqrt(polynomial(cos2_foot, 1 + second_e2, -second_e2))
        root += 1
        return 1 - 2 / root

    def _longitude_lag(self, epsilon: Floats, sigma: Floats, tan_sigma: Floats) -> np.ndarray:
        """(ω − λ) / cos β₁."""
        f = self.ellipsoid.f
        n = f / (2 - f)
        cos2_sigma = _cos2(tan_sigma)
        periodic = polynomial(cos2_sigma, 0.5, -0.5)
        periodic *= epsilon
        periodic += (1 - n) / 2
        for factor in (epsilon, tan_sigma, cos2_sigma):
            periodic *= factor
        lag = polynomial(epsilon, f, -f * (1 - n) / 2, -f * (2 + n) / 8)
        lag *= sigma - periodic
        return lag

    def _ordinate_radius(self, epsilon: np.ndarray) -> np.ndarray:
        """The mean of dy/dσ."""
        b = self.ellipsoid.b
        return polynomial(epsilon, b, b, 1.25 * b, 1.25 * b, 1.25 * b)

    def _geodesic(self, latitude: np.ndarray, longitude: np.ndarray) -> tuple[np.ndarray, ...]:
        """tan β₁, cos² β₁, ε, σ and tan σ of the ordinate through a point."""
        tan_beta = latitude_tangent(latitude)
        tan_beta *= 1 - self.ellipsoid.f
        lam = longitude - self.longitude
        lam *= math.pi / 180
        # dλ/dω = √(1 − e² cos² β), whose mean along the ordinate gives the first ω.
        cos2_beta = _cos2(tan_beta)
        mean_cos2 = polynomial(cos2_beta, -2 / 3, 2 / 3)
        mean_cos2 *= lam
        mean_cos2 *= lam
        mean_cos2 += 1
        mean_cos2 *= cos2_beta
        slope = np.sqrt(polynomial(mean_cos2, 1, -self.ellipsoid.e2))
        omega = lam / slope
        omega[np.abs(omega) >= math.pi / 2] = np.nan
        tan_foot, cos2_foot, cos_foot, tan_sigma = _great_circle(tan_beta, omega)
        for _ in range(_MAX_ITERATIONS):
            epsilon = self._epsilon(cos2_foot)
            step = self._longitude_lag(epsilon, np.arctan(tan_sigma), tan_sigma)
            step *= cos_foot
            step += lam
            step -= omega
            step /= slope
            omega += step
            tan_foot, cos2_foot, cos_foot, tan_sigma = _great_circle(tan_beta, omega)
            if not (np.abs(step) > _SETTLED).any():
                break
        return tan_foot, cos2_foot, epsilon, np.arctan(tan_sigma), tan_sigma

    def _forward(self, latitude: np.ndarray, longitude: np.ndarray) -> tuple[Floats, Floats]:
        tan_foot, cos2_foot, epsilon, sigma, tan_sigma = self._geodesic(latitude, longitude)
        x = self.ellipsoid.arc_at_reduced(np.arctan(tan_foot), tan_foot, cos2_foot)
        x -= self._origin_arc
        # τ = σ + sin σ cos σ · (ε + ε²(1/4 − cos² σ / 2) + ε³(…)), and y is τ times its radius.
        cos2_sigma = _cos2(tan_sigma)
        y = polynomial(cos2_sigma, -1 / 4, -2 / 3, 2 / 3)
        y *= epsilon
        y += polynomial(cos2_sigma, 1 / 4, -1 / 2)
        y *= epsilon
        y += 1
        for factor in (epsilon, tan_sigma, cos2_sigma):
            y *= factor
        y += sigma
        y *= self._ordinate_radius(epsilon)
        return x, y

    def _inverse(self, x: np.ndarray, y: np.ndarray) -> tuple[Floats, Floats]:
        tan_foot = np.tan(self.ellipsoid.reduced_at_arc(x + self._origin_arc))
        cos2_foot = _cos2(tan_foot)
        epsilon = self._epsilon(cos2_foot)
        tau = y / self._ordinate_radius(epsilon)
        tau[np.abs(tau) >= math.pi / 2] = np.nan
        tan_tau = np.tan(tau)
        cos2_tau = _cos2(tan_tau)
        second_order = polynomial(cos2_tau, -5 / 4, 5 / 2)
        third_order = polynomial(cos2_tau, -5 / 4, 29 / 3, -29 / 3)
        periodic = epsilon * (epsilon * (second_order + epsilon * third_order) - 1)
        sigma = tau + tan_tau * cos2_tau * periodic
        tan_sigma = np.tan(sigma)
        cos_foot = np.sqrt(cos2_foot)
        tan_omega = tan_sigma / cos_foot
        lam = np.arctan(tan_omega) - cos_foot * self._longitude_lag(epsilon, sigma, tan_sigma)
        tan_phi = tan_foot * np.sqrt(_cos2(tan_omega)) / (1 - self.ellipsoid.f)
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


def _cos2(tangent: np.ndarray) -> np.ndarray:
    secant2 = np.square(tangent)
    secant2 += 1
    return np.divide(1, secant2, out=secant2)


def _great_circle(tan_beta: np.ndarray, omega: np.ndarray) -> tuple[np.ndarray, ...]:
    """tan β₁, cos² β₁, cos β₁ and tan σ, by the right triangle of pole, foot point and point."""
    tan_sigma = np.tan(omega)
    tan_foot = np.square(tan_sigma)
    tan_foot += 1
    np.sqrt(tan_foot, out=tan_foot)
    tan_foot *= tan_beta
    cos2_foot = _cos2(tan_foot)
    cos_foot = np.sqrt(cos2_foot)
    tan_sigma *= cos_foot
    return tan_foot, cos2_foot, cos_foot, tan_sigma
