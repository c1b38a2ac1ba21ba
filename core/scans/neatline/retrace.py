"""Follow a chosen line wherever it goes: folds and sheet feeders leave waves that no arc fits."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .line import Line

_REACH_MM = 3.0
_STEP_MM = 0.25  # a sideways step of this size costs as much as a stretch without the line
_MIN_COVER = 0.88


def retraced(line: Line, start: float, end: float) -> Line:
    """The line on the smoothest path through dips that look like it, from `start` to `end`.

    A ragged line, or the edge of a minute band, gives no such path and is returned as it is.
    """
    dips, mm = line.dips, line.band.mm
    stretches = np.flatnonzero((line.along > start + 0.01) & (line.along < end - 0.01))
    offset = dips.depth - line.depth_at(dips.along[dips.stretch])
    near = np.flatnonzero((np.abs(offset) < _REACH_MM * mm) & np.isin(dips.stretch, stretches))
    if not len(near) or abs(line.bars_inside) > 0.1:
        return line
    unlike = (np.log(dips.width[near] / line.width) / 0.6) ** 2
    unlike += (np.log(dips.contrast[near] / line.contrast) / 0.9) ** 2
    is_own = dips.depth[near] == line.depths[dips.stretch[near]]
    gains = np.maximum(np.exp(-unlike), 0.4 * is_own) + 0.15 * is_own

    step = max(_STEP_MM * mm, 1.0)
    places = np.arange(-_REACH_MM * mm, _REACH_MM * mm + step, step / 3)
    gain = np.zeros((len(line.along), len(places)))
    dip_at = np.full(gain.shape, -1)
    cells = dips.stretch[near], np.rint((offset[near] - places[0]) * 3 / step).astype(int)
    gain[cells], dip_at[cells] = gains, near

    path = _best_path(gain[stretches], (np.subtract.outer(places, places) / step) ** 2)
    met = dip_at[stretches, path][gain[stretches, path] > 0.3]
    is_same_line = np.isin(met, near[is_own]).sum() > 0.5 * len(met)
    if len(met) < _MIN_COVER * len(stretches) or not is_same_line:
        return line
    measures = np.full((3, len(line.along)), np.nan)
    measures[:, dips.stretch[met]] = dips.depth[met], dips.width[met], dips.contrast[met]
    depths, widths, contrasts = measures
    shows = line.shows | np.isfinite(depths)
    return replace(line, depths=depths, widths=widths, contrasts=contrasts, shows=shows)


def _best_path(gain: np.ndarray, cost: np.ndarray) -> list[int]:
    """Viterbi: a column of each row of `gain`, for the greatest sum less `cost[from, to]`."""
    total, came_from = gain[0], []
    for row in gain[1:]:
        ways = total[:, None] - cost
        came_from.append(ways.argmax(axis=0))
        total = ways.max(axis=0) + row
    path = [int(total.argmax())]
    for origins in reversed(came_from):
        path.append(int(origins[path[-1]]))
    return path[::-1]
