"""The whole scan and its four corners magnified, in which the corners can be moved."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QLineF, QObject, QPointF, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...core.translation import tr, translatable
from .pictures import Loaded, Picture

CORNER_NAMES = (
    translatable("North-west"),
    translatable("North-east"),
    translatable("South-east"),
    translatable("South-west"),
)

_MARK, _UNSET, _BACKGROUND = QColor(230, 0, 120), QColor(0, 110, 220), QColor(96, 96, 96)
_RING = 14  # screen pixels; a press within it grabs the corner without moving it
_ARROWS = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}


class Corners(QObject):
    """What the views share. `points` are pixels of the scan: NW, NE, SE, SW."""

    changed = pyqtSignal()
    moved = pyqtSignal(int)  # by the user, who has let go of it

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.show_scan(None)

    def show_scan(self, scan: Loaded | None) -> None:
        self.scan = scan
        self.details: list[Picture] = []
        self.place(None)

    def place(self, found: np.ndarray | None) -> None:
        """Without found corners, four stand-ins wait for the user to move them."""
        inset = np.array([(0.1, 0.1), (0.9, 0.1), (0.9, 0.9), (0.1, 0.9)])
        size = self.scan.size if self.scan else (1, 1)
        self.points = np.round(inset * size if found is None else found, 2)
        self.is_set = [found is not None] * 4
        self.by_hand = False
        self.changed.emit()

    def move(self, index: int, point: np.ndarray) -> None:
        if self.scan is not None:
            # A torn-off corner may lie a little outside the scan.
            size = np.array(self.scan.size)
            self.points[index] = np.round(np.clip(point, -0.05 * size, 1.05 * size), 2)
            self.is_set[index] = self.by_hand = True
            self.changed.emit()

    def show_details(self, details: list[Picture]) -> None:
        self.details = details
        self.changed.emit()


class _View(QWidget):
    def __init__(self, corners: Corners) -> None:
        super().__init__()
        self._corners = corners
        self._held: tuple[int, np.ndarray] | None = None  # the corner, and its offset on screen
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(140, 140)
        self.setCursor(Qt.CursorShape.CrossCursor)
        corners.changed.connect(self.update)

    def view(self) -> tuple[np.ndarray, float]:
        """The scan's pixel in the middle of the widget, and the magnification."""
        raise NotImplementedError

    def corner_for(self, position: np.ndarray) -> int:
        raise NotImplementedError

    def to_screen(self, points: np.ndarray) -> np.ndarray:
        centre, zoom = self.view()
        return (points - centre) * zoom + (self.width() / 2, self.height() / 2)

    def to_scan(self, position: np.ndarray) -> np.ndarray:
        centre, zoom = self.view()
        return (position - (self.width() / 2, self.height() / 2)) / zoom + centre

    def mousePressEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton or self._corners.scan is None:
            return
        position = _position(event)
        index = self.corner_for(position)
        offset = self.to_screen(self._corners.points[index]) - position
        grabbed = np.hypot(*offset) <= _RING
        self._held = index, offset * grabbed
        if not grabbed:
            self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: Any) -> None:
        if self._held is not None:
            index, offset = self._held
            self._corners.move(index, self.to_scan(_position(event) + offset))

    def mouseReleaseEvent(self, event: Any) -> None:
        if self._held is not None and event.button() == Qt.MouseButton.LeftButton:
            index, self._held = self._held[0], None
            self.update()
            self._corners.moved.emit(index)

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), _BACKGROUND)
        if self._corners.scan is not None:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._draw_picture(painter, self._corners.scan.overview)
            self.draw(painter)
        painter.end()

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    def _draw_picture(self, painter: QPainter, picture: Picture) -> None:
        zoom, place = self.view()[1], picture.place
        left, top = self.to_screen(np.array([place.x(), place.y()])).tolist()
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, zoom < 2)
        target = QRectF(left, top, place.width() * zoom, place.height() * zoom)
        painter.drawImage(target, picture.image)

    def _draw_mark(self, painter: QPainter, index: int, radius: float) -> None:
        """A ring with diagonal pointers, which hide neither the corner nor its lines."""
        centre = QPointF(*self.to_screen(self._corners.points[index]).tolist())
        painter.setPen(QPen(_MARK if self._corners.is_set[index] else _UNSET, 1.5))
        painter.drawEllipse(centre, radius, radius)
        for x, y in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            painter.drawLine(QLineF(centre + QPointF(x, y) * 2, centre + QPointF(x, y) * radius))


class Overview(_View):
    def sizeHint(self) -> QSize:
        return QSize(460, 480)

    def view(self) -> tuple[np.ndarray, float]:
        size = np.array(self._corners.scan.size if self._corners.scan else (1, 1))
        return size / 2, float(min((self.width(), self.height()) / size))

    def corner_for(self, position: np.ndarray) -> int:
        return int(np.hypot(*(self.to_screen(self._corners.points) - position).T).argmin())

    def draw(self, painter: QPainter) -> None:
        points = self.to_screen(self._corners.points).tolist()
        painter.setPen(QPen(_MARK if all(self._corners.is_set) else _UNSET, 1))
        painter.drawPolygon(QPolygonF([QPointF(*point) for point in points]))
        for index in range(4):
            self._draw_mark(painter, index, 7)


class Magnifier(_View):
    """Keeps its corner in the middle, but for while it is dragged here."""

    def __init__(self, corners: Corners, index: int) -> None:
        super().__init__(corners)
        self._index = index
        self._centre = corners.points[index].copy()
        self.zoom = 3.0
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr(CORNER_NAMES[index]))

    def sizeHint(self) -> QSize:
        return QSize(238, 238)

    def view(self) -> tuple[np.ndarray, float]:
        if self._held is None:
            self._centre = self._corners.points[self._index].copy()
        return self._centre, self.zoom

    def corner_for(self, position: np.ndarray) -> int:
        return self._index

    def lacks_detail(self) -> bool:
        """Whether the corner has left the part of the scan that was read at full resolution."""
        scan, details = self._corners.scan, self._corners.details
        if scan is None or not details:
            return scan is not None
        x, y = self._corners.points[self._index].tolist()
        wanted = QRectF(x - 200, y - 200, 400, 400).intersected(QRectF(0, 0, *scan.size))
        return not (wanted.isEmpty() or details[self._index].place.contains(wanted))

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in _ARROWS:
            fine = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            step = np.array(_ARROWS[event.key()]) * (0.1 if fine else 1)
            self._corners.move(self._index, self._corners.points[self._index] + step)
            self._corners.moved.emit(self._index)
        elif event.key() in (Qt.Key.Key_Plus, Qt.Key.Key_Minus):
            self._magnify(1 if event.key() == Qt.Key.Key_Plus else -1)
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: Any) -> None:
        self._magnify(event.angleDelta().y() / 120)

    def _magnify(self, steps: float) -> None:
        self.zoom = float(np.clip(self.zoom * 1.4**steps, 0.25, 24))
        self.update()

    def draw(self, painter: QPainter) -> None:
        if self._corners.details:
            self._draw_picture(painter, self._corners.details[self._index])
        self._draw_mark(painter, self._index, _RING)
        x, y = self._corners.points[self._index]
        caption = f" {tr(CORNER_NAMES[self._index])}  {x:.1f}, {y:.1f} "
        box = QRectF(painter.fontMetrics().boundingRect(self.rect(), 0, caption))
        painter.fillRect(box, _BACKGROUND)
        painter.setPen(QColor("white"))
        painter.drawText(box, caption)
        if self.hasFocus():
            painter.setPen(QPen(self.palette().highlight().color(), 5))
            painter.drawRect(self.rect())


def _position(event: Any) -> np.ndarray:
    point = event.position() if hasattr(event, "position") else event.localPos()
    return np.array([point.x(), point.y()])
