"""Haentzschel's series for arcs, zones, latitudes and Mercator's ordinate, cut off where he does.

They give the figures of the period; `ellipsoid`, `latitudes` and `double_projection` give the
exact ones. Roman numerals are the book's equations. n = (a − b)/(a + b).
"""

from __future__ import annotations

import math

import numpy as np

from .arrays import Floats
from .ellipsoid import Ellipsoid


def reduced_arc_coefficients(ellipsoid: Ellipsoid) -> tuple[float, float, float]:
    """α′, β′ and γ′ in metres (I §11)."""
    b, e2 = ellipsoid.b, ellipsoid.second_e2
    return b * (1 + e2 / 4 - 3 * e2**2 / 64), b * (e2 / 4 - e2**2 / 16) / 2, b * e2**2 / 256


def arc_by_reduced_latitude(ellipsoid: Ellipsoid, psi: Floats) -> Floats:
    """The meridian arc from the equator, in metres (I §11, I)."""
    alpha, beta, gamma = reduced_arc_coefficients(ellipsoid)
    psi = np.radians(psi)
    return alpha * psi - beta * np.sin(2 * psi) - gamma * np.sin(4 * psi)


def arc_coefficients(ellipsoid: Ellipsoid) -> tuple[float, float, float]:
    """α″, β″ and γ″ in metres (I §13)."""
    n = _third_flattening(ellipsoid)
    factor = ellipsoid.b**2 / ellipsoid.a * (1 + n) ** 3
    return (
        factor * (1 + 9 / 4 * n**2),
        factor * 3 / 2 * n * (1 + 15 / 8 * n**2),
        factor * 15 / 16 * n**2,
    )


def arc_by_latitude(ellipsoid: Ellipsoid, phi: Floats) -> Floats:
    """The meridian arc from the equator, in metres (I §13, II)."""
    alpha, beta, gamma = arc_coefficients(ellipsoid)
    phi = np.radians(phi)
    return alpha * phi - beta * np.sin(2 * phi) + gamma * np.sin(4 * phi)


def zone_by_reduced_latitude(ellipsoid: Ellipsoid, psi: Floats) -> Floats:
    """The zone from the equator, in m² (I §16, III)."""
    alpha, beta, gamma = reduced_arc_coefficients(ellipsoid)
    terms = alpha - beta, -(beta + 2 * gamma) / 3, -2 * gamma / 5
    return 2 * math.pi * ellipsoid.a * _odd_sines(terms, psi)


def grunert_coefficients(ellipsoid: Ellipsoid) -> tuple[float, float, float]:
    """a₁, a₂ and a₃ (I §17)."""
    n = _third_flattening(ellipsoid)
    return n * (n + 2) / 3, n**2 * (2 * n + 3) / 5, n**3 * (3 * n + 4) / 7


def grunert_zone(ellipsoid: Ellipsoid, phi: Floats) -> Floats:
    """The zone from the equator, in m² (I §17, IV). V to VIII are its differences."""
    a1, a2, a3 = grunert_coefficients(ellipsoid)
    return 2 * math.pi * ellipsoid.a * ellipsoid.b * _odd_sines((1, -a1, a2, -a3), phi)


def authalic_by_series(ellipsoid: Ellipsoid, phi: Floats) -> Floats:
    """ω (II §1, I)."""
    sine = grunert_zone(ellipsoid, phi) / grunert_zone(ellipsoid, 90)
    return np.degrees(np.arcsin(np.clip(sine, -1, 1)))


def lagrange_series(factor: Floats, y: Floats, terms: int = 4) -> Floats:
    """x with tan x = factor · tan y (II §6, VI)."""
    theta = (1 - factor) / (1 + factor)
    twice_y = 2 * np.radians(y)
    return y + np.degrees(sum((-theta) ** k / k * np.sin(k * twice_y) for k in range(1, terms + 1)))


def conformal_coefficients(ellipsoid: Ellipsoid) -> tuple[float, float]:
    """p₁ and p₂ in degrees (II §7, Va)."""
    e2 = ellipsoid.e2
    return math.degrees(e2 / 2 + 5 / 24 * e2**2), math.degrees(5 / 48 * e2**2)


def conformal_by_series(ellipsoid: Ellipsoid, phi: Floats) -> Floats:
    """ψ₁ (II §7, Vb)."""
    p1, p2 = conformal_coefficients(ellipsoid)
    return phi - p1 * np.sin(2 * np.radians(phi)) + p2 * np.sin(4 * np.radians(phi))


def from_conformal_by_iteration(ellipsoid: Ellipsoid, psi1: Floats, rounds: int) -> Floats:
    """B after so many rounds of Vc (II §12)."""
    B, tangent = np.radians(psi1), np.tan(np.radians(45 - np.divide(psi1, 2)))
    for _ in range(rounds):
        mu = np.arcsin(ellipsoid.e * np.sin(B))
        B = math.pi / 2 - 2 * np.arctan(tangent * np.tan(math.pi / 4 - mu / 2) ** ellipsoid.e)
    return np.degrees(B)


def mercator_ordinate(radius: float, arc: Floats) -> Floats:
    """y in the plane from the ordinate on the sphere, in metres (II §14, XIa; §15, XIV)."""
    u = np.divide(arc, radius)
    return radius * (u + u**3 / 6 + u**5 / 24 + 61 * u**7 / 5040)


def spherical_ordinate(radius: float, y: Floats) -> Floats:
    """The inverse of `mercator_ordinate` (II §15, XV)."""
    u = np.divide(y, radius)
    return radius * (u - u**3 / 6 + u**5 / 24 - 61 * u**7 / 5040)


def mercator_scale(radius: float, arc: Floats) -> Floats:
    """m from the ordinate on the sphere (II §14, XII)."""
    u = np.divide(arc, radius)
    return 1 + u**2 / 2 + 5 * u**4 / 24 + 61 * u**6 / 720


def mercator_log_scale(radius: float, y: Floats) -> Floats:
    """The common logarithm of m, from y in the plane (II §15, XVII)."""
    u = np.divide(y, radius)
    return (u**2 / 2 - u**4 / 12) / math.log(10)


def _third_flattening(ellipsoid: Ellipsoid) -> float:
    return ellipsoid.f / (2 - ellipsoid.f)


def _odd_sines(coefficients: tuple[float, ...], latitude: Floats) -> Floats:
    angle = np.radians(latitude)
    return sum(c * np.sin((2 * k + 1) * angle) for k, c in enumerate(coefficients))
