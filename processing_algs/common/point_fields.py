"""The fields that give a point in a historical system."""

from __future__ import annotations

import numpy as np

from ...core.systems.system import System
from ...core.translation import tr
from .fields import Column, nullable


def coordinate_columns(system: System) -> list[Column]:
    x, y = (f"{axis} [{system.unit_name}]" for axis in system.axes)
    return [Column("hist_x", float, x), Column("hist_y", float, y)]


def point_columns(system: System) -> list[Column]:
    return [
        *coordinate_columns(system),
        Column("converg", float, tr("Convergence (°)")),
        Column("scale_x", float, tr("Scale along x")),
        Column("scale_y", float, tr("Scale along y")),
    ]


def point_rows(system: System, x: np.ndarray, y: np.ndarray) -> list[tuple]:
    return list(zip(*map(nullable, (x, y, *system.distortion(x, y)))))
