"""The power series between the ellipsoid and the Gauss sphere (Haentzschel II §12–13, Jordan §96).

p = B − B₀ on the ellipsoid and q = b − b₀ on the sphere. The coefficients follow, for any sphere
and to any order, from dB/db = V² cos B / (α cos b).
"""

from __future__ import annotations

import math

import numpy as np
from numpy.polynomial import Polynomial

from ..errors import LandesaufnahmeError
from ..translation import tr
from .arrays import Floats
from .ellipsoid import Ellipsoid
from .gauss_sphere import GaussSphere

# With eight terms the series hold to the 0.00001″ of Schreiber's table over its whole range.
ORDER = 8


def p_of_q(sphere: GaussSphere, order: int = ORDER) -> Polynomial:
    """p as a polynomial in q, both in radians."""
    q = p = Polynomial([0.0, 1.0])
    for _ in range(order):
        p = _slope(sphere, p, q, order).integ().truncate(order + 1)
    return p


def q_of_p(sphere: GaussSphere, order: int = ORDER) -> Polynomial:
    """q as a polynomial in p, both in radians."""
    q = p = Polynomial([0.0, 1.0])
    for _ in range(order):
        q = _reciprocal(_slope(sphere, p, q, order), order).integ().truncate(order + 1)
    return q


def latitude_difference(sphere: GaussSphere, b: Floats, order: int = ORDER) -> Floats:
    """B − b in degrees, from b (IX)."""
    q = np.radians(np.subtract(b, sphere.b0))
    return sphere.B0 - sphere.b0 + np.degrees(p_of_q(sphere, order)(q) - q)


def sphere_latitude(sphere: GaussSphere, B: Floats, order: int = ORDER) -> Floats:
    """b from B (X)."""
    return sphere.b0 + np.degrees(q_of_p(sphere, order)(np.radians(np.subtract(B, sphere.B0))))


def sphere_of_exponent(ellipsoid: Ellipsoid, alpha: float) -> GaussSphere:
    """The northern sphere with the given α, which is the argument of Hammer's table (§13)."""
    if not (ellipsoid.f and 1 <= alpha <= math.sqrt(1 + ellipsoid.second_e2)):
        raise LandesaufnahmeError(tr("The exponent α must lie between 1 and a/b."))
    cos4 = min(1.0, (alpha * alpha - 1) / ellipsoid.second_e2)
    return GaussSphere.at_ellipsoid_latitude(ellipsoid, math.degrees(math.acos(cos4**0.25)))


def _slope(sphere: GaussSphere, p: Polynomial, q: Polynomial, order: int) -> Polynomial:
    """dB/db."""
    cos_B, cos_b = _cosine(sphere.B0, p, order), _cosine(sphere.b0, q, order)
    V2 = 1 + sphere.ellipsoid.second_e2 * cos_B**2
    return (V2 * cos_B * _reciprocal(cos_b, order) / sphere.alpha).truncate(order + 1)


def _cosine(latitude: float, excess: Polynomial, order: int) -> Polynomial:
    angle = math.radians(latitude)
    taylor = [math.cos(angle + k * math.pi / 2) / math.factorial(k) for k in range(order + 1)]
    return Polynomial(taylor)(excess).truncate(order + 1)


def _reciprocal(series: Polynomial, order: int) -> Polynomial:
    first = series.coef[0]
    return Polynomial(np.ones(order + 1))(1 - series / first).truncate(order + 1) / first
