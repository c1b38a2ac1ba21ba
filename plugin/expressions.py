"""The expression functions `la_…`. They run in rendering threads too."""

from __future__ import annotations

import html
import math
import threading
from typing import Any, Callable, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionFunction,
    QgsGeometry,
)

from ..core.errors import CrsError, LandesaufnahmeError
from ..core.geodesy.ellipsoid import FERRO
from ..core.sheets.catalogue import DEFAULT_SERIES, get_series
from ..core.sheets.series import MAX_QUADRANTS, Sheet
from ..core.systems.catalogue import DEFAULT_SYSTEM, get_system
from ..core.systems.pipeline import Pipeline
from ..core.translation import tr, translatable
from ..processing_algs.common.fields import plain
from ..processing_algs.common.parameters import wkt_of
from ..processing_algs.common.reading import point_on

_Place = tuple[float, float]
_THREAD = threading.local()
_PIPELINES_KEPT = 16


def _sheet_at(place: _Place, series: str, quadrants: Any = 0) -> Sheet | None:
    if quadrants not in range(MAX_QUADRANTS + 1):
        raise LandesaufnahmeError(tr("“quadrants” must be 0, 1, 2 or 3."))
    return get_series(series).sheet_at(*place, int(quadrants))


def _sheet(place: _Place, series: str, quadrants: int) -> str | None:
    sheet = _sheet_at(place, series, quadrants)
    return sheet.label if sheet else None


def _sheet_name(place: _Place, series: str) -> str | None:
    sheet = _sheet_at(place, series)
    return (sheet.name or None) if sheet else None


def _coordinate(axis: int) -> Callable[..., float | None]:
    def compute(place: _Place, system: str, unit: str) -> float | None:
        value = get_system(system, None if unit == "system" else unit).from_dhdn(*place)[axis]
        return float(value) if math.isfinite(value) else None

    return compute


def _ferro(place: _Place, format: str) -> float | str:
    from ..core.notation.angles import format_angle

    if format == "number":
        return place[1] + FERRO
    if format not in ("dms", "dm"):
        raise LandesaufnahmeError(tr("“format” must be 'number', 'dms' or 'dm'."))
    return format_angle(place[1] + FERRO, format, 0)


class _Definition(NamedTuple):
    name: str
    compute: Callable[..., Any]
    arguments: dict[str, Any]  # after the point, with their defaults
    purpose: str
    example: str


_SYSTEM_ARGUMENTS = {"system": DEFAULT_SYSTEM, "crs": "", "unit": "system"}
_DEFINITIONS = (
    _Definition(
        "la_sheet",
        _sheet,
        {"series": DEFAULT_SERIES, "crs": "", "quadrants": 0},
        translatable("The number of the sheet that a point lies on."),
        "la_sheet(make_point(13.26, 52.41), 'messtischblatt', 'EPSG:4326') → '3545'",
    ),
    _Definition(
        "la_sheet_name",
        _sheet_name,
        {"series": DEFAULT_SERIES, "crs": ""},
        translatable("The name of the sheet that a point lies on."),
        "la_sheet_name(make_point(13.26, 52.41), 'messtischblatt', 'EPSG:4326') → 'Teltow'",
    ),
    _Definition(
        "la_x",
        _coordinate(0),
        _SYSTEM_ARGUMENTS,
        translatable("A point's x in an old survey system. In Prussia, x points north."),
        "round(la_x(make_point(13 + 1/6, 52.4), 'double-projection', 'EPSG:4314')) → -33445",
    ),
    _Definition(
        "la_y",
        _coordinate(1),
        _SYSTEM_ARGUMENTS,
        translatable("A point's y in an old survey system. In Prussia, y points east."),
        "round(la_y(make_point(13 + 1/6, 52.4), 'double-projection', 'EPSG:4314')) → -11343",
    ),
    _Definition(
        "la_ferro",
        _ferro,
        {"crs": "", "format": "number"},
        translatable("A point's longitude on Bessel, east of Ferro."),
        "la_ferro(make_point(13 + 1/6, 52.4), 'EPSG:4314', 'dm') → '30°50′'",
    ),
)
_ARGUMENT_HELP = {
    "point": translatable("a geometry; a line or an area stands for one point on it"),
    "series": translatable("a series as in the algorithms; by default 'messtischblatt'"),
    "system": translatable("a system as in the algorithms; by default 'double-projection'"),
    "crs": translatable("the point's CRS; by default the layer's"),
    "quadrants": translatable("how often the sheet is halved, from 0 to 3"),
    "unit": translatable("a unit as in the algorithms; by default the system's own"),
    "format": translatable("'number' for decimal degrees (the default), or 'dms' or 'dm' for text"),
}


class _Function(QgsExpressionFunction):
    def __init__(self, definition: _Definition) -> None:
        Parameter = QgsExpressionFunction.Parameter
        parameters = [Parameter("point")]
        parameters += [Parameter(name, True, value) for name, value in definition.arguments.items()]
        super().__init__(definition.name, parameters, "Landesaufnahme", _help(definition))
        self._definition = definition

    def func(self, values: list, context: Any, parent: QgsExpression, node: Any) -> Any:
        point, *rest = map(plain, values)
        if point is None or any(value is None for value in rest):
            return None
        arguments = dict(zip(self._definition.arguments, rest))
        try:
            place = _place(point, arguments.pop("crs"), context)
            return place and self._definition.compute(place, **arguments)
        except (LandesaufnahmeError, TypeError) as error:
            parent.setEvalErrorString(f"{self.name()}: {error}")
            return None

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


def _place(geometry: Any, crs: Any, context: Any) -> _Place | None:
    if not isinstance(geometry, QgsGeometry):
        raise LandesaufnahmeError(tr("The first argument must be a geometry, such as $geometry."))
    if geometry.isEmpty():
        return None
    latitude, longitude = _pipeline(crs, context).to_dhdn(*point_on(geometry))
    return (float(latitude), float(longitude)) if math.isfinite(latitude + longitude) else None


def _pipeline(crs: Any, context: Any) -> Pipeline:
    if isinstance(crs, str) and not crs:
        # @layer_crs is only the authority's code, which a historical CRS does not have.
        crs = plain(context.variable("_layer_crs")) if context else None
        if crs is None or not crs.isValid():
            raise CrsError(tr("There is no layer with a CRS here; give the point's CRS."))
    key = wkt_of(crs) if isinstance(crs, QgsCoordinateReferenceSystem) else str(crs)
    pipelines = vars(_THREAD)
    if key not in pipelines:
        if len(pipelines) >= _PIPELINES_KEPT:
            pipelines.clear()
        crs = QgsCoordinateReferenceSystem(
            crs if isinstance(crs, QgsCoordinateReferenceSystem) else key
        )
        pipelines[key] = Pipeline(wkt_of(crs, f"“{key[:40]}”"))
    return pipelines[key]


def _help(definition: _Definition) -> str:
    names = ["point", *definition.arguments]
    arguments = "".join(
        f"<li><b>{name}</b>: {html.escape(tr(_ARGUMENT_HELP[name]))}</li>" for name in names
    )
    remark = tr(
        "NULL gives NULL. The datum shift is “auto”: better than 1 m with BeTA2007, about 3 m "
        "without, and extrapolated outside today's Germany. The systems and Flurkarten of "
        "Württemberg (±20 m), Baden (±30 m) and Bavaria (unchecked) are only roughly tied."
    )
    return (
        f"<h3>{definition.name}({', '.join(names)})</h3>"
        f"<p>{html.escape(tr(definition.purpose))}</p>"
        f"<ul>{arguments}</ul><p>{html.escape(remark)}</p>"
        f"<p><code>{html.escape(definition.example, quote=False)}</code></p>"
    )


# QGIS does not own the functions, so they must be kept alive while they are registered.
_registered: list[_Function] = []


def register_functions() -> None:
    functions = [_Function(definition) for definition in _DEFINITIONS]
    _registered.extend(one for one in functions if QgsExpression.registerFunction(one))


def unregister_functions() -> None:
    while _registered:
        function = _registered.pop()
        QgsExpression.unregisterFunction(function.name())
