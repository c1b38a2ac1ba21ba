from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsWkbTypes

from ...core import wkb
from ...core.errors import CrsError
from ...core.notation.angles import format_angle
from ...core.notation.numbers import format_number
from ...core.systems.grid import Grid
from ...core.systems.plausibility import RegionWatch
from ...core.systems.system import GeographicSystem, System
from ...core.translation import tr
from ..common import arguments, styles
from ..common.fields import Column
from ..common.job import Job, refuse_if_too_many
from ..common.point_fields import coordinate_columns, point_columns, point_rows

# Attribute rows, with x and y of their vertices.
_Batches = Iterator[tuple[list, np.ndarray, np.ndarray]]


def work(job: Job) -> None:
    shift, kind = arguments.read_datum_shift(job), job.choice("TYPE")
    extent = arguments.read_extent(job)
    if extent is None:
        raise CrsError(tr("A grid needs an EXTENT."))
    spacing = None if job.raw("SPACING") is None else job.read("Double", "SPACING")
    grid = Grid.covering(arguments.read_system(job, shift), extent, spacing, shift)
    system, total = grid.system, grid.count(kind)
    refuse_if_too_many(total)
    text = tr("Grid of {system}, spacing {spacing:.10g} ({unit}).")
    job.info(text.format(system=system.title, spacing=grid.spacing, unit=system.unit_name))
    crs, pipeline = arguments.read_target(job, shift)
    geometry_type, encode, columns, features, style = _KINDS[kind]
    label = Column("label", str, tr("Label"))
    output = job.output("OUTPUT", [*columns(system), label], geometry_type, crs, style=style)
    watch, done = RegionWatch(system), 0
    for rows, x, y in features(grid):
        job.progress(done, total)
        latitude, longitude = system.to_dhdn(x, y)
        if np.isnan(latitude + longitude).any():
            raise CrsError(tr("The spacing is too wide: the grid would reach beyond a pole."))
        watch.places(latitude.ravel(), longitude.ravel())
        output.add_rows(rows, encode(*pipeline.all_from_dhdn(latitude, longitude)))
        done += len(rows)
    job.progress(done, total)
    job.log(pipeline.notes())
    if watch.notes():
        text = tr("The grid reaches far outside the region of {system}: is the origin right?")
        job.warn(text.format(system=system.title))


def _line_columns(system: System) -> list[Column]:
    return [Column("axis", str, tr("Constant coordinate")), *coordinate_columns(system)]


def _lines(grid: Grid) -> _Batches:
    for axis, x, y in grid.lines():
        values = (x if axis == "x" else y)[:, 0].tolist()
        pairs = [(value, None) if axis == "x" else (None, value) for value in values]
        labels = [_label(grid.system, axis, value) for value in values]
        yield [(axis, *pair, label) for pair, label in zip(pairs, labels)], x, y


def _points(grid: Grid) -> _Batches:
    for x, y in grid.points():
        rows = zip(point_rows(grid.system, x, y), _labels(grid.system, x, y))
        yield [(*row, label) for row, label in rows], x, y


def _cells(grid: Grid) -> _Batches:
    for x, y in grid.cells():
        corner = x[:, 0], y[:, 0]
        yield list(zip(corner[0].tolist(), corner[1].tolist(), _labels(grid.system, *corner))), x, y


def _labels(system: System, x: np.ndarray, y: np.ndarray) -> list[str]:
    xs, ys = x.tolist(), y.tolist()
    first = {value: _label(system, "x", value) for value in set(xs)}
    second = {value: _label(system, "y", value) for value in set(ys)}
    return [f"{first[a]}; {second[b]}" for a, b in zip(xs, ys)]


def _label(system: System, axis: str, value: float) -> str:
    if not isinstance(system, GeographicSystem):
        return f"{axis} = {format_number(value, 3, grouped=True).rstrip('0').rstrip('.')}"
    whole_minutes = abs(value * 60 - round(value * 60)) < 1e-6
    angle = format_angle(value, "dm", 0) if whole_minutes else format_angle(value, "dms", 1)
    return angle if axis == "x" else f"{angle} {'Ferro' if system.ferro else 'Greenwich'}"


_KINDS = {
    "lines": (QgsWkbTypes.Type.LineString, wkb.lines, _line_columns, _lines, styles.grid_lines),
    "points": (QgsWkbTypes.Type.Point, wkb.points, point_columns, _points, styles.grid_points),
    "cells": (
        QgsWkbTypes.Type.Polygon,
        wkb.polygons,
        coordinate_columns,
        _cells,
        styles.grid_cells,
    ),
}
