"""A small picture by which a person can judge a find at a glance."""

from __future__ import annotations

import os
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..errors import ScanError
from ..gdal_errors import caught_gdal_errors
from ..translation import tr
from .scan import Scan

_TILE = 280
_GUTTER = 6
_SIDE = 2 * _TILE + _GUTTER
_VIEW = 0.07  # of the frame's size in each corner's tile: enough to show the outer frame too
_BACKGROUND = 96
_MARK = (230, 0, 120)


def write_review(scan: Scan, corners: np.ndarray | None, path: str | os.PathLike[str]) -> None:
    """Write a PNG: the scan with its frame, and beside it the corners (NW, NE, SE, SW) magnified.

    Without corners, it shows the scan alone.
    """
    picture = _overview(scan, corners)
    if corners is not None:
        room = (0, _SIDE - len(picture)), (0, _GUTTER), (0, 0)
        picture = np.pad(picture, room, constant_values=_BACKGROUND)
        picture = np.hstack((picture, _corner_tiles(scan, np.asarray(corners, float))))
    _write_png(picture, Path(path))


def _overview(scan: Scan, corners: np.ndarray | None) -> np.ndarray:
    thumbnail, step = scan.thumbnail()
    zoom = _SIDE / max(scan.width, scan.height)
    y, x = (
        np.minimum((np.arange(max(1, int(length * zoom))) + 0.5) / zoom / step, limit - 1)
        for length, limit in zip((scan.height, scan.width), thumbnail.shape)
    )
    picture = np.dstack([thumbnail[np.ix_(y.astype(int), x.astype(int))]] * 3)
    if corners is not None:
        points = np.asarray(corners, float) * zoom
        _plot(picture, np.linspace(points, np.roll(points, -1, axis=0), 2 * _SIDE))
    return picture


def _corner_tiles(scan: Scan, corners: np.ndarray) -> np.ndarray:
    view = _VIEW * min(float(np.ptp(corners, axis=0).mean()), max(scan.width, scan.height))
    step = max(1, round(view / _TILE))
    zoom = int(np.clip(round(_TILE / max(view, 1)), 1, 8))
    span = -(-_TILE // zoom) * step
    tiles = np.full((_SIDE, _SIDE, 3), _BACKGROUND, np.uint8)
    origins = np.rint(corners - span / 2).astype(int).tolist()
    parts = scan.read_windows([(left, top, span, span) for left, top in origins], step)
    places = ((0, 0), (1, 0), (1, 1), (0, 1))
    for corner, origin, part, (column, row) in zip(corners, origins, parts, places):
        tile = part.repeat(zoom, axis=0).repeat(zoom, axis=1)[:_TILE, :_TILE]
        _mark(tile, (corner - origin) * zoom / step)
        left, top = column * (_TILE + _GUTTER), row * (_TILE + _GUTTER)
        tiles[top : top + _TILE, left : left + _TILE] = tile
    return tiles


def _mark(tile: np.ndarray, centre: np.ndarray) -> None:
    """A ring with diagonal pointers, which hide neither the corner nor its lines."""
    turn = np.linspace(0, 2 * np.pi, 300)
    ring = np.column_stack((np.cos(turn), np.sin(turn)))
    _plot(tile, centre + np.multiply.outer([18, 18.5, 19], ring))
    diagonals = np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])
    _plot(tile, centre + np.multiply.outer(np.arange(3, 22), diagonals))


def _plot(picture: np.ndarray, points: np.ndarray) -> None:
    x, y = np.floor(points.reshape(-1, 2)).astype(int).T
    seen = (x >= 0) & (x < picture.shape[1]) & (y >= 0) & (y < picture.shape[0])
    picture[y[seen], x[seen]] = _MARK


def _write_png(picture: np.ndarray, path: Path) -> None:
    """Write under another name first, so that no half picture is ever left at `path`."""
    height, width = picture.shape[:2]
    unfinished = path.with_name(path.name + ".part")
    with caught_gdal_errors(GDAL_PAM_ENABLED="NO") as messages:
        source = gdal.GetDriverByName("MEM").Create("", width, height, 3)
        source.WriteRaster(0, 0, width, height, np.moveaxis(picture, -1, 0).tobytes())
        gdal.GetDriverByName("PNG").CreateCopy(str(unfinished), source, options=["ZLEVEL=3"])
    try:
        if messages.errors:
            raise OSError(messages.errors[0])
        unfinished.replace(path)
    except OSError as error:
        unfinished.unlink(missing_ok=True)
        raise ScanError(
            tr("The review picture {path} cannot be written ({cause}).").format(
                path=path, cause=error.strerror or error
            )
        ) from None
