"""The long lines of a band, each followed from dip to dip as a gentle curve."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.polynomial import polynomial

from .band import OUTSIDE_MM, Band
from .dips import Dips, find_dips
from .filters import median, running_max
from .line import MIDDLE, Line
from .retrace import retraced

_MAX_TILT_MM = 2.4  # at the corners, against the outline
_MAX_BOW_MM = 1.8
_MAX_TRIES = 18
_MAX_MISSES = 4
_MIN_COVER = 0.3
_BAR_CONTRAST = 80  # grey levels
_BESIDE = np.array([-20, -15, -10, -5, 5, 10, 15, 20])  # lanes that show what chance gives


class _Hough:
    """Votes of the dips for curves of every depth, tilt and bow, counted in steps of `unit`."""

    def __init__(self, band: Band, dips: Dips, taper_mm: float) -> None:
        self.dips, self.mm = dips, band.mm
        self.unit = max(0.18 * band.mm, 0.75)
        self.bins = int(band.grey.shape[1] / self.unit) + 1
        tilts = _steps((_MAX_TILT_MM + taper_mm) * band.mm / self.unit, 1.5)
        bows = _steps((_MAX_BOW_MM + taper_mm / 2) * band.mm / self.unit, 2.0)
        self.tilt, self.bow = (values.ravel() for values in np.meshgrid(tilts, bows))
        self.voting = np.flatnonzero(np.abs(dips.along) < MIDDLE)
        along = dips.along[self.voting, None]
        shifts = np.rint(self.tilt * along + self.bow * (along**2 - 1 / 3)).astype(int)
        self.reach = int(np.abs(shifts).max())
        self.shifts = shifts + self.reach
        self.places = np.clip(dips.depth / self.unit, 0, self.bins - 1).astype(int)
        self.totals = np.zeros((len(self.tilt), self.bins), np.float32)

    def count(self, weights: np.ndarray, low: int, high: int) -> None:
        """Count afresh, between two bins, the mean vote of a stretch; weights are 0 to 1."""
        low, high = max(low, 0), min(high, self.bins)
        votes = np.zeros((len(self.dips.along), high - low + 2 * self.reach), np.float32)
        near = np.flatnonzero((self.places >= low - self.reach) & (self.places < high + self.reach))
        near = near[np.argsort(weights[near])]  # the last, and so the greatest, of several stays
        votes[self.dips.stretch[near], self.reach + self.places[near] - low] = weights[near]
        votes = votes[self.voting]
        votes = 70 * votes + 90 * running_max(votes, 1) + 40 * running_max(votes, 2)
        shifted = np.lib.stride_tricks.sliding_window_view(votes.astype(np.uint8), high - low, 1)
        gathered = shifted[np.arange(len(votes))[:, None], self.shifts]
        self.totals[:, low:high] = gathered.sum(axis=0, dtype=np.uint16) / (200 * len(votes))

    def best(self, course: np.ndarray | None) -> tuple[np.ndarray, float]:
        """The best curve and its votes; one that follows `course` has a head start."""
        _, tilt, bow = np.zeros(3) if course is None else course
        unlike = np.hypot(self.tilt * self.unit - tilt, self.bow * self.unit - bow) / self.mm
        handicap = 0.05 * unlike if course is None else 0.4 * np.tanh(unlike / 0.8)

        def merit(votes: np.ndarray) -> np.ndarray:
            # A parallel may curve inside a straight frame, so a flawless line needs no head start.
            return votes * (1 - handicap * np.clip((0.88 - votes) / 0.2, 0.2, 1))

        votes = merit(self.totals.max(axis=1))
        place = int(np.argmax(self.totals[np.argmax(votes)]))

        # A curve that crosses from one half of a double line to the other may beat them both,
        # but leaves no votes for a second one beside it.
        reach, apart = (max(4, round(mm * self.mm / self.unit)) for mm in (1.5, 0.6))
        low = max(place - reach, 0)
        near = self.totals[:, low : place + reach + 1]
        peaks = near.argmax(axis=1)
        second = (near * (np.abs(np.arange(near.shape[1]) - peaks[:, None]) >= apart)).max(axis=1)
        index = np.argmax(merit(near.max(axis=1)) + np.maximum(second - 0.3, 0) * (1 - handicap))
        place, tilt, bow = low + peaks[index], self.tilt[index], self.bow[index]
        return self.unit * np.array([place + 0.5 - bow / 3, tilt, bow]), float(votes.max())


def trace_lines(band: Band, taper_mm: float) -> tuple[list[Line], np.ndarray]:
    """The lines roughly parallel with the band, from the outside in, and the frame's own course.

    `taper_mm` is how far the ends of the sheet's sides depart from a rectangle's.
    """
    dips = find_dips(band)
    if len(dips.depth) < 10:
        return [], np.zeros(3)
    hough = _Hough(band, dips, taper_mm)
    # The paper bends all lines of a frame alike, so the boldest shows the course of the others.
    # A grid line may be bolder than a lone neatline, but has no blank paper outside it.
    near = np.abs(dips.depth / band.mm - OUTSIDE_MM) < 4
    ink = dips.contrast * dips.width * near * np.where(dips.shade < 12, 1, 0.3)
    middle, reach = (round(mm * band.mm / hough.unit) for mm in (OUTSIDE_MM, 4))
    hough.count((ink / max(ink.max(), 1)) ** 0.8, middle - reach, middle + reach)
    free = np.ones(len(dips.depth), bool)
    boldest, _ = _follow(band, dips, free, hough.best(None)[0], hough.unit)
    boldest, course = retraced(boldest, -MIDDLE, MIDDLE), boldest.curve
    seen = np.isfinite(boldest.depths)
    if seen.mean() > 0.7:  # on wavy paper the vote fits part of the line, and this all of it
        course = polynomial.polyfit(dips.along[seen], boldest.depths[seen], 2)

    weights = np.minimum(1, np.sqrt(dips.contrast / min(np.percentile(dips.contrast, 75), 40)))
    hough.count(weights, 0, hough.bins)
    lines: list[Line] = []
    misses = 0
    for _ in range(_MAX_TRIES):
        curve, votes = hough.best(course)
        if votes < 0.55 * _MIN_COVER or misses == _MAX_MISSES:
            break
        line, taken = _follow(band, dips, free, curve, hough.unit)
        if not len(taken):
            break
        free[taken] = False
        if line.cover() < _MIN_COVER + 1.2 * line.chance and line.cover() < 0.9:
            misses += 1
        elif not any(map(line.repeats, lines)):
            lines.append(line)
        spent, reach = hough.places[taken], hough.reach + 3
        hough.count(weights * free, spent.min() - reach, spent.max() + reach)
    lines = [line for line in lines if not line.fills(lines)]
    return sorted(lines, key=lambda line: line.depth), course


def _steps(limit: float, spacing: float) -> np.ndarray:
    count = int(limit / spacing) + 1
    return np.arange(-count, count + 1) * spacing


def _follow(
    band: Band, dips: Dips, free: np.ndarray, voted: np.ndarray, unit: float
) -> tuple[Line, np.ndarray]:
    """Settle a voted curve on its dips. Returns the line, and the dips that it uses up."""
    all_terms = polynomial.polyvander(dips.along, 2)
    around = np.flatnonzero(np.abs(dips.depth - (all_terms @ voted)[dips.stretch]) < 24 * unit)
    stretch, depth, width = dips.stretch[around], dips.depth[around], dips.width[around]
    contrast, free, terms = dips.contrast[around], free[around], all_terms[stretch]
    # Coarse compression moves a line about by as much as it widens it.
    tolerance = np.clip(0.8 * width, 1.8 * unit, 2.6 * unit)

    taken, curve = np.empty(0, int), voted
    for slack in (0.6 * unit, 0, 0):
        miss = np.abs(depth - terms @ curve)
        nearest = _nearest(stretch, miss, free & (miss < tolerance + slack))
        if len(nearest) < 6:
            break
        taken = nearest
        scatter = max(2 * median(miss[taken]), 0.2)
        weighted = terms[taken].T / (1 + (miss[taken] / scatter) ** 2)
        # The more the dips scatter, the less they may bend the curve away from the vote.
        stiffness = np.diag([0, 4, 4]) * (scatter / unit) ** 2
        curve = np.linalg.solve(
            weighted @ terms[taken] + stiffness, weighted @ depth[taken] + stiffness @ voted
        )

    offset = depth - terms @ curve
    miss = np.abs(offset)
    dark = contrast > 0.15 * median(contrast[taken])
    # Where two lines merge, their one dip belongs to both.
    near = miss < np.where(free, tolerance, np.minimum(tolerance, 0.5 * width))
    own = _nearest(stretch, miss, near & dark)
    measures = np.full((3, len(dips.along)), np.nan)
    measures[:, stretch[own]] = depth[own], width[own], contrast[own]

    shows = np.isfinite(measures[0])
    own_width = median(width[own])
    is_bar = dark & (width > 2 * own_width) & (np.abs(miss - (width - own_width) / 2) < unit)
    shows[stretch[is_bar]] = True
    bars_inside = float(np.sign(offset[is_bar]).sum() / len(shows))

    beside = np.zeros((len(_BESIDE), len(dips.along)), bool)
    lane, dip = np.nonzero(dark & (np.abs(offset - _BESIDE[:, None] * unit) < tolerance))
    beside[lane, stretch[dip]] = True
    chance = float(np.sort(beside.mean(axis=1))[2])
    depths, widths, contrasts = measures
    line = Line(band, dips, curve, depths, widths, contrasts, shows, bars_inside, chance)
    return _with_wide_bars(line), around[taken]


def _with_wide_bars(line: Line) -> Line:
    """A bar of a minute band may be too wide to be a dip; then the line shows as its edge."""
    if not _MIN_COVER < line.cover() < 0.8 or line.contrast < _BAR_CONTRAST:
        return line
    beside = round(line.width / 2) + 2
    offsets = np.arange(beside, beside + line.band.pixels(2))
    cells = np.searchsorted(line.band.along, line.along)
    outside, inside = (line.greys(sign * offsets)[cells] for sign in (-1, 1))
    is_outside = inside[:, 0] - outside.max(axis=1) > _BAR_CONTRAST
    is_inside = outside[:, 0] - inside.max(axis=1) > _BAR_CONTRAST
    bars_inside = (is_inside.astype(int) - is_outside)[~line.shows].sum() / len(line.shows)
    shows = line.shows | is_inside | is_outside
    return replace(line, shows=shows, bars_inside=line.bars_inside + float(bars_inside))


def _nearest(stretch: np.ndarray, miss: np.ndarray, eligible: np.ndarray) -> np.ndarray:
    """The index of the eligible dip with the least `miss` in each stretch that has one."""
    near = np.flatnonzero(eligible)
    near = near[np.argsort(miss[near])]
    return near[np.unique(stretch[near], return_index=True)[1]]
