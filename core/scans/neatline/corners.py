"""Where two lines meet, to a fraction of a pixel."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .lines import Line

_LOCAL = 0.14  # how far from a corner the dips count, in half sides


def crossings(rows: Sequence[Line], columns: Sequence[Line]) -> np.ndarray:
    """[row, column]: the pixel at which two lines of neighbouring sides cross."""
    first = rows[0].band, np.array([line.curve for line in rows]).T[:, :, None]
    second = columns[0].band, np.array([line.curve for line in columns]).T[:, None, :]
    points = np.broadcast_to(columns[0].band.middle, (len(rows), len(columns), 2))
    for band, curves in (first, second) * 3:
        along, _ = band.from_scan(points)
        points = band.to_scan(along, curves[0] + along * (curves[1] + along * curves[2]))
    return points


def exact_corners(lines: Sequence[Line], corners: np.ndarray) -> np.ndarray:
    """Move each of the rough `corners` to where its lines really run, as paper is never flat."""
    return np.array(
        [
            crossings([_near(lines[index - 1], corner)], [_near(lines[index], corner)])[0, 0]
            for index, corner in enumerate(corners)
        ]
    )


def _near(line: Line, corner: np.ndarray) -> Line:
    """The line, moved onto its dips near `corner`."""
    end = float(line.band.from_scan(corner)[0])
    distance = (end - line.along) * np.sign(end)
    # A dip that is too wide or too dark holds something else besides the line.
    clean = (
        (distance > 0.01)
        & (np.abs(line.widths - line.width) < 0.3 * line.width + 0.4)
        & (line.contrasts > 0.3 * line.contrast)
    )
    if clean.sum() < 8:
        return line
    distance = distance[clean]
    miss = (line.depths - line.depth_at(line.along))[clean]
    scatter = max(1.5 * float(np.median(np.abs(np.diff(miss)))), 0.03 * line.band.mm, 0.15)
    nearness = np.exp(-(distance - distance.min()) / _LOCAL)
    terms = np.column_stack((np.ones(len(miss)), distance / _LOCAL))
    fit = np.array([np.median(miss[np.argsort(distance)[:7]]), 0.0])
    for _ in range(4):
        weighted = terms.T * nearness / (1 + ((miss - terms @ fit) / (2 * scatter)) ** 2)
        # Held back slightly, most of all in slope, so that a few dips cannot swing it.
        fit = np.linalg.solve(weighted @ terms + np.diag([0.02, 0.4]), weighted @ miss)
    # Where the line is ragged, its course as a whole is the better guide.
    trust = np.clip((clean[np.abs(line.along) < abs(end)].mean() - 0.5) / 0.25, 0, 1)
    return replace(line, curve=line.curve + np.array([trust * fit[0], 0, 0]))
