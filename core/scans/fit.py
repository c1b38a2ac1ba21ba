"""The four corners in the scan, and what they say about the paper.

The fit itself is bilinear between the scan and the sheet's plane: it meets all four corners,
keeps the edges straight and evenly divided, and is affine wherever the corners allow that.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..errors import NotationError, ScanError
from ..translation import tr
from .frame import PointMap
from .neatline import check_shape

_SHORTEST_EDGE = 16  # pixels
_MOST_SHRINKAGE = 0.04
_PROBES = np.array([(0, 0), (1, 0), (0, 1)])
_OVERHANG = 0.1  # of the scan's size: a torn-off corner may lie this far outside


class Quality(NamedTuple):
    residual: float  # metres by which the best affine fit misses the corners (root mean square)
    shrinkage: float  # per cent by which the paper has shrunk more across than down
    pixel_size: float  # metres on the ground

    def paper_shrinkage(self, dpi: float, scale: float) -> tuple[float, float] | None:
        """Per cent across and down; None where the stated resolution cannot be the scanner's."""
        mean, ratio = 0.0254 * scale / dpi / self.pixel_size, (1 - self.shrinkage / 100) ** 0.5
        if abs(mean - 1) > _MOST_SHRINKAGE:
            return None
        return _per_cent(1 - mean * ratio), _per_cent(1 - mean / ratio)


def _per_cent(share: float) -> float:
    return round(float(100 * share), 2) + 0.0  # never -0.0


def quality_of(corners: np.ndarray, shape: np.ndarray) -> Quality:
    """Compare pixel `corners` with the true `shape` in metres."""
    pixels, ground = corners - corners.mean(axis=0), shape - shape.mean(axis=0)
    to_ground = np.linalg.lstsq(pixels, ground, rcond=None)[0]
    misses = np.linalg.norm(pixels @ to_ground - ground, axis=1)
    across, down = np.linalg.norm(np.linalg.inv(to_ground), axis=1)
    return Quality(
        float(np.sqrt(np.mean(misses**2))),
        _per_cent(1 - across / down),
        float(np.sqrt(abs(np.linalg.det(to_ground)))),
    )


def parse_corners(text: str) -> np.ndarray:
    try:
        corners = np.array([pair.split(",") for pair in text.strip("; \n").split(";")], float)
    except ValueError:
        corners = np.empty(0)
    if corners.shape != (4, 2) or not np.isfinite(corners).all():
        raise NotationError(
            tr(
                "CORNERS must be four pixel positions x,y;x,y;x,y;x,y with decimal points, "
                "in the order north-west, north-east, south-east, south-west."
            )
        )
    return corners


def format_corners(corners: np.ndarray) -> str:
    return ";".join(f"{x:.2f},{y:.2f}" for x, y in corners)


def judge_corners(corners: np.ndarray, shape: np.ndarray, size: tuple[int, int]) -> str:
    """Why corners set by hand are doubtful, or "". Raises ScanError if they are impossible."""
    if (np.abs(corners / size - 0.5) > 0.5 + _OVERHANG).any():
        raise ScanError(
            tr(
                "A corner lies outside the scan, which has {width} × {height} pixels, "
                "counted from the top left."
            ).format(width=size[0], height=size[1])
        )
    edges = (np.roll(corners, -1, axis=0) - corners) @ [1, 1j]
    if np.abs(edges).min() < _SHORTEST_EDGE:
        raise ScanError(tr("Two of the corners lie too close together."))
    doubt = check_shape(corners, shape)
    if not ((np.roll(edges, -1) * edges.conj()).imag > 0).all():
        raise ScanError(doubt)
    return doubt


def invert(mapping: PointMap, points: np.ndarray) -> np.ndarray:
    """The places that a smooth `mapping` takes to `points`, by Newton; NaN where it finds none."""
    places, nudge = np.full(points.shape, 0.5), 1e-4
    with np.errstate(all="ignore"):
        for _ in range(20):
            here, east, south = mapping(np.stack([places + step for step in nudge * _PROBES]))
            miss, across, down = points - here, (east - here) / nudge, (south - here) / nudge
            step = np.stack([_cross(miss, down), _cross(across, miss)], axis=-1)
            step /= _cross(across, down)[..., None]
            places = places + step
            settled = np.abs(step).max(axis=-1) < 1e-6
            if settled.all():
                break
    return np.where(settled[..., None], places, np.nan)


def area_of(corners: np.ndarray) -> float:
    return abs(float(_cross(corners[2] - corners[0], corners[3] - corners[1]))) / 2


def _cross(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
