"""Where in a band the map is drawn, and where the paper is blank."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial import polynomial

from .band import Band
from .filters import median, paper_of, running_max, running_mean, without_lines
from .line import Line

_BIN_MM = 0.3
_INTERIOR_MM = 28  # the innermost part of a band, which is surely map
_TINT = 18  # grey levels below the paper


@dataclass(frozen=True)
class Content:
    """The share of a side's length that is drawn on, by depth; NaN where that is unknown.

    Depths and lengths are millimetres.
    """

    depths: np.ndarray
    shares: np.ndarray

    @cached_property
    def level(self) -> float:
        """The share inside the map."""
        return median(self.shares[self.depths > self.depths[-1] - _INTERIOR_MM])

    @property
    def weight(self) -> float:
        """How much the side can tell: 0 on blank sea, nearly 1 on a full map."""
        return max(0.0, self.level - 0.01) / (self.level + 0.04)

    def step(self, depth: float) -> float:
        """How clearly the map begins at `depth`: 1 with all of it inside and nothing outside."""
        return self.weight * (self._mean(depth, depth + 7) - self._mean(depth - 5, depth))

    def holds_map(self, start: float, end: float) -> int:
        """1 if the map fills a strip, −1 if it has the blank lanes of a margin, 0 if unknown."""
        values = self._between(start, end)
        if len(values) * _BIN_MM < 1.4 or self.level < 0.04:
            return 0
        lane = running_mean(values, 2).min()
        return 1 if lane > 0.5 and values.mean() > 0.75 else -int(lane < 0.35)

    def blank_strip(self, depth: float, widest: float) -> float:
        """The width of a blank strip inside `depth` where the map begins abruptly, or 0."""
        ahead = (self.depths > depth) & (self.depths < depth + widest)
        if self.level < 0.004 or not ahead.any():
            return 0.0
        lack = np.cumsum(np.nan_to_num(0.55 - np.minimum(self.shares[ahead] / self.level, 1)))
        end = float(self.depths[ahead][np.argmax(lack)]) + _BIN_MM / 2
        rise = self._mean(end, end + 3) - self._mean(max(depth, end - 2), end)
        # The sparser the map, the more gaps and sudden beginnings it has by chance.
        is_abrupt = rise > (0.45 if self.level > 0.05 else 0.6)
        is_wide = lack.max() * _BIN_MM > 0.25 + 0.012 / self.level
        return end - depth if is_abrupt and is_wide else 0.0

    def _between(self, start: float, end: float) -> np.ndarray:
        """The known shares between two depths, as fractions of the map's level, at most 1."""
        values = self.shares[(self.depths > start) & (self.depths < end)]
        return np.minimum(values[np.isfinite(values)] / max(self.level, 1e-6), 1)

    def _mean(self, start: float, end: float) -> float:
        values = self._between(start, end)
        return float(values.mean()) if len(values) else 0.0


def pooled(contents: list[Content], origins: list[float]) -> Content:
    """The mean content inside one depth of each side, which tells more on a sparse map."""
    room = min(content.depths[-1] - origin for content, origin in zip(contents, origins))
    depths = np.arange(0, max(room, _BIN_MM), _BIN_MM)
    shares = np.array(
        [np.interp(depths + at, side.depths, side.shares) for side, at in zip(contents, origins)]
    )
    known = np.isfinite(shares).sum(axis=0)
    return Content(depths, np.nansum(shares, axis=0) / np.where(known > 1, known, np.nan))


def measure_content(band: Band, course: np.ndarray, lines: list[Line]) -> tuple[Content, Content]:
    """The strokes alone, and strokes and tints, at depths that follow the frame's `course`."""
    step = band.pixels(_BIN_MM)
    middle = np.abs(band.along) < 0.9
    along, whole = band.along[middle], band.grey[middle, : band.grey.shape[1] // step * step]
    grey = np.mean([whole[:, first::step] for first in range(step)], axis=0)
    depths = (np.arange(grey.shape[1]) + 0.5) * step

    # A stroke is darker than its neighbours both along and across. Scanner streaks are not, nor
    # are grid lines, which may run out into the margin.
    ground = without_lines(grey, 4)
    darker_along, darker_across = running_max(grey.T, 2).T - grey, ground - grey
    darker = np.minimum(darker_along, darker_across)
    noise = np.percentile(np.abs(np.diff(grey[::2], axis=0)).mean(axis=0), 5)
    strokes = (darker > 6 + 2.5 * noise) & (darker > 0.3 * (darker_along + darker_across))
    tinted = paper_of(ground)[:, None] - running_max(ground.T, 1).T > _TINT

    free = depths > band.scan_edge[middle, None]
    for line in lines:
        reach = 0.75 * line.width + 0.15 * band.mm + step
        course_of_line = line.depth_at(along)[:, None]
        near = slice(
            *np.searchsorted(depths, (course_of_line.min() - reach, course_of_line.max() + reach))
        )
        free[:, near] &= np.abs(depths[near] - course_of_line) > reach

    bend = polynomial.polyval(along, [-course[2] / 3, course[1], course[2]])
    columns = np.arange(len(depths)) + np.rint(bend / step).astype(int)[:, None]
    straight = np.arange(len(grey))[:, None], np.clip(columns, 0, len(depths) - 1)
    count = free[straight].sum(axis=0)
    count = np.where(count > 0.5 * len(grey), count, np.nan)
    return (
        Content(depths / band.mm, (strokes & free)[straight].sum(axis=0) / count),
        Content(depths / band.mm, ((strokes | tinted) & free)[straight].sum(axis=0) / count),
    )
