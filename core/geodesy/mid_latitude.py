"""Gauss's mid-latitude formulas for the geodetic line (Jordan §77; on a sphere, those of §76).

φ is the mid-latitude, α the mean of the azimuths, b = φ₂ − φ₁ and l the difference of longitude.
The corrections are added to the logarithms, as in Jordan's "Gebrauchsformeln".
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import Floats
from .ellipsoid import Ellipsoid

_MAX_ROUNDS = 200
_SETTLED = 1e-13  # radians: less than a micrometre


class Line(NamedTuple):
    """A geodetic line. Both azimuths point forwards, and count clockwise from north."""

    latitude1: Floats
    longitude1: Floats
    latitude2: Floats
    longitude2: Floats
    distance: Floats
    azimuth1: Floats
    azimuth2: Floats


class Coefficients(NamedTuple):
    """Jordan's [1] to [8], (24) and (26), for radians and natural logarithms: without ρ and μ."""

    c1: Floats
    c2: Floats
    c3: Floats
    c4: Floats
    c5: Floats
    c6: Floats
    c7: Floats
    c8: Floats


def signed_angle(angle: Floats) -> Floats:
    """The same direction between −180° and 180°."""
    return angle - 360 * np.round(np.divide(angle, 360))


def full_circle(angle: Floats) -> Floats:
    """The same direction from 0° to under 360°; rounding noise below zero becomes 0."""
    turned = np.mod(angle, 360)
    return turned * (turned < 360 - 1e-9)


def coefficients(ellipsoid: Ellipsoid, latitude: Floats) -> Coefficients:
    phi = np.radians(latitude)
    t2, eta2 = np.tan(phi) ** 2, ellipsoid.second_e2 * np.cos(phi) ** 2
    V2, N = 1 + eta2, ellipsoid.normal_radius(latitude)
    return Coefficients(
        V2 / N,
        1 / N,
        1 / 24,
        (1 + eta2 - 9 * eta2 * t2) / (24 * V2**2),
        (2 + 3 * t2 + 2 * eta2) / 24,
        eta2 * (t2 - 1 - eta2 - 4 * eta2 * t2) / (8 * V2**2),
        V2 / 12,
        (3 + 8 * eta2 + 5 * eta2**2) / (24 * V2**2),
    )


def inverse(
    ellipsoid: Ellipsoid,
    latitude1: Floats,
    longitude1: Floats,
    latitude2: Floats,
    longitude2: Floats,
) -> Line:
    """Distance and azimuths between two points, by (32) to (34)."""
    b = np.radians(np.subtract(latitude2, latitude1))
    lam = np.radians(signed_angle(np.subtract(longitude2, longitude1)))
    north, east, turn = _factors(ellipsoid, np.add(latitude1, latitude2) / 2, b, lam)
    s_cos, s_sin = b / north, lam / east
    alpha, half_turn = np.arctan2(s_sin, s_cos), lam * turn / 2
    azimuths = (full_circle(np.degrees(alpha + sign * half_turn)) for sign in (-1, 1))
    return Line(latitude1, longitude1, latitude2, longitude2, np.hypot(s_cos, s_sin), *azimuths)


def direct(
    ellipsoid: Ellipsoid, latitude: Floats, longitude: Floats, azimuth: Floats, distance: Floats
) -> Line:
    """The end of a line, by iterating (28) to (31); NaN where that does not settle."""
    b = lam = delta_alpha = np.zeros(np.broadcast(latitude, azimuth, distance).shape)
    with np.errstate(all="ignore"):
        for _ in range(_MAX_ROUNDS):
            north, east, turn = _factors(ellipsoid, latitude + np.degrees(b) / 2, b, lam)
            alpha = np.radians(azimuth) + delta_alpha / 2
            next_b, next_lam = distance * np.cos(alpha) * north, distance * np.sin(alpha) * east
            change = np.abs(next_b - b) + np.abs(next_lam - lam)
            b, lam, delta_alpha = next_b, next_lam, next_lam * turn
            if not np.any(change > _SETTLED):
                break
        latitude2 = latitude + np.degrees(b)
        void = np.where((change <= _SETTLED) & (np.abs(latitude2) <= 90), 0, np.nan)
        return Line(
            latitude,
            longitude,
            latitude2 + void,
            signed_angle(longitude + np.degrees(lam) + void),
            distance,
            full_circle(azimuth),
            full_circle(azimuth + np.degrees(delta_alpha) + void),
        )


def _factors(ellipsoid: Ellipsoid, latitude: Floats, b: Floats, lam: Floats) -> tuple[Floats, ...]:
    """b / (s cos α), l / (s sin α) and Δα / l."""
    c = coefficients(ellipsoid, latitude)
    sine, cosine = np.sin(np.radians(latitude)), np.cos(np.radians(latitude))
    return (
        c.c1 * np.exp(c.c5 * (lam * cosine) ** 2 + c.c6 * b**2),
        c.c2 / cosine * np.exp(c.c3 * (lam * sine) ** 2 - c.c4 * b**2),
        sine * np.exp(c.c7 * (lam * cosine) ** 2 + c.c8 * b**2),
    )
