"""The two vertical sections between places A and B ("Beziehungen auf dem Geoid", §1, §5 and §6).

A place's vertical section is the plane through its plumb line and the other place. The text counts
azimuths from the south; here they count clockwise from north, and longitudes eastwards. n and ν
are positive where a section's azimuth exceeds the spherical one, as on a line to the north-east.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import Floats
from .ellipsoid import Ellipsoid
from .mid_latitude import full_circle, signed_angle

# A chord nearer than this (radians) to a plumb line spans no plane with it.
_ALONG_PLUMB_LINE = 1e-9


class End(NamedTuple):
    """What is seen at one place, looking towards the other."""

    n: Floats  # the inclination of the other place's section to the plumb line here
    spherical: Floats  # the azimuth of the other place's zenith
    azimuth: Floats  # a, of this place's section
    counter_azimuth: Floats  # a′, of the other place's section
    depression: Floats  # μ, of the chord below the horizon

    @property
    def difference(self) -> Floats:
        """a − a′."""
        return signed_angle(self.azimuth - self.counter_azimuth)


class Sections(NamedTuple):
    z: Floats  # the distance between the zeniths
    nu: Floats  # ν, the angle between the two planes
    a: End
    b: End

    def reversed(self) -> Sections:
        return self._replace(a=self.b, b=self.a)


def zenith_distance(B_a: Floats, B_b: Floats, L: Floats) -> tuple[Floats, Floats, Floats]:
    """z, and the spherical azimuths at A and at B (§1). B lies L east of A."""
    at_a, at_b = _frame(B_a, 0.0), _frame(B_b, L)
    east, north, up = _components(at_b[2], at_a)
    z = np.degrees(np.arctan2(np.hypot(east, north), up))
    return z, _azimuth(at_b[2], at_a), _azimuth(at_a[2], at_b)


def chord(ellipsoid: Ellipsoid, B_a: Floats, B_b: Floats, L: Floats) -> Floats:
    """The straight distance in metres."""
    return np.linalg.norm(ellipsoid.cartesian(B_b, L) - ellipsoid.cartesian(B_a, 0.0), axis=-1)


def on_ellipsoid(ellipsoid: Ellipsoid, B_a: Floats, B_b: Floats, L: Floats) -> Sections:
    """The sections on an ellipsoid (§5); NaN where the chord lies in a plumb line, or is none."""
    at_a, at_b = _frame(B_a, 0.0), _frame(B_b, L)
    z, spherical_a, spherical_b = zenith_distance(B_a, B_b, L)
    with np.errstate(invalid="ignore", divide="ignore"):
        forwards = ellipsoid.cartesian(B_b, L) - ellipsoid.cartesian(B_a, 0.0)
        forwards = forwards / np.linalg.norm(forwards, axis=-1, keepdims=True)
        left_a, left_b = _left_of(forwards, at_a[2]), _left_of(-forwards, at_b[2])
        nu = np.arctan2(_dot(np.cross(left_a, left_b), forwards), -_dot(left_a, left_b))
        a = _end(at_a, forwards, left_a, left_b, spherical_a)
        b = _end(at_b, -forwards, left_b, left_a, spherical_b)
    return Sections(z, np.degrees(nu), a, b)


def over_short_distance(
    ellipsoid: Ellipsoid, B: Floats, azimuth: Floats, s: Floats
) -> tuple[Floats, Floats, Floats]:
    """n, a − a′ and ν from the mid-latitude, the mean azimuth and the distance in metres (§6).

    These are first terms: they lack a share of the order of e², whatever the distance.
    """
    half_z = s / (2 * ellipsoid.normal_radius(B))
    n = ellipsoid.e2 * half_z * np.cos(np.radians(B)) ** 2 * np.sin(2 * np.radians(azimuth))
    return np.degrees(n), np.degrees(n * half_z), np.degrees(n)


def dalby_residual(sections: Sections) -> Floats:
    """What Dalby's theorem neglects (§6): a_ab − a_ba, less the same on the sphere."""
    a, b = sections.a, sections.b
    return signed_angle(a.azimuth - b.azimuth - (a.spherical - b.spherical))


_Frame = tuple[np.ndarray, np.ndarray, np.ndarray]


def _frame(B: Floats, L: Floats) -> _Frame:
    """East, north and up, as vectors along the last axis."""
    B, L = np.broadcast_arrays(np.radians(B), np.radians(L))
    east = np.stack([-np.sin(L), np.cos(L), np.zeros(L.shape)], axis=-1)
    up = np.stack([np.cos(B) * np.cos(L), np.cos(B) * np.sin(L), np.sin(B)], axis=-1)
    return east, np.cross(up, east), up


def _dot(first: np.ndarray, second: np.ndarray) -> Floats:
    return (first * second).sum(axis=-1)


def _components(vector: np.ndarray, frame: _Frame) -> list[Floats]:
    return [_dot(vector, axis) for axis in frame]


def _azimuth(vector: np.ndarray, frame: _Frame) -> Floats:
    return full_circle(np.degrees(np.arctan2(_dot(vector, frame[0]), _dot(vector, frame[1]))))


def _left_of(direction: np.ndarray, up: np.ndarray) -> np.ndarray:
    """The unit normal of a vertical section."""
    normal = np.cross(up, direction)
    length = np.linalg.norm(normal, axis=-1, keepdims=True)
    return normal / np.where(length > _ALONG_PLUMB_LINE, length, np.nan)


def _end(
    frame: _Frame, direction: np.ndarray, own: np.ndarray, other: np.ndarray, spherical: Floats
) -> End:
    east, north, up = _components(direction, frame)
    return End(
        np.degrees(np.arcsin(_dot(other, frame[2]))),
        spherical,
        _azimuth(np.cross(own, frame[2]), frame),
        _azimuth(np.cross(frame[2], other), frame),
        np.degrees(np.arctan2(-up, np.hypot(east, north))),
    )
