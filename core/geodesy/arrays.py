"""What the vectorised formulas share: types, block-wise evaluation and Fourier sums."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable, NamedTuple

import numpy as np

# A float, or anything that numpy takes as an array of floats. Results have the arguments' shape.
Floats = Any

# Short enough for a formula's temporaries to stay in the processor's cache.
_BLOCK = 8192


class Distortion(NamedTuple):
    """How a projection turns and stretches the ground at a point."""

    convergence: Floats  # degrees, clockwise from true north to grid north
    scale_x: Floats  # along the abscissa
    scale_y: Floats  # along the ordinate


def blockwise(
    formula: Callable[[Floats, Floats], tuple[Floats, ...]], first: Floats, second: Floats
) -> tuple[Floats, ...]:
    """Apply `formula` to two broadcast arguments. Undefined results are NaN, without a warning."""
    first, second = np.broadcast_arrays(np.asarray(first, float), np.asarray(second, float))
    shape, size = first.shape, first.size
    first, second = first.ravel(), second.ravel()
    results: list[np.ndarray] = []
    with np.errstate(all="ignore"):
        for start in range(0, max(size, 1), _BLOCK):
            block = slice(start, start + _BLOCK)
            parts = formula(first[block], second[block])
            results = results or [np.empty(size) for _ in parts]
            for result, part in zip(results, parts):
                result[block] = part
    return tuple(result.reshape(shape)[()] for result in results)


def latitude_tangent(latitude: np.ndarray) -> np.ndarray:
    """tan of a latitude in degrees; NaN beyond the poles, where tan would wrap round unnoticed."""
    tangent = np.tan(latitude * (np.pi / 180))
    tangent[np.abs(latitude) > 90] = np.nan
    return tangent


def sine_series(coefficients: Sequence[Floats], sine: Floats, cosine: Floats) -> Floats:
    """Σ c[k−1]·sin kθ from sin θ and cos θ, by Clenshaw's recurrence."""
    twice_cosine = 2 * cosine
    latest, previous = coefficients[-1], 0.0
    for coefficient in reversed(coefficients[:-1]):
        latest, previous = twice_cosine * latest + (coefficient - previous), latest
    return latest * sine


def fit_sine_series(angle: np.ndarray, difference: np.ndarray) -> tuple[float, ...]:
    """Coefficients of `difference` = Σ c[k−1]·sin 2k·angle, less those too small for a double."""
    basis = np.sin(2 * np.outer(angle, np.arange(1, 13)))
    coefficients = np.linalg.lstsq(basis, difference, rcond=None)[0]
    needed = max(np.flatnonzero(np.abs(coefficients) > 1e-15), default=0) + 1
    return tuple(coefficients[:needed].tolist())
