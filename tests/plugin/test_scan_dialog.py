import time
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from landesaufnahme.core.scans.record import read_record
from landesaufnahme.plugin.scan_review.dialog import ScanDialog
from support.drawn_sheets import write_picture
from support.marked_sheets import from_dhdn, marked_messtischblatt, pixels_off

LEFT, NO_KEY = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


@pytest.fixture(scope="module")
def sheet():
    return marked_messtischblatt("3545", dpi=70, skew=1.4)


@pytest.fixture
def dialog(qgis_app):
    dialog = ScanDialog(None)
    dialog.show()
    yield dialog
    dialog.shut_down()
    sip.delete(dialog)  # a widget must not outlive QGIS
    QgsProject.instance().clear()
    assert QApplication.activeModalWidget() is None


@pytest.fixture
def opened(dialog, sheet, tmp_path):
    dialog.open_scan(sheet.write(tmp_path / "3545 Teltow (Süd).tif"))
    return settled(dialog)


def wait_until(condition):
    give_up = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < give_up
        QApplication.processEvents()
        time.sleep(0.005)


def settled(dialog):
    wait_until(lambda: not dialog.busy)
    return dialog


def drag(widget, start, end):
    """QTest's own mouseMove only moves the pointer, which no offscreen window notices."""
    start, end = (QPoint(*np.rint(point).astype(int).tolist()) for point in (start, end))
    QTest.mousePress(widget, LEFT, NO_KEY, start)
    places = QPointF(end), QPointF(widget.mapToGlobal(end))
    move = QMouseEvent(QEvent.Type.MouseMove, *places, Qt.MouseButton.NoButton, LEFT, NO_KEY)
    QApplication.sendEvent(widget, move)
    QTest.mouseRelease(widget, LEFT, NO_KEY, end)


def type_sheet(dialog, text):
    dialog.form.sheet.selectAll()
    QTest.keyClicks(dialog.form.sheet, text)
    QTest.keyClick(dialog.form.sheet, Qt.Key.Key_Return)
    settled(dialog)


def layers():
    return list(QgsProject.instance().mapLayers().values())


def test_a_scan_is_found_shown_and_warped_into_the_project(opened, sheet):
    assert not opened.isModal()
    assert opened.form.sheet.text() == "3545"
    assert "Teltow" in opened.form.caption.text()
    assert opened.corners.points == pytest.approx(sheet.drawn.corners, abs=0.5)
    for _ in range(2):
        QTest.mouseClick(opened.form.start, LEFT)
        assert opened.busy
        assert not opened.form.start.isEnabled()
        settled(opened)
    (layer,) = layers()
    assert layer.isValid()
    assert pixels_off(layer.source(), from_dhdn(sheet.marks, "EPSG:25833", 15948)) < 0.5
    assert "BeTA2007" in opened.form.message.text()


def test_a_magnifier_shows_the_neatline_through_its_middle(opened):
    magnifier = opened.form.magnifiers[0]
    image = magnifier.grab().toImage()
    x, y = image.width() // 2, image.height() // 2
    across = [image.pixelColor(x + 24, row).lightness() for row in range(y - 9, y + 10)]
    assert abs(np.argmin(across) - 9.5) <= 3


def test_mouse_and_keys_move_a_corner(opened):
    magnifier, before = opened.form.magnifiers[2], opened.corners.points.copy()
    middle = np.array([magnifier.width() // 2, magnifier.height() // 2])
    drag(magnifier, middle + 5, middle + 5)  # within the ring: only takes the focus
    assert opened.corners.points == pytest.approx(before, abs=0.01)
    drag(magnifier, middle + 5, middle + 5 + (12, -6))
    assert opened.corners.points[2] - before[2] == pytest.approx((4, -2), abs=0.01)
    QTest.keyClick(magnifier, Qt.Key.Key_Left)
    QTest.keyClick(magnifier, Qt.Key.Key_Down, Qt.KeyboardModifier.ShiftModifier)
    moved = opened.corners.points - before
    assert moved == pytest.approx(np.array([(0, 0), (0, 0), (3, -1.9), (0, 0)]), abs=0.01)
    QTest.mouseClick(opened.form.start, LEFT)
    settled(opened)
    assert read_record(Path(layers()[0].source())).corners == opened.corners.points.tolist()

    QTest.mouseClick(opened.form.detect, LEFT)
    assert settled(opened).corners.points == pytest.approx(before)


def test_where_nothing_is_found_all_four_corners_must_be_set(dialog, tmp_path):
    dialog.open_scan(write_picture(tmp_path / "3545.png", np.full((3000, 3000), 230, np.uint8)))
    form = settled(dialog).form
    assert "No frame" in form.message.text()
    wanted = np.array([(900, 900), (2120, 900), (2120, 2100), (900, 2100)])
    for index in range(4):
        assert not form.start.isEnabled()
        ends = form.overview.to_screen(np.array([dialog.corners.points[index], wanted[index]]))
        drag(form.overview, *ends)
    assert form.start.isEnabled()
    screen_pixel = 1 / form.overview.view()[1]
    assert dialog.corners.points == pytest.approx(wanted, abs=screen_pixel)
    assert not any(magnifier.lacks_detail() for magnifier in settled(dialog).form.magnifiers)


def test_the_sheet_can_be_typed(dialog, sheet, tmp_path):
    dialog.open_scan(sheet.write(tmp_path / "Kiste.tif"))
    assert "SHEET" in settled(dialog).form.message.text()
    type_sheet(dialog, "<b>Nirgendheim")
    assert "<b>Nirgendheim" in dialog.form.message.text()
    assert dialog.form.message.textFormat() == Qt.TextFormat.PlainText
    assert not dialog.form.start.isEnabled()
    type_sheet(dialog, "Teltow")
    assert dialog.corners.points == pytest.approx(sheet.drawn.corners, abs=0.5)
    assert dialog.form.start.isEnabled()
    assert not layers()


def test_errors_appear_in_the_dialog(opened, tmp_path):
    opened.form.output.setText(opened.form.scan.text())
    QTest.mouseClick(opened.form.start, LEFT)
    assert "the scan itself" in settled(opened).form.message.text()
    assert opened.form.start.isEnabled()
    (tmp_path / "3546.jpg").write_bytes(b"\xff\xd8\xff\xe0")
    opened.open_scan(tmp_path / "3546.jpg")
    assert "truncated or damaged" in settled(opened).form.message.text()
    assert not opened.form.start.isEnabled()


def test_a_second_scan_replaces_one_that_is_still_being_read(dialog, sheet, tmp_path):
    other = marked_messtischblatt("1288", dpi=75)
    scans = sheet.write(tmp_path / "3545.tif"), other.write(tmp_path / "MTB 1288.tif")
    for scan in scans:
        dialog.open_scan(scan)
    assert settled(dialog).corners.points == pytest.approx(other.drawn.corners, abs=0.5)


@pytest.mark.parametrize("how", ["cancel", "shut down"])
def test_stopping_leaves_no_task_layer_or_file(opened, tmp_path, how):
    QTest.mouseClick(opened.form.start, LEFT)
    if how == "cancel":
        QTest.mouseClick(opened.form.cancel, LEFT)
        assert settled(opened).form.message.text() == "Cancelled."
    else:
        wait_until(lambda: list(tmp_path.glob("*.part")))
        opened.shut_down()
    assert [path.name for path in tmp_path.iterdir()] == ["3545 Teltow (Süd).tif"]
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert not layers()
