"""The points on a sheet's frame whose coordinates are known: corners and minute ticks."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .lattice import GraticuleLattice
from .series import Sheet


class FramePoint(NamedTuple):
    kind: str  # corner or tick
    position: str  # NW, NE, SE or SW for a corner; N, E, S or W for a tick's edge
    latitude: float
    longitude: float


def frame_points(sheet: Sheet) -> list[FramePoint]:
    """The four corners, then the whole minutes clockwise. A Flurkarte has no minutes."""
    corners = zip(("NW", "NE", "SE", "SW"), *(values.tolist() for values in sheet.corners()))
    points = [FramePoint("corner", *corner) for corner in corners]
    if isinstance(sheet.series.lattice, GraticuleLattice):
        west, south, east, north = sheet.bounds
        across, up = _minutes_between(west, east), _minutes_between(south, north)
        points += [FramePoint("tick", "N", north, value) for value in across]
        points += [FramePoint("tick", "E", value, east) for value in reversed(up)]
        points += [FramePoint("tick", "S", south, value) for value in reversed(across)]
        points += [FramePoint("tick", "W", value, west) for value in up]
    return points


def _minutes_between(low: float, high: float) -> list[float]:
    return (np.arange(np.floor(low * 60 + 1e-6) + 1, high * 60 - 1e-6) / 60).tolist()
