"""From Soldner's x and y to latitude, longitude and convergence by the formulas of the period.

Jordan §78, and Bohnenberger's formulas in §123 of the account of the Württemberg survey.
x points north and y east, in metres. Longitudes count from the meridian that the origin's does.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .arrays import Floats
from .ellipsoid import WUERTTEMBERG_FOOT
from .soldner import Soldner

_RHO = math.degrees(3600)  # seconds in a radian


class Position(NamedTuple):
    latitude: Floats
    longitude: Floats
    convergence: Floats


class Coefficients(NamedTuple):
    """Bohnenberger's constants: they give seconds from coordinates in a unit of `unit` metres."""

    a: float
    b: float
    c: float
    d: float
    e: float
    f: float
    g: float
    h: float
    i: float
    k: float
    l: float  # noqa: E741
    m: float
    unit: float


# As printed for Tübingen. log l is that of the worked examples; the list transposes two digits.
PRINTED = Coefficients(
    a=10 ** (8.1449420 - 10),
    b=10 ** (3.0845010 - 20),
    c=10 ** (0.8500158 - 10),
    d=10 ** (3.7049215 - 20),
    e=10 ** (7.9672850 - 10),
    f=10 ** (3.3325781 - 20),
    g=10 ** (0.3713348 - 10),
    h=10 ** (8.2990306 - 20),
    i=10 ** (8.0195098 - 10),
    k=10 ** (3.1023682 - 20),
    l=10 ** (0.9759869 - 10),
    m=10 ** (3.6870543 - 20),
    unit=WUERTTEMBERG_FOOT,
)


def jordan(origin: Soldner, x: Floats, y: Floats) -> Position:
    """Jordan §78, (2) to (4): series in y at the foot point's latitude φ₁."""
    ellipsoid = origin.ellipsoid
    foot = ellipsoid.latitude_of_arc(ellipsoid.meridian_arc(origin.latitude) + x)
    t, cosine = np.tan(np.radians(foot)), np.cos(np.radians(foot))
    t2, eta2 = t * t, ellipsoid.second_e2 * cosine**2
    v = y / ellipsoid.normal_radius(foot)
    v2 = v * v
    phi = (1 + eta2) * t * v2 * (v2 * (1 + 3 * t2) / 24 - 1 / 2)
    lam = v / cosine * (1 + v2 * t2 * (v2 * (1 + 3 * t2) / 15 - 1 / 3))
    gamma = v * t * (1 + v2 * (v2 * (1 + 20 * t2 + 24 * t2 * t2) / 120 - (1 + 2 * t2 + eta2) / 6))
    return Position(foot + np.degrees(phi), origin.longitude + np.degrees(lam), np.degrees(gamma))


def derive_coefficients(origin: Soldner, unit: float = 1.0) -> Coefficients:
    """Bohnenberger's constants for any origin and ellipsoid."""
    e2, B = origin.ellipsoid.e2, math.radians(origin.latitude)
    sine, cosine, tangent = math.sin(B), math.cos(B), math.tan(B)
    sin2 = sine * sine
    first, second, third = (_RHO * (unit / origin.ellipsoid.b) ** power for power in (1, 2, 3))
    return Coefficients(
        a=first / cosine * (1 - e2 / 2 * (1 + sin2)),
        b=third * sin2 / (3 * cosine**3),
        c=second * sine / cosine**2 * (1 - e2 * (1 + sin2)),
        d=third * (1 + sin2) / (2 * cosine**3),
        e=first * (1 - e2 / 4 * (1 - 3 * math.cos(2 * B))),
        f=third / (2 * cosine**2),
        g=second / 2 * tangent * (1 - 2 * e2 * sin2),
        h=second * 3 / 4 * e2 * math.sin(2 * B),
        i=first * tangent * (1 - e2 / 2 * (1 + sin2)),
        k=third * tangent * (1 + sin2) / (6 * cosine**2),
        l=second * (1 - e2 * sin2 * (3 - sin2)) / cosine**2,
        m=third * sine / cosine**3,
        unit=unit,
    )


def bohnenberger(
    origin: Soldner, x: Floats, y: Floats, coefficients: Coefficients | None = None
) -> Position:
    """§123: polynomials in abscissa and ordinate. With signed x and y they serve all quadrants."""
    c = coefficients or derive_coefficients(origin)
    x, y = np.divide(x, c.unit), np.divide(y, c.unit)
    x2, y2 = x * x, y * y
    return Position(
        origin.latitude + (c.e * x - c.f * x * y2 - c.g * y2 - c.h * x2) / 3600,
        origin.longitude + y * (c.a - c.b * y2 + c.c * x + c.d * x2) / 3600,
        y * (c.i - c.k * y2 + c.l * x + c.m * x2) / 3600,
    )


def bohnenberger_closed(origin: Soldner, x: Floats, y: Floats) -> Position:
    """§123, 1) to 4), from which the polynomials are expanded, and Oriani's convergence, 5)."""
    e2, B = origin.ellipsoid.e2, math.radians(origin.latitude)
    M, p = np.divide(x, origin.ellipsoid.b), np.divide(y, origin.ellipsoid.b)
    foot = B + M * (1 - e2 / 4) + 3 / 4 * e2 * np.cos(2 * B + M) * np.sin(M)
    psi = p - e2 * np.sin(foot) ** 2 * (p / 4 + 3 / 8 * np.sin(2 * p))
    beta = np.arcsin(np.sin(foot) * np.cos(psi))
    lam = np.arctan(np.tan(psi) / np.cos(foot)) - e2 / 2 * psi * np.cos(foot)
    # By Clairaut the last factor is sin(β′ − β); the text has sin(β − β′).
    cos_C = np.cos(foot) / np.cos(beta) * (1 + e2 / 2 * np.sin(beta + foot) * np.sin(foot - beta))
    C = np.sign(p * foot) * np.arccos(np.minimum(cos_C, 1))
    return Position(np.degrees(beta), origin.longitude + np.degrees(lam), np.degrees(C))
