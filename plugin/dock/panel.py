"""What the dock does."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable

from qgis.core import QgsMessageLog, QgsPointXY
from qgis.PyQt.QtCore import QLocale

from ...core.errors import LandesaufnahmeError, SheetError
from ...core.query.describe import Describer, Line
from ...core.query.locate import Locator, Reading
from ...core.sheets.series import Sheet
from ...core.systems.datum import DatumShift
from ...core.translation import tr
from . import layers
from .map_view import MapView, PickTool, place_of
from .panel_widgets import PanelWidgets


class Panel(PanelWidgets):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self._view = MapView(iface.mapCanvas())
        self._tool = PickTool(iface.mapCanvas())
        self._tool.setButton(self.pick_button)
        self._offered: list[Reading] = []
        self._current: Reading | None = None
        # Repeats the last question, whose answer may depend on the settings.
        self._ask_again: Callable[[], None] | None = None
        self._scan_dialog: Any = None
        self._tool.picked.connect(self._pick)
        self.entry.returnPressed.connect(self._go)
        self.go_button.clicked.connect(self._go)
        self.pick_button.clicked.connect(self._set_picking)
        self.identify_button.clicked.connect(self._identify)
        self.readings.currentRowChanged.connect(self._choose)
        self.results.copied.connect(lambda text: self.say(tr("Copied: {text}").format(text=text)))
        self.settings.changed.connect(self._follow_settings)
        self.keep_button.clicked.connect(self._keep_point)
        self.sheet_button.clicked.connect(self._add_sheet)
        self.index_button.clicked.connect(self._add_index)
        self.scan_button.clicked.connect(self._georeference)
        self._forget()
        self.say(tr("Click the map, or type 3545, Teltow, 52°24′ 30°50′ or x=… y=…"))

    def start(self) -> None:
        self._set_picking(True)
        self.entry.setFocus()

    def show_sheet(self, series_id: str, label: str) -> None:
        with self._new_question(lambda: self.show_sheet(series_id, label)):
            sheet = self.settings.preferences().get_series(series_id).sheet(label)
            self._show(Reading.of_sheet(sheet))

    def put_away(self) -> None:
        self._set_picking(False)
        self._view.clear()

    def shut_down(self) -> None:
        self.put_away()
        self._view.shut_down()
        self._tool.setParent(None)
        self._tool.deleteLater()
        if self._scan_dialog is not None:
            self._scan_dialog.shut_down()
            self._scan_dialog.deleteLater()

    @contextmanager
    def _errors_in_panel(self) -> Iterator[None]:
        try:
            yield
        except LandesaufnahmeError as error:
            self.say(str(error), trouble=True)
        except Exception:
            QgsMessageLog.logMessage(traceback.format_exc(), "Landesaufnahme")
            self.say(tr("That failed unexpectedly; the message log has the details."), trouble=True)

    @contextmanager
    def _new_question(self, again: Callable[[], None]) -> Iterator[None]:
        """An old answer must not stand beside a new question that failed."""
        self._forget()
        self._ask_again = again
        with self._errors_in_panel():
            yield

    def _forget(self) -> None:
        self._offered = []
        self.offer([])
        self._set_current(None, [])
        self._view.clear()

    def _set_current(self, reading: Reading | None, lines: list[Line]) -> None:
        self._current = reading
        self.results.show_lines(lines)
        self.keep_button.setEnabled(reading is not None)
        self.sheet_button.setEnabled(reading is not None)

    def _shift(self) -> DatumShift:
        return DatumShift(self.settings.preferences().datum_shift)

    def _set_picking(self, wanted: bool) -> None:
        if wanted:
            self._view.canvas.setMapTool(self._tool)
        else:
            self._view.canvas.unsetMapTool(self._tool)

    def _pick(self, point: QgsPointXY, crs: Any = None) -> None:
        point, crs = QgsPointXY(point), crs or self._view.crs
        with self._new_question(lambda: self._pick(point, crs)):
            self._show(Reading("", place_of(point, crs, self._shift())), move=False)

    def _go(self) -> None:
        text = self.entry.text().strip()
        if text:
            self._ask(Locator.readings, text, self._view.centre())
        else:
            self._pick(self._view.canvas.center())

    def _identify(self) -> None:
        text = self.entry.text().strip()
        if text:
            self._ask(Locator.systems, text, self._view.centre())
        else:
            self.say(
                tr("Type the x and y, and move the map to their rough location."), trouble=True
            )

    def _ask(self, question: Callable, text: str, near: tuple[float, float] | None) -> None:
        with self._new_question(lambda: self._ask(question, text, near)):
            self._offered = question(
                Locator(self.settings.preferences(), self._shift(), near), text
            )
            self.offer([reading.description for reading in self._offered])
            self.readings.setCurrentRow(0)

    def _choose(self, row: int) -> None:
        if 0 <= row < len(self._offered):
            with self._errors_in_panel():
                self._show(self._offered[row])

    def _follow_settings(self) -> None:
        row = self.readings.currentRow()
        chosen = self._offered[row].system if row > 0 and self._offered else None
        sheet = self._current.sheet if self._current else None
        if self._ask_again:
            self._ask_again()
        for row, reading in enumerate(self._offered):
            if (sheet and reading.sheet == sheet) or (chosen and reading.system == chosen):
                self.readings.setCurrentRow(row)
                break

    def _show(self, reading: Reading, move: bool = True) -> None:
        shift, place = self._shift(), reading.place
        self._set_current(None, [])
        describer = Describer(self.settings.preferences(), shift, QLocale().decimalPoint())
        self._set_current(reading, describer.lines(*place, reading.sheet))
        if len(self._offered) > 1:
            text = tr("This has {count} readings; choose one.").format(count=len(self._offered))
        elif reading.sheet:
            text = tr("The coordinates are those of the sheet's centre.")
        else:
            text = reading.description
        self.say(f"{text} {reading.caution}".strip(), trouble=bool(reading.caution))
        box = self._view.mark(place, reading.sheet, shift)
        if move:
            self._view.go_to(box)

    def _keep_point(self) -> None:
        with self._errors_in_panel():
            if self._current:
                description, place = self._current[:2]
                lines = self.results.lines
                label = description or lines[1].value
                layer = layers.keep_point(self._view, self._shift(), place, label, lines)
                kept = tr("Kept in the temporary layer “{layer}”.").format(layer=layer.name())
                self._confirm(kept, place[1])

    def _add_sheet(self) -> None:
        with self._errors_in_panel():
            if self._current:
                series = self.settings.preferences().get_series()
                sheet = self._current.sheet or series.sheet_at(*self._current.place)
                if sheet is None:
                    text = tr("The place lies outside the series {series}.")
                    raise SheetError(text.format(series=series.title))
                self._add_layer(f"{sheet.series.title} {sheet.label} {sheet.name}".strip(), [sheet])

    def _add_index(self) -> None:
        with self._errors_in_panel():
            sheet = self._current.sheet if self._current else None
            series = sheet.series if sheet else self.settings.preferences().get_series()
            sheets = layers.sheets_in_view(self._view, self._shift(), series)
            self._add_layer(tr("Index: {series}").format(series=series.title), sheets)

    def _add_layer(self, name: str, sheets: list[Sheet]) -> None:
        layers.add_sheets(self._view, self._shift(), name, sheets)
        added = tr("Added the temporary layer “{layer}”.").format(layer=name)
        east = max(sheets, key=lambda sheet: sheet.column).bounds.east
        self._confirm(" ".join([added, *(note.text for note in sheets[0].series.notes())]), east)

    def _confirm(self, text: str, longitude: float) -> None:
        caution = layers.caution(self._view, self._shift(), longitude)
        self.say(f"{text} {caution}".strip(), trouble=bool(caution))

    def _georeference(self) -> None:
        with self._errors_in_panel():
            if self._scan_dialog is None:
                from ..scan_review.dialog import ScanDialog

                self._scan_dialog = ScanDialog(self._iface, self._iface.mainWindow())
            self._scan_dialog.show()
            self._scan_dialog.choose_scan()
