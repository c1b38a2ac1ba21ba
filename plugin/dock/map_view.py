"""The map canvas, seen from DHDN: picking, marking and going to a place."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsGeometry, QgsPointLocator, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapTool, QgsRubberBand, QgsSnapIndicator, QgsVertexMarker
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...core.errors import CrsError, LandesaufnahmeError
from ...core.sheets.series import Sheet
from ...core.systems.datum import DatumShift
from ...core.systems.extent import Extent
from ...core.systems.pipeline import Pipeline
from ...core.translation import tr
from ...processing_algs.common.arguments import wkt_of

_MARK_COLOUR = "#e0301e"
# From further out than this, going to a point also zooms in.
_OVERVIEW_SCALE, _POINT_SCALE = 2_000_000, 100_000


class PickTool(QgsMapTool):
    picked = pyqtSignal(QgsPointXY)

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._snap_indicator = QgsSnapIndicator(canvas)

    def canvasMoveEvent(self, event: Any) -> None:
        event.snapPoint()
        self._snap_indicator.setMatch(event.mapPointMatch())

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.picked.emit(event.snapPoint())

    def deactivate(self) -> None:
        self._snap_indicator.setMatch(QgsPointLocator.Match())
        super().deactivate()


def place_of(point: QgsPointXY, crs: Any, shift: DatumShift) -> tuple[float, float]:
    """Latitude and longitude on DHDN of a point on the map."""
    return Pipeline(_project_wkt(crs), shift).place(point.x(), point.y())


def _project_wkt(crs: Any) -> str:
    if not crs.isValid():
        raise CrsError(tr("The project has no CRS; set one to work on the map."))
    return wkt_of(crs)


class MapView:
    def __init__(self, canvas: Any) -> None:
        self.canvas = canvas
        self._items: list[Any] = []
        self._marked: tuple[tuple[float, float], Sheet | None, DatumShift] | None = None
        canvas.destinationCrsChanged.connect(self._mark_again)

    @property
    def crs(self) -> Any:
        return self.canvas.mapSettings().destinationCrs()

    def pipeline(self, shift: DatumShift) -> Pipeline:
        return Pipeline(_project_wkt(self.crs), shift)

    def extent(self) -> Extent:
        box = self.canvas.extent()
        edges = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        return Extent(*edges, _project_wkt(self.crs))

    def centre(self) -> tuple[float, float] | None:
        with suppress(LandesaufnahmeError):
            return place_of(self.canvas.center(), self.crs, DatumShift())
        return None

    def mark(
        self, place: tuple[float, float], sheet: Sheet | None, shift: DatumShift
    ) -> QgsRectangle:
        """Show the sheet's outline, or else a marker. Gives the box round it."""
        self.clear()
        self._marked = place, sheet, shift
        east, north = self.pipeline(shift).all_from_dhdn(*(sheet.outline() if sheet else place))
        if sheet:
            shape = QgsGeometry.fromPolygonXY(
                [list(map(QgsPointXY, east.tolist(), north.tolist()))]
            )
            item = QgsRubberBand(self.canvas, shape.type())
            item.setToGeometry(shape, None)
            item.setStrokeColor(QColor(_MARK_COLOUR))
            item.setFillColor(QColor(224, 48, 30, 25))
            item.setWidth(2)
        else:
            shape = QgsGeometry.fromPointXY(QgsPointXY(east, north))
            item = QgsVertexMarker(self.canvas)
            item.setCenter(shape.asPoint())
            item.setIconType(QgsVertexMarker.IconType.ICON_CROSS)
            item.setColor(QColor(_MARK_COLOUR))
            item.setIconSize(18)
            item.setPenWidth(2)
        self._items.append(item)
        return shape.boundingBox()

    def go_to(self, box: QgsRectangle) -> None:
        if box.width() > 0:
            box.scale(1.5)
            self.canvas.setExtent(box)
        else:
            if self.canvas.extent().isEmpty():
                self.canvas.setExtent(box.buffered(1))
                self.canvas.zoomScale(_POINT_SCALE)
            self.canvas.setCenter(box.center())
            if self.canvas.scale() > _OVERVIEW_SCALE:
                self.canvas.zoomScale(_POINT_SCALE)
        self.canvas.refresh()

    def clear(self) -> None:
        self._marked = None
        while self._items:
            self.canvas.scene().removeItem(self._items.pop())

    def shut_down(self) -> None:
        self.clear()
        self.canvas.destinationCrsChanged.disconnect(self._mark_again)

    def _mark_again(self) -> None:
        """A place that the new CRS cannot show just loses its mark."""
        if self._marked:
            with suppress(LandesaufnahmeError):
                self.mark(*self._marked)
