"""What the dialog shows of a scan. These functions read the file, and so run in the background."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QImage

from ...core.scans.frame import Frame
from ...core.scans.neatline import Find, find_neatline
from ...core.scans.scan import Scan, open_scan

_OVERVIEW = 1400  # pixels along the longer side
_DETAIL = 1024


class Picture(NamedTuple):
    image: QImage
    place: QRectF  # in pixels of the scan


class Loaded(NamedTuple):
    size: tuple[int, int]
    overview: Picture


def load(path: Path) -> Loaded:
    with open_scan(path) as scan:
        size = scan.width, scan.height
        step = min(-(-max(size) // _OVERVIEW), *size)
        return Loaded(size, _picture(scan.read_rgb(step=step), 0, 0, step))


def detect(path: Path, frame: Frame) -> tuple[Find, list[Picture]]:
    with open_scan(path) as scan:
        find = find_neatline(scan, frame.shape, frame.scale)
        return find, [] if find.corners is None else _details(scan, find.corners)


def read_details(path: Path, corners: np.ndarray) -> list[Picture]:
    """The surroundings of each corner at full resolution."""
    with open_scan(path) as scan:
        return _details(scan, corners)


def _details(scan: Scan, corners: np.ndarray) -> list[Picture]:
    size = np.array([scan.width, scan.height])
    width, height = np.minimum(size, _DETAIL).tolist()
    origins = np.clip(corners - _DETAIL / 2, 0, size - (width, height)).astype(int).tolist()
    parts = scan.read_windows([(left, top, width, height) for left, top in origins])
    return [_picture(part, left, top, 1) for part, (left, top) in zip(parts, origins)]


def _picture(rgb: np.ndarray, left: int, top: int, step: int) -> Picture:
    height, width = rgb.shape[:2]
    pixels = rgb.tobytes()
    image = QImage(pixels, width, height, 3 * width, QImage.Format.Format_RGB888)
    # The conversion also copies: a QImage does not keep its buffer alive.
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    return Picture(image, QRectF(left, top, width * step, height * step))
