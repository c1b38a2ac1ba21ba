"""Georeference one scan, with its corners before one's eyes."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer, QgsSettings
from qgis.PyQt.QtWidgets import QDialog, QFileDialog, QWidget

from ...core.errors import LandesaufnahmeError
from ...core.scans.files import same_file
from ...core.scans.fit import judge_corners, quality_of
from ...core.scans.georeference import (
    SCAN_SUFFIXES,
    Identity,
    Outputs,
    Result,
    Settings,
    georeference,
    identify,
)
from ...core.scans.neatline import Find
from ...core.scans.record import read_record
from ...core.sheets.catalogue import get_series
from ...core.translation import tr
from ...processing_algs.common.arguments import wkt_of
from . import pictures
from .background import Background
from .form import Form
from .views import Corners

_LAST_FOLDER = "landesaufnahme/scanFolder"


class ScanDialog(QDialog):
    def __init__(self, iface: Any, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Georeference a scan"))
        self._iface = iface
        self._path: Path | None = None
        self._identity: Identity | None = None
        self._sheet_problem = ""  # why there is no identity
        self._find: Find | None = None
        self._cited = ("", "")  # the series and the text from which the identity comes
        self._added: list[str] = []
        self.corners = Corners(self)
        self.form = form = Form(self, self.corners)
        # Left to itself Qt takes two thirds of the screen at most, too little on a laptop.
        self.resize(self.sizeHint().boundedTo(self.screen().availableSize() * 0.92))

        self._loading, self._finding, self._warping, self._magnifying = self._backgrounds = [
            Background(self) for _ in range(4)
        ]
        self._loading.done.connect(self._on_loaded)
        self._finding.done.connect(self._on_found)
        self._warping.done.connect(self._on_warped)
        self._warping.progressed.connect(self._on_progress)
        self._magnifying.done.connect(self._on_magnified)
        for background in self._backgrounds:
            background.failed.connect(self._on_failed)
        for background in self._backgrounds[:3]:
            background.cancelled.connect(self._on_cancelled)

        self.corners.moved.connect(self._on_moved)
        form.choose_scan.clicked.connect(self.choose_scan)
        form.choose_output.clicked.connect(self._choose_output)
        form.sheet.editingFinished.connect(self._on_sheet_edited)
        form.series.activated.connect(self._on_sheet_edited)
        form.detect.clicked.connect(self._detect)
        form.start.clicked.connect(self._warp)
        form.cancel.clicked.connect(self._cancel)
        form.close.clicked.connect(self.close)
        self._show_state()

    @property
    def busy(self) -> bool:
        return any(background.busy for background in self._backgrounds)

    def choose_scan(self) -> None:
        patterns = " ".join(f"*{suffix} *{suffix.upper()}" for suffix in SCAN_SUFFIXES)
        folder = QgsSettings().value(_LAST_FOLDER, "")
        kinds = tr("Scans ({patterns})").format(patterns=patterns)
        name = QFileDialog.getOpenFileName(self, tr("Choose a scan"), folder, kinds)[0]
        if name:
            QgsSettings().setValue(_LAST_FOLDER, str(Path(name).parent))
            self.open_scan(name)

    def open_scan(self, path: str | os.PathLike[str]) -> None:
        if self._warping.busy:
            self.form.say(tr("Wait for this sheet to be written, or cancel it."), warning=True)
            return
        for background in self._backgrounds:
            background.drop()
        self._path = scan = Path(path).absolute()
        self._find = None
        self.corners.show_scan(None)
        self.form.scan.setText(str(scan))
        self.form.output.setText(str(_free_output(scan)))
        self.form.sheet.clear()
        self._identify()
        self._loading.start(tr("Reading the scan"), lambda _: pictures.load(scan))
        self._show_state(tr("Reading the scan…"))

    def shut_down(self) -> None:
        """Cancel all work and wait for it, so that the plugin can be unloaded."""
        for background in self._backgrounds:
            background.drop()
        for background in self._backgrounds:
            background.shut_down()
        self._path = None
        self.close()

    def _identify(self) -> None:
        """By the sheet's field, or by the file name if that is empty."""
        form = self.form
        self._identity, self._sheet_problem = None, ""
        form.caption.clear()
        try:
            series = get_series(form.series.currentData())
            self._identity = identify(self._path or Path(), series, form.sheet.text().strip())
        except LandesaufnahmeError as error:
            self._sheet_problem = str(error)
        sheet = self._identity.frame.sheet if self._identity else None
        if sheet is not None:
            form.series.setCurrentIndex(form.series.findData(sheet.series.id))
            form.caption.setText(sheet.caption)
            if not form.sheet.text().strip():
                form.sheet.setText(sheet.label)
        self._cited = form.series.currentData(), form.sheet.text()

    def _on_sheet_edited(self) -> None:
        if self._path is None or self._cited == (
            self.form.series.currentData(),
            self.form.sheet.text(),
        ):
            return
        self._finding.drop()
        self._identify()
        self._find = None
        if self.corners.by_hand:
            self._show_state()
        else:
            self._detect()

    def _on_loaded(self, scan: pictures.Loaded) -> None:
        self.corners.show_scan(scan)
        self._detect()

    def _detect(self) -> None:
        path, identity = self._path, self._identity
        if path and identity and self.corners.scan:
            self._finding.start(
                tr("Finding the corners"), lambda _: pictures.detect(path, identity.frame)
            )
            self._show_state(tr("Finding the corners…"))
        else:
            self._magnify()
            self._show_state(tr("Reading the scan…") if self._loading.busy else "")

    def _on_found(self, found: tuple[Find, list[pictures.Picture]]) -> None:
        self._find, details = found
        if self._find.corners is not None or not self.corners.by_hand:
            self._magnifying.drop()
            self.corners.place(self._find.corners)
            self.corners.show_details(details)
        self._magnify()
        self._show_state()

    def _on_moved(self) -> None:
        self._magnify()
        self._show_state()

    def _magnify(self) -> None:
        path, points = self._path, self.corners.points.copy()
        wanted = any(magnifier.lacks_detail() for magnifier in self.form.magnifiers)
        if path and wanted and not self._magnifying.busy:
            self._magnifying.start(
                tr("Reading the scan"), lambda _: pictures.read_details(path, points)
            )

    def _on_magnified(self, details: list[pictures.Picture]) -> None:
        self.corners.show_details(details)
        self._magnify()

    def _choose_output(self) -> None:
        name = QFileDialog.getSaveFileName(
            self, tr("Georeferenced sheet"), self.form.output.text(), "GeoTIFF (*.tif *.tiff)"
        )[0]
        if name:
            self.form.output.setText(name)

    def _warp(self) -> None:
        self._on_sheet_edited()  # on macOS a button does not take the focus from the field
        form, path = self.form, self._path
        if path is None or self._identity is None or not form.start.isEnabled():
            return
        raster = path.parent / (form.output.text().strip() or _free_output(path))
        if not raster.suffix:
            raster = Path(f"{raster}.tif")
        crs = wkt_of(form.crs.crs()) if form.crs.crs().isValid() else None
        settings = Settings(crs, keep_margin=form.keep_margin.isChecked())
        # The user has seen the sheet and the corners, with any doubt about them.
        identity, corners = self._identity._replace(by_hand=True), self.corners.points.copy()
        self._remove_earlier(raster)
        self._warping.start(
            tr("Georeferencing {name}").format(name=path.name),
            lambda progress: (
                raster,
                georeference(path, identity, Outputs.beside(raster), settings, corners, progress),
            ),
        )
        self._show_state(tr("Georeferencing…"))

    def _remove_earlier(self, raster: Path) -> None:
        """Our last attempt gives way; Windows would not let its file be replaced otherwise."""
        project = QgsProject.instance()
        for layer in filter(None, map(project.mapLayer, self._added)):
            if same_file(Path(layer.source()), raster):
                project.removeMapLayer(layer.id())

    def _on_warped(self, outcome: tuple[Path, Result]) -> None:
        raster, result = outcome
        sheet = self._identity.frame.sheet if self._identity else None
        layer = QgsRasterLayer(str(raster), sheet.caption if sheet else raster.stem, "gdal")
        QgsProject.instance().addMapLayer(layer)
        self._added.append(layer.id())
        if self._iface is not None:
            self._iface.setActiveLayer(layer)
            self._iface.zoomToActiveLayer()
        notes = [*(sheet.series.notes() if sheet else ()), *result.notes]
        done = tr("{name} is in the project.").format(name=raster.name)
        self._show_state()
        self.form.say(
            " ".join(filter(None, (done, result.reason, *(note.text for note in notes)))),
            warning=bool(result.reason) or any(note.warning for note in notes),
        )

    def _cancel(self) -> None:
        for background in self._backgrounds[:3]:
            background.cancel()

    def _on_cancelled(self) -> None:
        self._show_state(tr("Cancelled."))

    def _on_failed(self, reason: str) -> None:
        self._show_state()
        self.form.say(reason, error=True)

    def _on_progress(self, percent: float) -> None:
        self.form.progress.setValue(int(percent))

    def _show_state(self, text: str = "") -> None:
        """Enable what can be used now, and say `text`, or else how things stand."""
        form, warping = self.form, self._warping.busy
        working = warping or self._loading.busy or self._finding.busy
        verdict, warning, error = self._verdict()
        for widget in (form.choose_scan, form.series, form.sheet, form.output, form.choose_output):
            widget.setEnabled(not warping)
        for widget in (form.overview, *form.magnifiers, form.crs, form.keep_margin):
            widget.setEnabled(not (warping or self._finding.busy))
        usable = not working and self.corners.scan is not None and self._identity is not None
        form.detect.setEnabled(usable)
        form.start.setEnabled(usable and not error and all(self.corners.is_set))
        form.cancel.setVisible(working)
        form.progress.setVisible(working)
        form.progress.setRange(0, 100 if warping else 0)
        form.progress.setValue(0)
        form.say(*((text,) if text else (verdict, warning, error)))

    def _verdict(self) -> tuple[str, bool, bool]:
        """A text, and whether it is a warning or an error."""
        scan, identity, find = self.corners.scan, self._identity, self._find
        if scan is None:
            return tr("Choose a scan."), False, False
        if identity is None:
            return self._sheet_problem, False, True
        if not all(self.corners.is_set):
            advice = tr("Move the blue marks to the corners of the inner neatline.")
            return f"{find.reason if find else ''} {advice}".strip(), True, False
        try:
            doubt = judge_corners(self.corners.points, identity.frame.shape, scan.size)
        except LandesaufnahmeError as error:
            return str(error), False, True
        if find and not self.corners.by_hand:
            doubt = find.reason
        doubts = [doubt, *(note.text for note in identity.notes if note.warning)]
        if any(doubts):
            return " ".join(filter(None, doubts)), True, False
        quality = quality_of(self.corners.points, identity.frame.shape)
        text = tr(
            "The corners fit the sheet: residual {residual:.1f} m, shrinkage {shrinkage:+.2f} %."
        )
        return text.format(**quality._asdict()), False, False


def _free_output(scan: Path) -> Path:
    """A name beside the scan that overwrites nothing but an earlier result of this scan."""
    number, path = 1, scan.with_name(f"{scan.stem}_georef.tif")
    while os.path.exists(path) and not _is_made_from(path, scan):
        number += 1
        path = scan.with_name(f"{scan.stem}_georef{number}.tif")
    return path


def _is_made_from(raster: Path, scan: Path) -> bool:
    try:
        record = read_record(raster)
    except LandesaufnahmeError:
        return False
    return record is not None and record.scan == scan.name
