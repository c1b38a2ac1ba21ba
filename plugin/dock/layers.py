"""What the dock adds to the project: kept points, single sheets, and the index of the view."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMemoryProviderUtils,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core import wkb
from ...core.errors import SheetError
from ...core.query.describe import Line
from ...core.sheets.selection import select_cells
from ...core.sheets.series import Series, Sheet
from ...core.systems.datum import GERMANY_EAST, DatumShift
from ...core.systems.pipeline import Pipeline, eastern_layer_warning
from ...core.translation import tr
from ...processing_algs.common import styles
from ...processing_algs.common.arguments import wkt_of
from ...processing_algs.common.fields import Column, make_fields
from ...processing_algs.common.output import Output, Style
from ...processing_algs.common.sheet_fields import index_columns, index_features
from .map_view import MapView

_KEPT_POINTS = "landesaufnahme/kept-points"


def keep_point(
    view: MapView, shift: DatumShift, place: tuple[float, float], label: str, lines: list[Line]
) -> QgsVectorLayer:
    """Add to the project's layer of kept points, which gains a field for each new kind of line."""
    layers = QgsProject.instance().mapLayers().values()
    layer = next((one for one in layers if one.customProperty(_KEPT_POINTS)), None)
    if layer is None:
        layer = _scratch_layer(tr("Kept points"), QgsWkbTypes.Type.Point, _layer_crs(view, shift))
        layer.setCustomProperty(_KEPT_POINTS, True)
        styles.labelled_points(layer, '"label"')
        QgsProject.instance().addMapLayer(layer)
    values: dict[str, Any] = {
        "label": label,
        "hist_lat": float(place[0]),
        "lon_green": float(place[1]),
    }
    columns = [
        Column("label", str, tr("Label")),
        Column("hist_lat", float, tr("Latitude (Bessel)")),
        Column("lon_green", float, tr("Longitude (Bessel, Greenwich)")),
    ]
    for line in lines:
        values[line.key] = f"{line.value} ({line.remark})" if line.remark else line.value
        columns.append(Column(line.key, str, line.label))
    output = _output(layer, [one for one in columns if one.name not in layer.fields().names()])
    position = Pipeline(wkt_of(layer.crs()), shift).all_from_dhdn(*place)
    output.add_rows([[values.get(name) for name in layer.fields().names()]], wkb.points(*position))
    layer.updateExtents()
    layer.triggerRepaint()
    return layer


def add_sheets(view: MapView, shift: DatumShift, name: str, sheets: list[Sheet]) -> QgsVectorLayer:
    crs = _layer_crs(view, shift)
    features = index_features(sheets, Pipeline(wkt_of(crs), shift))
    layer = _scratch_layer(name, QgsWkbTypes.Type.Polygon, crs)
    style = styles.sheet_index(sheets[0].series, sheets[0].depth)
    _output(layer, index_columns(), style).add_rows(*features)
    layer.updateExtents()
    QgsProject.instance().addMapLayer(layer)
    return layer


def sheets_in_view(view: MapView, shift: DatumShift, series: Series) -> list[Sheet]:
    try:
        rows, columns = select_cells(series, extent=view.extent(), shift=shift)
    except SheetError:
        text = tr("No published sheet of {series} lies in the current view.")
        raise SheetError(text.format(series=series.title)) from None
    sheets = map(series.sheet_in_cell, rows.tolist(), columns.tolist())
    return [sheet for sheet in sheets if sheet]


def caution(view: MapView, shift: DatumShift, longitude: float) -> str:
    """What to know of a layer that was just added there."""
    in_the_east = longitude > GERMANY_EAST and _map_is_on_dhdn(view, shift)
    return eastern_layer_warning().text if in_the_east else ""


def _layer_crs(view: MapView, shift: DatumShift) -> QgsCoordinateReferenceSystem:
    """On the map's side of the datum shift, which QGIS would leave out in the east."""
    return view.crs if _map_is_on_dhdn(view, shift) else QgsCoordinateReferenceSystem("EPSG:4326")


def _map_is_on_dhdn(view: MapView, shift: DatumShift) -> bool:
    return view.crs.isValid() and view.pipeline(shift).on_dhdn


def _scratch_layer(name: str, kind: Any, crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    return QgsMemoryProviderUtils.createMemoryLayer(name, make_fields([]), kind, crs)


def _output(layer: QgsVectorLayer, new: list[Column], style: Style | None = None) -> Output:
    layer.dataProvider().addAttributes(make_fields(new).toList())
    layer.updateFields()
    output = Output(layer.dataProvider(), layer.name(), layer.fields(), new, style)
    output.apply_to(layer)
    return output
