"""From a scan to its neatline, with a verdict."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...translation import tr
from ..scan import Scan
from .band import SHEET_MM
from .choice import rank_rings
from .corners import settled
from .outline import find_outlines
from .profiles import View, read_views
from .shape import check_shape, distortion, size_of
from .sides import survey_side
from .verdict import Case, doubt

_MIN_PIXELS = 200
_HOPELESS_STRETCH = 0.06
_HOPELESS_COVER = 0.4
_CONVINCING = 3.2  # a score that no other outline will beat


@dataclass(frozen=True)
class Find:
    """`corners` are the pixels NW, NE, SE, SW, or None where `status` is "failed".

    `status` is "ok", "check" or "failed", and `reason` says why unless it is "ok". `cover` is the
    share of the north, east, south and west side along which the line was seen.
    """

    corners: np.ndarray | None
    status: str
    reason: str = ""
    cover: tuple[float, ...] = ()


def find_neatline(scan: Scan, shape: np.ndarray, scale: float | None = None) -> Find:
    """Find the inner neatline of a scan with north at the top.

    `shape` holds the sheet's true corners NW, NE, SE, SW as easting and northing in metres, and
    `scale` is the denominator of its scale. Raises ScanError only if the file cannot be read.
    """
    if min(scan.width, scan.height) < _MIN_PIXELS:
        return Find(None, "failed", tr("The picture is too small to show a neatline."))
    pixels_per_metre = scan.dpi / 0.0254 / scale if scan.dpi and scale else None
    return find_in_views(read_views(scan), np.asarray(shape, float), pixels_per_metre)


def find_in_views(
    views: tuple[View, View], shape: np.ndarray, pixels_per_metre: float | None
) -> Find:
    size = views[1].grey.shape[1], views[0].grey.shape[1]
    north, south = (np.hypot(*(shape[a] - shape[b])) for a, b in ((0, 1), (3, 2)))
    taper = float(abs(south - north) / 4 / size_of(shape) * SHEET_MM)
    cases = []
    for outline in find_outlines(views, shape):
        sides = [survey_side(views, outline, index, taper) for index in range(4)]
        rings = rank_rings(sides, shape)
        if rings:
            rings[0] = settled(rings[0])
            cases.append(Case(sides, rings, shape, size, pixels_per_metre))
            if rings[0].score > _CONVINCING or (rings[0].framed > 0.8 and not doubt(cases[-1])):
                break
    if not cases:
        return Find(None, "failed", tr("No frame of four long lines was found."))
    return _judged(_likeliest(cases))


def _likeliest(cases: list[Case]) -> Case:
    """The best find among outlines. One that surrounds a sound find is the paper's edge."""
    sound = [case.ring.corners for case in cases if not doubt(case)]

    def merit(case: Case) -> float:
        corners = case.ring.corners
        outwards = np.sign(corners - corners.mean(axis=0)) / size_of(corners)
        surrounds = any(((corners - other) * outwards).min() > 0.02 for other in sound)
        return case.ring.score + 0.8 * (case is cases[0]) - 3.3 * surrounds

    return max(cases, key=merit)


def _judged(case: Case) -> Find:
    cover = tuple(case.cover(index) for index in range(4))
    if min(cover) < _HOPELESS_COVER:
        return Find(None, "failed", tr("No frame of four long lines was found."), cover)
    if abs(distortion(case.ring.corners, case.shape).stretch) > _HOPELESS_STRETCH:
        return Find(None, "failed", check_shape(case.ring.corners, case.shape), cover)
    reason = doubt(case)
    return Find(case.ring.corners, "check" if reason else "ok", reason, cover)
