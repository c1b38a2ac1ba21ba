"""The auxiliary latitudes, and the scales of the mappings onto a sphere that they make.

Haentzschel I §4–8 and §14–16 (reduced ψ, geocentric β), II §1–4 (authalic ω) and §5–9
(conformal ψ₁). φ is the geographic latitude. All are closed formulas.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from .arrays import Floats
from .ellipsoid import Ellipsoid

Conversion = Callable[[Ellipsoid, Floats], Floats]

# Each round of the authalic latitude's inversion gains a factor of e² or more.
_ROUNDS = 10


def reduced(ellipsoid: Ellipsoid, phi: Floats) -> Floats:
    """ψ, with tan ψ = (b/a) tan φ."""
    return _with_tangent_times(1 - ellipsoid.f, phi)


def from_reduced(ellipsoid: Ellipsoid, psi: Floats) -> Floats:
    return _with_tangent_times(1 / (1 - ellipsoid.f), psi)


def geocentric(ellipsoid: Ellipsoid, phi: Floats) -> Floats:
    """β, with tan β = (b/a)² tan φ."""
    return _with_tangent_times(1 - ellipsoid.e2, phi)


def from_geocentric(ellipsoid: Ellipsoid, beta: Floats) -> Floats:
    return _with_tangent_times(1 / (1 - ellipsoid.e2), beta)


def authalic(ellipsoid: Ellipsoid, phi: Floats) -> Floats:
    """ω, on the sphere of the same surface."""
    return np.degrees(np.arctan2(*_authalic_sine_and_cosine(ellipsoid, phi)))


def from_authalic(ellipsoid: Ellipsoid, omega: Floats) -> Floats:
    phi = omega
    for _ in range(_ROUNDS):
        phi = phi + (omega - authalic(ellipsoid, phi))
    return phi


def conformal(ellipsoid: Ellipsoid, phi: Floats) -> Floats:
    """ψ₁, on Mollweide's sphere."""
    return np.degrees(np.arctan(np.sinh(ellipsoid.isometric_latitude(np.tan(np.radians(phi))))))


def from_conformal(ellipsoid: Ellipsoid, psi1: Floats) -> Floats:
    return ellipsoid.latitude_of_isometric(np.arcsinh(np.tan(np.radians(psi1))))


def largest_difference(convert: Callable[[Floats], Floats]) -> tuple[float, float]:
    """The northern latitude φ at which φ − convert(φ) is largest, and that difference."""
    latitudes = np.arange(1.0, 90.0)
    phi = float(latitudes[np.argmax(latitudes - convert(latitudes))])
    # The summit is too flat to be found by comparing values; Newton's method finds it by the slope.
    step = 0.01
    for _ in range(4):
        around = phi + np.array([-step, 0, step])
        south, middle, north = around - convert(around)
        bend = south - 2 * middle + north
        if bend > -1e-13:
            break
        phi -= step * (north - south) / (2 * bend)
    return float(phi), float(phi - convert(phi))


def geocentric_radius(ellipsoid: Ellipsoid, phi: Floats) -> Floats:
    """r, the distance in metres from the earth's centre (I §6 f)."""
    psi = np.radians(reduced(ellipsoid, phi))
    return np.hypot(ellipsoid.a * np.cos(psi), ellipsoid.b * np.sin(psi))


def latitude_at_radius(ellipsoid: Ellipsoid, radius: float) -> float:
    """Where a concentric sphere cuts the ellipsoid (II §4); NaN if it does not."""
    a, b = ellipsoid.a, ellipsoid.b
    if not b <= radius <= a or a == b:
        return math.nan
    psi = math.atan2(math.sqrt(a * a - radius**2), math.sqrt(radius**2 - b * b))
    return float(from_reduced(ellipsoid, math.degrees(psi)))


def latitude_of_parallel_degree(ellipsoid: Ellipsoid, length: Floats) -> Floats:
    """The latitude at which 1° of the parallel is `length` metres long (I §15); NaN if at none."""
    with np.errstate(invalid="ignore"):
        psi = np.arccos(np.divide(length, math.radians(ellipsoid.a)))
    return from_reduced(ellipsoid, np.degrees(psi))


def section_radius(ellipsoid: Ellipsoid, phi: Floats, azimuth: Floats) -> Floats:
    """The radius of curvature of the vertical section in any azimuth (II §9, by Euler)."""
    eta2 = ellipsoid.second_e2 * np.cos(np.radians(phi)) ** 2
    return ellipsoid.normal_radius(phi) / (1 + eta2 * np.cos(np.radians(azimuth)) ** 2)


def reduced_scales(ellipsoid: Ellipsoid, phi: Floats) -> tuple[Floats, Floats]:
    """Along meridian and parallel, on the inscribed sphere of radius b (I §14–16)."""
    sin_psi = np.sin(np.radians(reduced(ellipsoid, phi)))
    along_meridian = 1 / np.sqrt(1 + ellipsoid.second_e2 * sin_psi**2)
    return along_meridian, 0 * along_meridian + (1 - ellipsoid.f)


def authalic_scales(ellipsoid: Ellipsoid, phi: Floats) -> tuple[Floats, Floats]:
    """Along meridian and parallel, on the sphere of the same surface (II §3–4)."""
    _, cos_omega = _authalic_sine_and_cosine(ellipsoid, phi)
    along_meridian = _parallel_radius(ellipsoid, phi) / (ellipsoid.authalic_radius * cos_omega)
    return along_meridian, 1 / along_meridian


def scale_in_azimuth(along_meridian: Floats, along_parallel: Floats, azimuth: Floats) -> Floats:
    """The scale of a short line that has `azimuth` on the ellipsoid (II §4, by Tissot)."""
    alpha = np.radians(azimuth)
    return np.hypot(along_meridian * np.cos(alpha), along_parallel * np.sin(alpha))


def conformal_scale(ellipsoid: Ellipsoid, phi: Floats, true_at: float = 0.0) -> Floats:
    """The scale on the Mollweide sphere that keeps the length of the parallel `true_at` (II §8)."""
    return conformal_radius(ellipsoid, true_at) / conformal_radius(ellipsoid, phi)


def conformal_radius(ellipsoid: Ellipsoid, phi: Floats) -> Floats:
    """r, the radius of the Mollweide sphere that keeps the length of the parallel φ (II §8)."""
    sec_psi1 = np.cosh(ellipsoid.isometric_latitude(np.tan(np.radians(phi))))
    return _parallel_radius(ellipsoid, phi) * sec_psi1


def _parallel_radius(ellipsoid: Ellipsoid, phi: Floats) -> Floats:
    return ellipsoid.parallel_arc(phi, math.degrees(1))


def _with_tangent_times(factor: float, latitude: Floats) -> Floats:
    angle = np.radians(latitude)
    return np.degrees(np.arctan2(factor * np.sin(angle), np.cos(angle)))


def _authalic_sine_and_cosine(ellipsoid: Ellipsoid, phi: Floats) -> tuple[Floats, Floats]:
    """The polar cap has its own formula: as a difference of zones it would vanish in rounding."""
    e, e2 = ellipsoid.e, ellipsoid.e2
    sine = np.abs(np.sin(np.radians(phi)))
    gap = np.cos(np.radians(phi)) ** 2 / (1 + sine)  # 1 − sin φ
    algebraic = gap * (1 + e2 * sine) / ((1 - e2) * (1 - e2 * sine**2))
    logarithmic = np.arctanh(e * gap / (1 - e2 * sine)) / e if e else gap
    hemisphere = ellipsoid.zone_area(90)
    cap = np.pi * ellipsoid.b**2 * (algebraic + logarithmic) / hemisphere
    return ellipsoid.zone_area(phi) / hemisphere, np.sqrt(cap * (2 - cap))
