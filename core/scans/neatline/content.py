"""Where in a band the map is drawn, and where the paper is blank."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import polynomial

from .band import Band
from .filters import grouped, running_max, running_mean, without_lines
from .lines import Line

_BIN_MM = 0.3
_INTERIOR_MM = 28  # the innermost part of a band, which is surely map
_TINT = 18  # grey levels below the paper


@dataclass(frozen=True)
class Content:
    """The share of the side's length that is drawn on, by depth; NaN under the long lines.

    Depths and lengths are millimetres.
    """

    depths: np.ndarray
    strokes: np.ndarray
    drawn: np.ndarray  # strokes or tint

    def level(self, profile: np.ndarray) -> float:
        """What `profile` is inside the map."""
        interior = _known(profile[self.depths > self.depths[-1] - _INTERIOR_MM])
        return float(np.median(interior)) if len(interior) else 0.0

    def between(self, profile: np.ndarray, start: float, end: float) -> np.ndarray:
        """The known values between two depths, as shares of the map's level, at most 1."""
        level = self.level(profile)
        values = _known(profile[(self.depths > start) & (self.depths < end)])
        return np.minimum(values / max(level, 1e-6), 1)

    @property
    def weight(self) -> float:
        """How much the side can tell: 0 on blank sea, nearly 1 on a full map."""
        level = self.level(self.drawn)
        return max(0.0, level - 0.01) / (level + 0.04)

    def step(self, depth: float) -> float:
        """How clearly the map begins at `depth`: 1 with all of it inside and nothing outside."""
        inside = self.between(self.drawn, depth, depth + 7)
        outside = self.between(self.drawn, depth - 5, depth)
        return self.weight * (_mean(inside) - _mean(outside))

    def holds_map(self, start: float, end: float, profile: np.ndarray) -> int:
        """1 if the map fills a strip, −1 if it has the blank lanes of a margin, 0 if unknown."""
        values = self.between(profile, start, end)
        if len(values) * _BIN_MM < 1.4 or self.level(profile) < 0.03:
            return 0
        lane = running_mean(values, 2).min()
        return 1 if lane > 0.5 and values.mean() > 0.75 else -int(lane < 0.35)

    def blank_strip(self, depth: float, widest: float) -> float:
        """The width of a blank strip inside `depth` at whose far edge the map begins, or 0."""
        ahead = (self.depths > depth) & (self.depths < depth + widest)
        if self.weight < 0.3 or not ahead.any():
            return 0.0
        shares = np.minimum(self.drawn[ahead] / self.level(self.drawn), 1)
        lack = np.cumsum(np.nan_to_num(0.55 - shares)) * _BIN_MM
        end = float(self.depths[ahead][np.argmax(lack)])
        return end - depth if lack.max() > 0.25 and self.step(end) > 0.25 else 0.0


def measure_content(band: Band, course: np.ndarray, lines: list[Line]) -> Content:
    """The content of `band`, at depths that follow the frame's `course`."""
    step = band.pixels(_BIN_MM)
    middle = np.abs(band.along) < 0.9
    grey, along = grouped(band.grey[middle].T, step).mean(axis=1).T, band.along[middle]
    depths = (np.arange(grey.shape[1]) + 0.5) * step

    # Against its neighbours along the side, so that long lines and scanner streaks do not count.
    darker = running_max(grey.T, 2).T - grey
    noise = np.percentile(np.abs(np.diff(grey, axis=0)).mean(axis=0), 5)
    strokes = darker > 7 + 3 * noise
    ground = without_lines(grey, 4)
    tinted = ground < np.percentile(ground[:, ::4], 90, axis=1)[:, None] - _TINT

    free = np.ones(grey.shape, bool)
    for line in lines:
        reach = 0.75 * line.width + 0.15 * band.mm + step
        free &= np.abs(depths - line.depth_at(along)[:, None]) > reach

    bend = polynomial.polyval(along, [-course[2] / 3, course[1], course[2]])
    columns = np.arange(len(depths)) + np.rint(bend / step).astype(int)[:, None]
    straight = np.arange(len(grey))[:, None], np.clip(columns, 0, len(depths) - 1)
    count = free[straight].sum(axis=0)
    count = np.where(count > 0.5 * len(grey), count, np.nan)
    return Content(
        depths / band.mm,
        (strokes & free)[straight].sum(axis=0) / count,
        ((strokes | tinted) & free)[straight].sum(axis=0) / count,
    )


def _known(values: np.ndarray) -> np.ndarray:
    return values[np.isfinite(values)]


def _mean(values: np.ndarray) -> float:
    return float(values.mean()) if len(values) else 0.0
