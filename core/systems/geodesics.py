"""Exact geodesics from PROJ.

Its azimuthal equidistant projection of an ellipsoid is GeographicLib's geodesic in polar
coordinates: a point's distance and direction from the centre are the line's length and azimuth.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..geodesy.ellipsoid import Ellipsoid
from ..geodesy.mid_latitude import Line, full_circle, signed_angle
from ..geodesy.vertical_sections import on_ellipsoid
from .proj import Operation, required

# For a sphere, and within 10⁻¹⁰ radians of a pole, PROJ changes to formulas that fail on very
# short or very long lines. These stand-ins are a micrometre and 0.7 mm off.
_LEAST_FLATTENING = 1e-14
_NEAR_POLE = 90 - 6e-9
# The end's azimuth is that of the chord to a point this far on (metres). It is taken both ways,
# so that rounding and the line's torsion each stay near 10⁻⁶ seconds.
_PROBE = 500.0


def inverse(
    ellipsoid: Ellipsoid,
    latitude1: np.ndarray,
    longitude1: np.ndarray,
    latitude2: np.ndarray,
    longitude2: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """The azimuth at the start and the length of each shortest line."""
    east, north = np.full((2, len(latitude1)), np.nan)
    span = signed_angle(longitude2 - longitude1)
    for rows, centre in _by_start(ellipsoid, latitude1, np.isfinite(span + latitude2)):
        east[rows], north[rows] = _operation(centre)(*np.radians([span[rows], latitude2[rows]]))
    return full_circle(np.degrees(np.arctan2(east, north))), np.hypot(east, north)


def direct(
    ellipsoid: Ellipsoid,
    latitude: np.ndarray,
    longitude: np.ndarray,
    azimuth: np.ndarray,
    distance: np.ndarray,
    segments: np.ndarray | None = None,
) -> tuple[Line, list[np.ndarray]]:
    """The lines, and for each the latitudes and longitudes (two rows) of `segments` + 1 vertices.

    `distance` may be any length. By default the vertices are the two ends.
    """
    counts = np.ones(len(latitude), int) if segments is None else segments
    # Each line is asked for its vertices, and for a probe behind and beyond its end.
    ends = np.cumsum(counts + 3)
    owner = np.repeat(np.arange(len(counts)), counts + 3)
    step = np.arange(len(owner)) - (ends - counts - 3)[owner]
    along = distance[owner] * step / counts[owner]
    along[ends - 2], along[ends - 1] = distance - _PROBE, distance + _PROBE
    alpha = np.radians(azimuth)[owner]
    east, north = along * np.sin(alpha), along * np.cos(alpha)
    span, phi = np.full((2, len(owner)), np.nan)
    for rows, centre in _by_start(ellipsoid, latitude[owner], np.isfinite(east + longitude[owner])):
        span[rows], phi[rows] = np.degrees(_operation(f"+inv {centre}")(east[rows], north[rows]))
    end, behind, beyond = ends - 3, ends - 2, ends - 1
    backwards, forwards = (
        on_ellipsoid(ellipsoid, phi[end], phi[probe], span[probe] - span[end]).a.azimuth
        for probe in (behind, beyond)
    )
    azimuth2 = full_circle(forwards + signed_angle(backwards + 180 - forwards) / 2)
    path = np.stack([phi, signed_angle(longitude[owner] + span)])
    line = Line(
        latitude, longitude, phi[end], path[1, end], distance, full_circle(azimuth), azimuth2
    )
    return line, [path[:, last - count : last + 1] for last, count in zip(end, counts)]


def _by_start(
    ellipsoid: Ellipsoid, latitude: np.ndarray, usable: np.ndarray
) -> Iterator[tuple[np.ndarray, str]]:
    """The indices that share a starting latitude, with the projection centred there."""
    rows = np.flatnonzero(usable & (np.abs(latitude) <= 90))
    rows = rows[np.argsort(latitude[rows], kind="stable")]
    shape = f"+a={float(ellipsoid.a)!r} +f={float(max(ellipsoid.f, _LEAST_FLATTENING))!r}"
    for group in np.split(rows, np.flatnonzero(np.diff(latitude[rows])) + 1):
        if len(group):
            start = min(max(float(latitude[group[0]]), -_NEAR_POLE), _NEAR_POLE)
            yield group, f"+proj=aeqd +lat_0={start:.15f} {shape}"


def _operation(step: str) -> Operation:
    """In radians: a step that converts units would take four times as long to set up."""
    return required(Operation.from_steps(f"+proj=pipeline +step {step}"))
