"""Resample a scan onto a grid in the target CRS, block by block.

GDAL sees pixels only, never a CRS, so it cannot choose a datum shift. Each block gets its own
control points from the exact mapping. The blocks follow the scan from its top, so that a JPEG or
PNG is decoded once, and only a band of it is in memory however the sheet is turned.
"""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Generator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import NamedTuple

import numpy as np
from osgeo import gdal, gdal_array

from ..errors import ScanError
from ..gdal_errors import caught_gdal_errors
from ..translation import tr
from .fit import area_of, invert
from .frame import CORNERS, bilinear
from .placement import Placement, ring
from .scan import MAX_PIXELS, Scan, Window

RESAMPLING = "cubic"

_BLOCK = 1024
_NODES = 5  # control points along each side of a block
_STRIP = 256  # rows of the scan that are read at once
_REACH = 3  # pixels that the resampling looks at round a point
_SMALLEST_OVERVIEW = 256
_OFFSET = 1000.0  # GDAL takes a geotransform that starts at 0, 0 with unit pixels for none


class Grid(NamedTuple):
    """A north-up raster in the target CRS."""

    west: float
    north: float
    x_size: float
    y_size: float
    width: int
    height: int

    @property
    def geotransform(self) -> tuple[float, ...]:
        return self.west, self.x_size, 0.0, self.north, 0.0, -self.y_size

    @property
    def overview_factors(self) -> list[int]:
        levels = math.ceil(math.log2(max(self.width, self.height) / _SMALLEST_OVERVIEW))
        return [2 << level for level in range(max(1, levels))]

    def to_map(self, pixels: np.ndarray) -> np.ndarray:
        return pixels * (self.x_size, -self.y_size) + (self.west, self.north)

    def to_pixels(self, points: np.ndarray) -> np.ndarray:
        return (points - (self.west, self.north)) / (self.x_size, -self.y_size)


class _Block(NamedTuple):
    window: Window  # of the grid
    nodes: np.ndarray  # pixels of the grid
    sources: np.ndarray  # the same points as pixels of the scan


class Warp:
    """`grid` has the scan's own resolution; `outline` rings what is shown, in its pixels."""

    def __init__(
        self, scan: Scan, corners: np.ndarray, placement: Placement, keep_margin: bool = False
    ) -> None:
        self._scan, self._corners, self._placement = scan, corners, placement
        self._keep_margin = keep_margin
        palette = scan.palette
        grey = len(scan.bands) == 1 and (palette is None or (palette == palette[:, :1]).all())
        self.bands = 1 if grey else 3
        shown = CORNERS * (scan.width, scan.height) if keep_margin else corners
        outline = placement(invert(partial(bilinear, corners), ring(shown, 128)))
        if not np.isfinite(outline).all():
            raise placement.out_of_reach()
        self.grid = self._grid_round(outline)
        self.outline = self.grid.to_pixels(outline)
        self._mirrored = 0 if keep_margin else 3 * self.grid.overview_factors[-1] // 2

    def blocks(self, threads: int = 1) -> Generator[tuple[Window, bytes, float], None, None]:
        """Each block of the grid with its pixels, band after band, and the share that is done."""
        blocks = self._plan()
        windows = [self._source_window(block) for block in blocks]
        rows = _Rows(self._scan, self.bands)
        running: deque[tuple[Window, Future[bytes], float]] = deque()
        order = sorted(range(len(blocks)), key=lambda index: windows[index][1])
        with ThreadPoolExecutor(threads) as pool:
            for number, index in enumerate(order, 1):
                block, window = blocks[index], windows[index]
                task = pool.submit(self._resample, block, rows.read(window), window[:2])
                running.append((block.window, task, number / len(blocks)))
                while len(running) > (threads if number < len(blocks) else 0):
                    place, task, share = running.popleft()
                    yield place, task.result(), share

    def _grid_round(self, outline: np.ndarray) -> Grid:
        """Pixels are square on the ground, and their edges are multiples of their size."""
        placement = self._placement
        aspect = math.cos(math.radians(placement.frame.centre[1])) if placement.geographic else 1
        y_size = math.sqrt(area_of(placement.corners) * aspect / area_of(self._corners))
        if not y_size > 0:
            raise placement.out_of_reach()
        x_size, y_size = (float(f"{size:.3g}") for size in (y_size / aspect, y_size))
        low = np.floor(outline.min(axis=0) / (x_size, y_size))
        high = np.ceil(outline.max(axis=0) / (x_size, y_size))
        # GDAL halves an even size much faster.
        width, height = (2 * math.ceil(length / 2) for length in high - low)
        if width * height > min(2 * MAX_PIXELS, 16 * self._scan.width * self._scan.height):
            raise placement.out_of_reach()
        return Grid(float(low[0] * x_size), float(high[1] * y_size), x_size, y_size, width, height)

    def _plan(self) -> list[_Block]:
        grid = self.grid
        windows = [
            (left, top, min(_BLOCK, grid.width - left), min(_BLOCK, grid.height - top))
            for top in range(0, grid.height, _BLOCK)
            for left in range(0, grid.width, _BLOCK)
        ]
        steps = np.linspace(0, 1, _NODES)
        lattice = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
        boxes = np.array(windows)[:, None]
        # The points of a sliver at the grid's edge would lie almost in one line.
        least = np.minimum(_BLOCK // 4, (grid.width, grid.height))
        nodes = boxes[..., :2] + boxes[..., 2:] - lattice * np.maximum(boxes[..., 2:], least)
        sources = bilinear(self._corners, invert(self._placement, grid.to_map(nodes)))
        if not np.isfinite(sources).all():
            raise self._placement.out_of_reach()
        return list(map(_Block, windows, nodes, sources))

    def _source_window(self, block: _Block) -> Window:
        beyond = block.sources @ self._edges()[:, :2].T + self._edges()[:, 2]
        pad = 2 * _REACH + (2 * self._mirrored if beyond.max() > -_REACH else 0)
        size = self._scan.width, self._scan.height
        left, top = np.clip(block.sources.min(axis=0) - pad, 0, size).astype(int).tolist()
        right, bottom = np.clip(block.sources.max(axis=0) + pad, 0, size).astype(int).tolist()
        return left, top, right - left, bottom - top

    def _edges(self) -> np.ndarray:
        """For each edge a, b, c, such that ax + by + c is the distance beyond it in the scan."""
        along = np.roll(self._corners, -1, axis=0) - self._corners
        normals = along[:, ::-1] * (1, -1) / np.linalg.norm(along, axis=1, keepdims=True)
        return np.column_stack((normals, -(normals * self._corners).sum(axis=1)))

    def _resample(self, block: _Block, picture: np.ndarray, origin: tuple[int, int]) -> bytes:
        left, top, width, height = block.window
        if min(picture.shape[:2]) < 2:
            return b"\xff" * (width * height * self.bands)
        if not self._keep_margin:
            for a, b, c in self._edges():
                _replace_margin(picture, a, b, c + a * origin[0] + b * origin[1], self._mirrored)
        nodes = (block.nodes - (left, top)) * (1, -1) + _OFFSET
        points = np.column_stack((nodes, np.zeros(len(nodes)), block.sources - origin))
        result = None
        with caught_gdal_errors() as messages:
            source = gdal_array.OpenArray(np.moveaxis(picture, -1, 0))
            source.SetGCPs([gdal.GCP(*point) for point in points.tolist()], "")
            target = gdal.GetDriverByName("MEM").Create("", width, height, self.bands)
            target.SetGeoTransform((_OFFSET, 1, 0, _OFFSET, 0, -1))
            # Left alone, GDAL takes a turned block for a reduction, and blurs it.
            options = ["XSCALE=1", "YSCALE=1", "INIT_DEST=255"]
            if gdal.Warp(
                target,
                source,
                polynomialOrder=3,
                errorThreshold=0.02,
                resampleAlg=RESAMPLING,
                warpOptions=options,
            ):
                result = target.ReadRaster()
        if result is None or messages.errors:
            raise ScanError(
                tr("The scan {name} cannot be warped ({cause}).").format(
                    name=self._scan.path.name, cause=next(iter(messages.errors), "GDAL")
                )
            )
        return result


def _replace_margin(picture: np.ndarray, a: float, b: float, c: float, depth: int) -> None:
    """Beyond the line ax + by + c = 0, mirror the map for `depth` pixels, and blank the rest.

    The mask hides all this. But an overview's pixel on the edge averages both sides, and with
    the margin in it, or with the neatline alone, it would draw a light or a dark seam.
    """
    height, width = picture.shape[:2]
    by_column = (a * (np.arange(width) + 0.5) + c).astype(np.float32)
    by_row = (b * (np.arange(height) + 0.5)).astype(np.float32)
    columns = np.flatnonzero(by_column + by_row.max() > _REACH)
    rows = np.flatnonzero(by_row + by_column.max() > _REACH)
    if not (len(rows) and len(columns)):
        return
    beyond = by_row[rows, None] + by_column[columns]
    part = picture[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
    np.maximum(part, (beyond > depth + _REACH)[..., None] * np.uint8(255), out=part)
    y, x = np.nonzero((beyond > _REACH) & (beyond <= depth + _REACH))
    back = 2 * beyond[y, x]
    part[y, x] = picture[
        np.clip(np.rint(y + rows[0] - b * back), 0, height - 1).astype(int),
        np.clip(np.rint(x + columns[0] - a * back), 0, width - 1).astype(int),
    ]


class _Rows:
    """Windows of a scan, asked for from the top down."""

    def __init__(self, scan: Scan, bands: int) -> None:
        self._scan, self._bands = scan, bands
        self._strips: dict[int, np.ndarray] = {}

    def read(self, window: Window) -> np.ndarray:
        """A copy, as (rows, columns, bands)."""
        left, top, width, height = window
        self._strips = {row: strip for row, strip in self._strips.items() if row + _STRIP > top}
        parts = [np.empty((0, width, self._bands), np.uint8)]
        for row in range(top - top % _STRIP, top + height, _STRIP):
            if row not in self._strips:
                strip = self._scan.read_rgb((0, row, self._scan.width, _STRIP))
                self._strips[row] = np.ascontiguousarray(strip[..., : self._bands])
            rows = slice(max(0, top - row), top + height - row)
            parts.append(self._strips[row][rows, left : left + width])
        return np.concatenate(parts)
