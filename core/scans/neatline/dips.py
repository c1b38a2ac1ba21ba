"""The dark dips in each short stretch of a band: the pieces that long lines are made of."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .band import Band
from .filters import grouped, running_min, without_lines

_STRETCHES = 64
_WIDEST_MM = 2.6
_MIN_CONTRAST = 4.0  # grey levels


@dataclass(frozen=True)
class Dips:
    """One entry for each dip, but `along` has one for each stretch. Lengths are pixels."""

    along: np.ndarray
    stretch: np.ndarray
    depth: np.ndarray
    width: np.ndarray  # at half the contrast
    contrast: np.ndarray  # against the darker side
    shade: np.ndarray  # how much darker than the paper it is a little way outside


def find_dips(band: Band) -> Dips:
    count = max(2, round(len(band.grey) / _STRETCHES))
    # Only ink that runs through most of a stretch darkens the brighter half of its cells.
    grey = np.sort(grouped(band.grey, count), axis=1)[:, count // 2 :].mean(axis=1)
    reach = band.pixels(_WIDEST_MM) + 2
    floor = max(_MIN_CONTRAST, 5 * float(np.median(np.abs(np.diff(grey[:, : 4 * reach])))))
    is_lowest = grey == running_min(grey, band.pixels(0.12))
    is_lowest[:, 1:] &= grey[:, 1:] < grey[:, :-1]
    stretch, place = np.nonzero(is_lowest & (without_lines(grey, reach // 2 + 1) - grey > floor))

    padded = np.pad(grey, ((0, 0), (reach, reach)), mode="edge")
    steps = np.arange(reach + 1)
    lowest = grey[stretch, place][:, None]
    flanks = [
        padded[stretch[:, None], place[:, None] + reach + sign * steps] - lowest for sign in (-1, 1)
    ]
    # A flank ends where it meets a darker dip; of two equal ones, the first counts.
    ended = [(flanks[0] <= 0) & (steps > 0), flanks[1] < 0]
    rises = [
        np.where(np.logical_or.accumulate(end, axis=1), 0, flank).max(axis=1, initial=0)
        for flank, end in zip(flanks, ended)
    ]
    contrast = np.minimum(*rises)
    kept = contrast > floor
    contrast = contrast[kept]
    flanks = [flank[kept] for flank in flanks]
    before, after = (_rise_to(flank, contrast / 2) for flank in flanks)
    # Averaging the middles at several heights steadies the place of a line one pixel wide.
    middles = [
        (_rise_to(flanks[1], share * contrast) - _rise_to(flanks[0], share * contrast)) / 2
        for share in (0.3, 0.5, 0.7)
    ]
    stretch, place = stretch[kept], place[kept]
    outside = np.maximum(place[:, None] - (np.linspace(2, 6, 7) * band.mm).astype(int), 0)
    paper = np.sort(grey[:, ::4], axis=1)[:, -1 - grey.shape[1] // 40]
    return Dips(
        along=grouped(band.along, count).mean(axis=1),
        stretch=stretch,
        depth=place + 0.5 + np.mean(middles, axis=0),
        width=before + after,
        contrast=contrast,
        shade=paper[stretch] - grey[stretch[:, None], outside].mean(axis=1),
    )


def _rise_to(flanks: np.ndarray, height: np.ndarray) -> np.ndarray:
    """How far along each flank it first reaches `height`."""
    rows, step = np.arange(len(flanks)), (flanks >= height[:, None]).argmax(axis=1)
    above, below = flanks[rows, step], flanks[rows, step - 1]
    return step - (above - height) / (above - below)
