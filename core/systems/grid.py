"""The grid of a system over an extent: lines, crossings or cells at round coordinates."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..errors import CrsError, LandesaufnahmeError
from ..translation import tr
from .datum import DatumShift
from .extent import Extent
from .region import EMPIRE
from .system import System

# Between vertices this far apart, a line keeps within 0.1 m of its course in any usual CRS.
_VERTEX_METRES, _VERTEX_DEGREES = 1500.0, 1 / 48
_VERTICES_A_BATCH = 100_000
_ON_LINE = 0.02  # metres by which an extent's edge may miss a grid line and still be on it
_METRES_A_DEGREE = 111_000


def ring_steps(down: int, across: int) -> tuple[np.ndarray, np.ndarray]:
    """The closed ring round a block of `down` rows and `across` columns, west side first."""
    rows, columns = np.arange(down), np.arange(across)
    return (
        np.concatenate([rows, np.full(across, down), down - rows, np.zeros(across + 1, int)]),
        np.concatenate(
            [np.zeros(down, int), columns, np.full(down, across), across - columns, [0]]
        ),
    )


@dataclass(frozen=True)
class Grid:
    """The lines x = i·spacing and y = j·spacing, for i and j from the first to the last given."""

    system: System
    spacing: float
    i: tuple[int, int]
    j: tuple[int, int]

    @classmethod
    def covering(
        cls, system: System, extent: Extent, spacing: float | None, shift: DatumShift
    ) -> Grid:
        """The smallest grid that covers `extent`; without a `spacing`, about ten lines each way."""
        if spacing is not None and not 1e-9 < spacing < math.inf:
            raise LandesaufnahmeError(
                tr("The spacing must be greater than zero, and is {spacing:g}.").format(
                    spacing=spacing
                )
            )
        reach = system.region if system.id.endswith("-custom") else EMPIRE
        ring = extent.ring(reach.grown(8), shift)
        if ring is None:
            text = tr("The extent lies far outside the region of {system}.")
            raise CrsError(text.format(system=system.title))
        system = system.for_layer_at(float(ring[1].min() + ring[1].max()) / 2)
        x, y = system.from_dhdn(*ring)
        if np.isnan(x + y).any():
            raise CrsError(system.why_not_from_dhdn())
        if spacing is None:
            spacing = _round_spacing(max(np.ptp(x), np.ptp(y)) / 10, system.angular)
        elif system.angular:
            spacing = _whole_minutes(spacing)
        metres = _METRES_A_DEGREE if system.angular else system.unit.metres
        slack = min(_ON_LINE / (spacing * metres), 0.01)
        return cls(system, spacing, _span(x / spacing, slack), _span(y / spacing, slack))

    def count(self, kind: str) -> int:
        """How many `lines`, `points` or `cells` there are."""
        rows, columns = self._steps
        counts = {"lines": rows + columns + 2, "points": (rows + 1) * (columns + 1)}
        return counts.get(kind, rows * columns)

    def points(self) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """x and y of the crossings, in batches."""
        for i, j in self._batches(self.count("points"), self._steps[1] + 1, 16):
            yield i * self.spacing, j * self.spacing

    def cells(self) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """x and y of closed rings, each from its least x and y, in batches."""
        pieces = self._pieces(self.spacing)
        y_steps, x_steps = ring_steps(pieces, pieces)
        for i, j in self._batches(self.count("cells"), self._steps[1], len(x_steps) + 16):
            yield (
                np.add.outer(i * pieces, x_steps) / pieces * self.spacing,
                np.add.outer(j * pieces, y_steps) / pieces * self.spacing,
            )

    def lines(self) -> Iterator[tuple[str, np.ndarray, np.ndarray]]:
        """The axis whose value is constant, and x and y with a row for each line, in batches."""
        for axis, (first, last), (start, stop) in ("x", self.i, self.j), ("y", self.j, self.i):
            pieces = self._pieces((stop - start) * self.spacing)
            along = np.linspace(start, stop, pieces + 1) * self.spacing
            batch = max(1, _VERTICES_A_BATCH // (len(along) + 16))
            for begin in range(first, last + 1, batch):
                values = np.arange(begin, min(begin + batch, last + 1)) * self.spacing
                constant, running = np.broadcast_arrays(values[:, None], along)
                yield (axis, constant, running) if axis == "x" else (axis, running, constant)

    @property
    def _steps(self) -> tuple[int, int]:
        return self.i[1] - self.i[0], self.j[1] - self.j[0]

    def _pieces(self, length: float) -> int:
        step = _VERTEX_DEGREES if self.system.angular else _VERTEX_METRES / self.system.unit.metres
        return min(max(1, math.ceil(length / step - 1e-9)), _VERTICES_A_BATCH)

    def _batches(
        self, count: int, columns: int, weight: int
    ) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        batch = max(1, _VERTICES_A_BATCH // weight)
        for start in range(0, count, batch):
            row, column = np.divmod(np.arange(start, min(start + batch, count)), columns)
            yield row + self.i[0], column + self.j[0]


def _span(steps: np.ndarray, slack: float) -> tuple[int, int]:
    first = math.floor(steps.min() + slack)
    return first, max(math.ceil(steps.max() - slack), first + 1)


def _round_spacing(wanted: float, angular: bool) -> float:
    if angular:
        choices = [minutes / 60 for minutes in (1 / 6, 0.5, 1, 2, 5, 10, 30, 60, 120, 300)]
    else:
        choices = [digit * 10.0**power for power in range(8) for digit in (1, 2, 5)]
    return min(choices, key=lambda choice: abs(math.log(choice / max(wanted, 1e-9))))


def _whole_minutes(degrees: float) -> float:
    """0.1667° means 10′; taken literally, its multiples would drift off the minutes."""
    minutes = round(degrees * 60)
    return minutes / 60 if minutes and abs(degrees - minutes / 60) < 5e-5 else degrees
