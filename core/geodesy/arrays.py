"""What the vectorised formulas share: types, block-wise evaluation and Fourier sums."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

import numpy as np

# A float, or anything that numpy takes as an array of floats. Results have the arguments' shape.
Floats = Any

# Short enough for a formula's temporaries to stay in the processor's cache.
_BLOCK = 12_288
_NEGLIGIBLE = 1e-15  # radians: a few nanometres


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


def polynomial(x: Floats, *coefficients: float) -> Floats:
    """c₀ + c₁x + …, with a single temporary array; numpy's `polyval` makes two for each term."""
    result = coefficients[-1] * x
    for coefficient in coefficients[-2:0:-1]:
        result += coefficient
        result *= x
    result += coefficients[0]
    return result


class SineSeries:
    """Σ cₖ sin 2kθ, fitted to samples, and evaluated from tan θ and cos² θ alone."""

    def __init__(self, angle: np.ndarray, value: np.ndarray) -> None:
        orders = np.arange(1, 13)
        fitted = np.linalg.lstsq(np.sin(2 * np.outer(angle, orders)), value, rcond=None)[0]
        needed = np.flatnonzero(np.abs(fitted) > _NEGLIGIBLE).max(initial=0) + 1
        # sin 2kθ = sin 2θ · T′ₖ(cos 2θ) / k, with Chebyshev's T and cos 2θ = 2 cos² θ − 1.
        series = np.polynomial.Chebyshev([0, *(fitted / orders)[:needed]], domain=[0, 1]).deriv()
        self._coefficients = series.convert(kind=np.polynomial.Polynomial).coef.tolist()
        self._coefficients += [0.0] * (2 - len(self._coefficients))

    def __call__(self, tangent: Floats, cos2: Floats) -> Floats:
        result = polynomial(cos2, *self._coefficients)
        result *= tangent
        result *= cos2
        return result
