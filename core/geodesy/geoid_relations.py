"""Relations that assume nothing about the earth's figure ("Beziehungen auf dem Geoid", §2–4).

They need only astronomical latitudes and longitudes, and the inclinations n. Numbers are the
text's equations; azimuths and signs are as in `vertical_sections`.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import Floats
from .mid_latitude import full_circle
from .vertical_sections import End, Sections, zenith_distance


class MeridianAngles(NamedTuple):
    """How the other place's section cuts the meridian plane of this one (§3)."""

    chi: Floats  # χ, between the two planes
    b: Floats  # from the nadir to their common line, positive towards north
    omega: Floats  # ω, from that line to the chord
    gamma: Floats  # γ, from that line to the section's trace in the horizon
    mu_prime: Floats  # μ′, from that trace to the chord


class Plane(NamedTuple):
    """A plane through a place, against its horizon (§4). It dips to the right of its trace."""

    trace: Floats  # the azimuth
    tau: Floats  # τ, the angle with the horizon


def from_inclinations(B_a: Floats, B_b: Floats, L: Floats, n_a: Floats, n_b: Floats) -> Sections:
    """The sections, by 1) to 6). Where they coincide (n = 0), the depressions are NaN.

    Each section must lie within 90° of its spherical azimuth, as it does but near the antipode.
    """
    z, spherical_a, spherical_b = zenith_distance(B_a, B_b, L)
    with np.errstate(invalid="ignore", divide="ignore"):
        a, nu = _end(z, spherical_a, n_a, n_b)
        b, _ = _end(z, spherical_b, n_b, n_a)
    return Sections(z, nu, a, b)


def meridian_angles(sections: Sections) -> MeridianAngles:
    """The angles at the end `a`, by 7) to 15)."""
    end = sections.a
    n, counter = np.radians(end.n), np.radians(end.counter_azimuth)
    with np.errstate(invalid="ignore", divide="ignore"):
        b = np.arctan(-np.tan(n) / np.sin(counter))
    gamma = np.arctan2(np.cos(b), np.sin(b) * np.cos(counter) * np.cos(n))
    mu, nu = np.radians(end.depression), np.radians(sections.nu)
    return MeridianAngles(
        np.degrees(np.arccos(-np.cos(counter) * np.cos(n))),
        np.degrees(b),
        chord_to_meridian_line(end, np.degrees(b)),
        np.degrees(gamma),
        np.degrees(np.arctan2(np.sin(mu), np.cos(mu) * np.cos(nu))),
    )


def chord_to_meridian_line(end: End, b: Floats) -> Floats:
    """ω′, by 16): from a chord to the line in the meridian that lies `b` north of the nadir."""
    mu, azimuth, b = np.radians(end.depression), np.radians(end.azimuth), np.radians(b)
    cosine = np.sin(mu) * np.cos(b) + np.cos(mu) * np.sin(b) * np.cos(azimuth)
    return np.degrees(np.arccos(np.clip(cosine, -1, 1)))


def axis_misclosure(ba: Sections, bc: Sections, ac: Sections) -> Floats:
    """The criterion of §3, in degrees: zero if the meridians of A, B and C share an axis.

    It is the misclosure of the trihedron at the point where the plumb line of B meets that axis.
    """
    at_a, at_c = meridian_angles(ba.reversed()), meridian_angles(bc.reversed())
    side_a = np.radians(90 + ba.a.depression - at_a.omega)
    side_c = np.radians(90 + bc.a.depression - at_c.omega)
    between = np.radians(bc.a.azimuth - ba.a.azimuth)
    cosine = np.cos(side_a) * np.cos(side_c) + np.sin(side_a) * np.sin(side_c) * np.cos(between)
    third = 180 - chord_to_meridian_line(ac.a, at_a.b) - chord_to_meridian_line(ac.b, at_c.b)
    return third - np.degrees(np.arccos(cosine))


def plane_of_chords(first: End, second: End) -> Plane:
    """The plane through two chords that leave one place: sin w = cot τ · tan μ for each."""
    a1, a2 = np.radians(first.azimuth), np.radians(second.azimuth)
    t1, t2 = np.tan(np.radians(first.depression)), np.tan(np.radians(second.depression))
    spread = np.sin(a1 - a2)
    north, east = t1 * np.cos(a2) - t2 * np.cos(a1), t1 * np.sin(a2) - t2 * np.sin(a1)
    side = np.copysign(1, spread)
    trace = np.arctan2(side * east, side * north)
    tau = np.arctan2(np.hypot(north, east), np.abs(spread))
    return Plane(full_circle(np.degrees(trace)), np.degrees(tau))


def carry_plane(plane: Plane, sections: Sections) -> Plane:
    """A plane given at the end `a`, against the horizon of the end `b`: τ′ and its trace."""
    tau, z = np.radians(plane.tau), np.radians(sections.z)
    h = np.radians(plane.trace - (sections.a.spherical - 90))
    across = np.sin(tau) * np.sin(h)
    along = np.sin(tau) * np.cos(z) * np.cos(h) - np.cos(tau) * np.sin(z)
    up = np.cos(tau) * np.cos(z) + np.sin(tau) * np.sin(z) * np.cos(h)
    trace = sections.b.spherical + 90 + np.degrees(np.arctan2(across, along))
    return Plane(full_circle(trace), np.degrees(np.arctan2(np.hypot(across, along), up)))


def unseen_chord(ba: Sections, bc: Sections, da: Sections, dc: Sections) -> tuple[Floats, Floats]:
    """Azimuth and depression at A of the chord to C, from observations at B and D alone (§4)."""
    first = carry_plane(plane_of_chords(ba.a, bc.a), ba)
    second = carry_plane(plane_of_chords(da.a, dc.a), da)
    east, north, up = np.moveaxis(np.cross(_normal(first), _normal(second)), -1, 0)
    down = np.copysign(1, -up)
    azimuth = full_circle(np.degrees(np.arctan2(down * east, down * north)))
    return azimuth, np.degrees(np.arctan2(np.abs(up), np.hypot(east, north)))


def _end(z: Floats, spherical: Floats, n_here: Floats, n_there: Floats) -> tuple[End, Floats]:
    """One end, and ν."""
    z, here, there = np.radians(z), np.radians(n_here), np.radians(n_there)
    own, other = np.arcsin(np.sin(there) / np.sin(z)), np.arcsin(np.tan(here) / np.tan(z))
    # These are sin ν cos μ and sin ν sin μ, which keep their digits where cos ν does not.
    level, dipping = np.sin(here), np.cos(here) * np.sin(own - other)
    nu = np.arctan2(np.copysign(np.hypot(level, dipping), here), np.cos(here) * np.cos(own - other))
    azimuths = (full_circle(spherical + np.degrees(turn)) for turn in (own, other))
    depression = np.degrees(np.arctan(dipping / level))
    return End(n_here, spherical, next(azimuths), next(azimuths), depression), np.degrees(nu)


def _normal(plane: Plane) -> np.ndarray:
    """East, north and up."""
    trace, tau = np.radians(plane.trace), np.radians(plane.tau)
    return np.stack([np.sin(tau) * np.cos(trace), -np.sin(tau) * np.sin(trace), np.cos(tau)], -1)
