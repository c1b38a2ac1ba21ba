"""The dialog's widgets and their layout."""

from __future__ import annotations

from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QFormLayout,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...core.sheets.catalogue import named_series
from ...core.translation import tr
from .views import Corners, Magnifier, Overview

_ERROR_STYLE = "background: #fde7e7; color: #8a1414; padding: 4px"
_WARNING_STYLE = "background: #fff3d6; color: #5c3b00; padding: 4px"


class Form:
    def __init__(self, dialog: QDialog, corners: Corners) -> None:
        self.scan = QLineEdit()
        self.scan.setReadOnly(True)
        self.choose_scan = _button(tr("Choose…"))
        self.series = QComboBox()
        for series in named_series().values():
            self.series.addItem(series.title, series.id)
        self.sheet = QLineEdit()
        self.sheet.setPlaceholderText(tr("Number or name"))
        self.caption = _label()
        self.overview = Overview(corners)
        self.magnifiers = [Magnifier(corners, index) for index in range(4)]
        self.output = QLineEdit()
        self.choose_output = _button(tr("Choose…"))
        self.crs = QgsProjectionSelectionWidget()
        self.crs.setNotSetText(tr("The fitting UTM zone"))
        self.crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.keep_margin = QCheckBox(tr("Keep the margin"))
        self.message = _label()
        self.message.setMinimumHeight(2 * self.message.fontMetrics().lineSpacing() + 8)
        self.progress = QProgressBar()
        self.detect = _button(tr("Find the corners"))
        self.start = _button(tr("Georeference"))
        self.cancel = _button(tr("Cancel"))
        self.close = _button(tr("Close"))
        self._lay_out(dialog)

    def say(self, text: str, warning: bool = False, error: bool = False) -> None:
        self.message.setText(text)
        plain = _WARNING_STYLE if warning else "padding: 4px"
        self.message.setStyleSheet(_ERROR_STYLE if error else plain)

    def _lay_out(self, dialog: QDialog) -> None:
        above, below = QFormLayout(), QFormLayout()
        above.addRow(tr("Scan"), _row(self.scan, self.choose_scan, stretch=0))
        above.addRow(tr("Sheet"), _row(self.series, self.sheet, self.caption, stretch=2))
        below.addRow(tr("Result"), _row(self.output, self.choose_output, stretch=0))
        below.addRow(tr("Target CRS"), _row(self.crs, self.keep_margin, stretch=0))
        views = QGridLayout()
        views.setSpacing(4)
        views.addWidget(self.overview, 0, 0, 2, 1)
        for magnifier, place in zip(self.magnifiers, ((0, 1), (0, 2), (1, 2), (1, 1))):
            views.addWidget(magnifier, *place)
        for column, stretch in enumerate((2, 1, 1)):
            views.setColumnStretch(column, stretch)
        hint = _label()
        hint.setText(
            tr(
                "Click or drag to move a corner. The arrow keys move it by a pixel, with Shift "
                "by a tenth; the wheel zooms."
            )
        )
        buttons = _row(self.detect, self.progress, self.start, self.cancel, self.close, stretch=1)
        policy = self.progress.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.progress.setSizePolicy(policy)
        layout = QVBoxLayout(dialog)
        layout.addLayout(above)
        layout.addLayout(views, 1)
        layout.addWidget(hint)
        layout.addLayout(below)
        layout.addWidget(self.message)
        layout.addLayout(buttons)


def _button(text: str) -> QPushButton:
    button = QPushButton(text)
    button.setAutoDefault(False)  # Enter in the sheet's field must not press it
    return button


def _label() -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def _row(*widgets: QWidget, stretch: int) -> QHBoxLayout:
    """`stretch` numbers the widget that takes up the spare room."""
    row = QHBoxLayout()
    for number, widget in enumerate(widgets):
        row.addWidget(widget, int(number == stretch))
    return row
