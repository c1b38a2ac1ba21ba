"""What a GeoTIFF remembers of its making, so that a folder can be resumed and a sheet corrected.

The record is JSON in the file's own metadata, so the two cannot part. Later releases must read it:
add keys freely, but raise `FORMAT` if one changes its meaning.
"""

from __future__ import annotations

import json
import zlib
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ..errors import ScanError
from ..gdal_errors import caught_gdal_errors
from ..sheets.catalogue import get_series
from ..sheets.series import Series
from ..systems.extent import Extent
from ..translation import tr
from .files import shown_name
from .frame import Frame, bounds_frame, sheet_frame

FORMAT = 1
KEY = "LANDESAUFNAHME"


@dataclass(frozen=True)
class Record:
    scan: str  # the path from the GeoTIFF's folder
    scan_bytes: int
    scan_modified: int  # nanoseconds since 1970
    scan_crc32: int
    series: str | None
    sheet: str | None
    bounds: list | None  # west, south, east, north, CRS
    frame_by_hand: bool  # not taken from the file name
    corners: list  # pixels of the scan: NW, NE, SE, SW
    corners_by_hand: bool
    doubt: str  # about the corners
    crs: str
    placed: list  # the corners in `crs`
    keep_margin: bool
    compression: str

    @property
    def by_hand(self) -> bool:
        return self.frame_by_hand or self.corners_by_hand

    def metadata(self) -> dict[str, str]:
        return {KEY: json.dumps({"format": FORMAT, **asdict(self)})}

    def is_of(self, scan: Path) -> bool:
        """Whether the scan is as it was. One that has only been copied still is."""
        status = scan.stat()
        return status.st_size == self.scan_bytes and (
            status.st_mtime_ns == self.scan_modified or checksum(scan) == self.scan_crc32
        )

    def frame(self, chosen: Series | None = None) -> Frame:
        """`chosen` stands for the series of its name, since it may be refined."""
        sheet = None
        if self.series and self.sheet:
            series = chosen if chosen and chosen.id == self.series else get_series(self.series)
            sheet = series.sheet(self.sheet)
        if sheet and not self.bounds:
            return sheet_frame(sheet)
        return bounds_frame(Extent(*self.bounds or ()), sheet)


def checksum(path: Path) -> int:
    value = 0
    with path.open("rb") as file:
        while chunk := file.read(1 << 22):
            value = zlib.crc32(chunk, value)
    return value


def read_record(path: Path) -> Record | None:
    """None if the file is missing, damaged or not of our making."""
    if shown_name(path) != path.as_posix():
        return None
    text = None
    with caught_gdal_errors(GDAL_PAM_ENABLED="NO", GDAL_DISABLE_READDIR_ON_OPEN="EMPTY_DIR"):
        dataset = gdal.OpenEx(str(path.absolute()), gdal.OF_RASTER, allowed_drivers=["GTiff"])
        if dataset is not None:
            text = dataset.GetMetadataItem(KEY)
    stored = read_stored(text or "", path)
    try:
        record = Record(**{field.name: stored[field.name] for field in fields(Record)})
        whole = np.array([record.corners, record.placed], float).shape == (2, 4, 2)
    except (KeyError, TypeError, ValueError):
        return None
    return record if whole and (record.bounds or (record.series and record.sheet)) else None


def read_stored(text: str, path: Path) -> dict[str, Any]:
    """JSON with a format number; empty if it is damaged. A later format is refused."""
    try:
        stored = json.loads(text)
        later = stored["format"] > FORMAT
    except (KeyError, TypeError, ValueError):
        return {}
    if later:
        raise ScanError(
            tr(
                "{path} was written by a later release of Landesaufnahme; "
                "update the plugin, or choose another OUTPUT."
            ).format(path=path)
        )
    return stored
