"""A shift and a rotation that fit a Soldner system to control points."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..errors import CrsError
from ..geodesy.arrays import Floats
from ..translation import tr

_SECOND = math.radians(1 / 3600)


class Refinement(NamedTuple):
    """The plane is turned clockwise about its origin (arc seconds), then shifted (metres)."""

    north: float = 0.0
    east: float = 0.0
    rotation: float = 0.0

    @classmethod
    def parse(cls, text: str) -> Refinement:
        """Read what `str` writes: `north,east,rotation`."""
        try:
            north, east, rotation = map(float, text.replace(";", ",").replace("−", "-").split(","))
        except ValueError:
            north = east = rotation = math.nan
        if not math.isfinite(north + east + rotation):
            raise CrsError(
                tr(
                    "A refinement is three numbers with decimal points, as in 3.2,-1.5,15.6: "
                    "metres north, metres east and arc seconds clockwise. “{text}” is not."
                ).format(text=text)
            )
        return cls(north, east, rotation)

    @classmethod
    def fit(cls, listed: Floats, true: Floats) -> Refinement:
        """The least-squares fit of `listed` onto `true` (north, east). One point gives a shift."""
        source, target = _complex(*listed), _complex(*true)
        covariance = np.sum(np.conj(source - source.mean()) * (target - target.mean()))
        angle = float(np.angle(covariance)) if np.ptp(np.abs(source - source.flat[0])) else 0.0
        shift = target.mean() - source.mean() * np.exp(1j * angle)
        return cls(float(shift.real), float(shift.imag), angle / _SECOND)

    def __str__(self) -> str:
        return f"{self.north:.4f},{self.east:.4f},{self.rotation:.4f}"

    def apply(self, north: Floats, east: Floats) -> tuple[Floats, Floats]:
        moved = _complex(north, east) * self._turn + complex(self.north, self.east)
        return moved.real, moved.imag

    def undo(self, north: Floats, east: Floats) -> tuple[Floats, Floats]:
        moved = (_complex(north, east) - complex(self.north, self.east)) * self._turn.conjugate()
        return moved.real, moved.imag

    @property
    def _turn(self) -> complex:
        return complex(np.exp(1j * self.rotation * _SECOND))


def _complex(north: Floats, east: Floats) -> np.ndarray:
    with np.errstate(invalid="ignore"):
        return np.asarray(north, float) + 1j * np.asarray(east, float)
