"""The report on a folder of scans: its fields, rows and colours."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsFillSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ...core import wkb
from ...core.scans.fit import format_corners
from ...core.scans.folder import Item
from ...core.scans.georeference import CHECK, FAILED, OK
from ...core.translation import tr
from .fields import Column, reason_column
from .output import Output


def report_columns() -> list[Column]:
    return [
        Column("file", str, tr("Scan")),
        Column("label", str, tr("Sheet")),
        Column("title", str, tr("Name")),
        Column("series", str, tr("Series")),
        Column("year", int, tr("Year")),
        Column("status", str, tr("Status")),
        reason_column(),
        Column("in_mosaic", int, tr("In the mosaic")),
        Column("shown", str, tr("Edition in the mosaic")),
        Column("residual_m", float, tr("Affine residual (m)")),
        Column("shrinkage", float, tr("Shrinkage across (%)")),
        Column("corners", str, tr("Corners in the scan")),
        Column("output", str, tr("Georeferenced sheet")),
        Column("review", str, tr("Review picture")),
    ]


def write_report(output: Output, items: Sequence[Item], mosaic: Sequence[Item]) -> None:
    shown = {item.ground: item for item in mosaic}
    for item in items:
        outline = None if item.outline is None else wkb.polygons(*item.outline[::-1].T[:, None])
        output.add_rows([_row(item, shown.get(item.ground))], outline)


def _row(item: Item, shown: Item | None) -> tuple:
    sheet, result = item.sheet, item.result
    return (
        item.name,
        *((sheet.label, sheet.name or None, sheet.series.id) if sheet else (None,) * 3),
        item.year,
        item.status,
        item.reason,
        int(shown is item),
        shown.name if shown else None,
        round(result.quality.residual, 3) if result else None,
        result.quality.shrinkage if result else None,
        format_corners(result.corners) if result else None,
        str(item.outputs.raster.absolute()) if result else None,
        str(item.outputs.review.absolute()) if item.has_review else None,
    )


def report_style(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Good sheets are only outlined, so that the mosaic shows; hatching tells the others apart."""
    looks = (
        (OK, tr("ok"), "#1a7f37", "no", "0.25"),
        (CHECK, tr("check"), "#e08600", "b_diagonal", "0.6"),
        (FAILED, tr("failed"), "#c62828", "diagonal_x", "0.6"),
    )
    categories = []
    for status, label, colour, fill, width in looks:
        look = {"color": colour, "style": fill, "outline_color": colour, "outline_width": width}
        categories.append(QgsRendererCategory(status, QgsFillSymbol.createSimple(look), label))
    layer.setRenderer(QgsCategorizedSymbolRenderer(names["status"], categories))

    label, title, file = (
        QgsExpression.quotedColumnRef(names[n]) for n in ("label", "title", "file")
    )
    text = QgsTextFormat()
    text.setSize(9)
    text.buffer().setEnabled(True)
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.isExpression = f"concat({label}, ' ' || {title})", True
    labels.placement = QgsPalLayerSettings.Placement.OverPoint
    labels.fitInPolygonOnly = True
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
    layer.setDisplayExpression(file)
    picture = QgsEditorWidgetSetup("ExternalResource", {"DocumentViewer": 1, "FileWidget": True})
    layer.setEditorWidgetSetup(layer.fields().lookupField(names["review"]), picture)
