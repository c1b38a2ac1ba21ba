"""From a scan to its neatline, with a verdict."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...translation import tr
from ..scan import Scan
from .band import SHEET_MM
from .choice import rank_rings
from .corners import exact_corners
from .outline import find_outlines
from .profiles import View, read_views
from .shape import check_shape, distortion, size_of
from .sides import survey_side
from .verdict import Case, doubt

_MIN_PIXELS = 200
_HOPELESS_STRETCH = 0.06
_HOPELESS_COVER = 0.4
_CONVINCING = 3.5  # a score that no other outline will beat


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
    best = None
    for outline in find_outlines(views, shape):
        sides = [survey_side(views, outline, index, taper) for index in range(4)]
        rings = rank_rings(sides, shape)
        # The first outline may be the paper's edge, but a later one may be the grid.
        if rings and (best is None or rings[0].score > best.ring.score + 1):
            best = Case(sides, rings, shape, size, pixels_per_metre)
            if best.ring.score > _CONVINCING or not doubt(best):
                break
    if best is None:
        return Find(None, "failed", tr("No frame of four long lines was found."))
    return _judged(best)


def _judged(case: Case) -> Find:
    cover = tuple(case.cover(index) for index in range(4))
    if min(cover) < _HOPELESS_COVER:
        return Find(None, "failed", tr("No frame of four long lines was found."), cover)
    if abs(distortion(case.ring.corners, case.shape).stretch) > _HOPELESS_STRETCH:
        return Find(None, "failed", check_shape(case.ring.corners, case.shape), cover)
    corners = exact_corners([line.line for line in case.ring.lines], case.ring.corners)
    reason = doubt(case)
    return Find(corners, "check" if reason else "ok", reason, cover)
