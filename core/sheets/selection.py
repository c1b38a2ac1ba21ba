"""Which cells of a series a request asks for."""

from __future__ import annotations

import json
import math
from typing import Any

import numpy as np

from ..errors import SheetError
from ..gdal_errors import caught_gdal_errors, import_osgeo
from ..geodesy.arrays import Floats
from ..systems.datum import DatumShift
from ..systems.extent import Extent
from ..translation import tr
from .series import Series

# An extent that reaches less than this into a cell (about a centimetre) only borders on it.
_BORDERING = 1e-6


def select_cells(
    series: Series,
    depth: int = 0,
    published_only: bool = True,
    extent: Extent | None = None,
    shift: DatumShift | None = None,
) -> tuple[np.ndarray, np.ndarray]:
    """Rows and columns of the cells at `depth` that touch `extent`, from the north-west."""
    parts = 2**depth
    top, left = series.rows.start, series.columns.start
    whole = [
        [
            (row, column) in series.published
            if published_only
            else series.label_of(row, column) is not None
            for column in series.columns
        ]
        for row in series.rows
    ]
    wanted = np.array(whole).repeat(parts, axis=0).repeat(parts, axis=1)
    if extent is not None:
        touched = np.zeros_like(wanted)
        ring = extent.ring(series.region, shift or DatumShift())
        if ring is not None:
            rows, columns = series.lattice.from_dhdn(*ring)
            margin = _BORDERING * parts
            for row, first, last in _runs((rows - top) * parts, (columns - left) * parts, margin):
                if 0 <= row < len(touched):
                    touched[row, max(first, 0) : max(last + 1, 0)] = True
        wanted &= touched
        if not wanted.any():
            raise SheetError(_why_none(series, published_only and bool(touched.any())))
    rows, columns = np.nonzero(wanted)
    return rows + top * parts, columns + left * parts


def _runs(rows: np.ndarray, columns: np.ndarray, margin: float) -> list[tuple[int, int, int]]:
    """Row, first and last column of each run of cells under a ring."""
    runs: list[tuple[int, int, int]] = []
    osgeo = import_osgeo()
    with caught_gdal_errors():
        shape = _polygon(osgeo.ogr, columns, rows)
        inner = shape.Buffer(-margin, 1)
        if inner is None or inner.IsEmpty():
            # A point or a line: moved a little, it falls to the cell that owns the edge.
            nudged = _polygon(osgeo.ogr, columns + 2 * margin, rows - 2 * margin)
            inner = nudged.GetBoundary().ConvexHull().Buffer(margin, 1)
        west, east, north, south = inner.GetEnvelope()
        for row in range(math.floor(north), math.ceil(south)):
            strip = _polygon(
                osgeo.ogr, [west - 1, east + 1, east + 1, west - 1], [row, row, row + 1, row + 1]
            )
            for piece in _pieces(inner.Intersection(strip)):
                first, last = piece.GetEnvelope()[:2]
                runs.append((row, math.floor(first), math.ceil(last) - 1))
    return runs


def _polygon(ogr: Any, east: Floats, north: Floats) -> Any:
    points = np.column_stack([east, north]).astype(float).tolist()
    rings = [[*points, points[0]]]
    return ogr.CreateGeometryFromJson(json.dumps({"type": "Polygon", "coordinates": rings}))


def _pieces(geometry: Any) -> list[Any]:
    if geometry.IsEmpty():
        return []
    if geometry.GetGeometryName() in ("MULTIPOLYGON", "GEOMETRYCOLLECTION"):
        return [geometry.GetGeometryRef(i).Clone() for i in range(geometry.GetGeometryCount())]
    return [geometry]


def _why_none(series: Series, within_reach: bool) -> str:
    if within_reach:
        text = tr("No published sheet of {series} touches the extent; try the coverage “all”.")
    else:
        text = tr(
            "The extent lies outside the series {series}, which reaches from {west:.1f}° to "
            "{east:.1f}° east of Greenwich and from {south:.1f}° to {north:.1f}° north."
        )
    return text.format(series=series.title, **series.region._asdict())
