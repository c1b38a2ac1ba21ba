"""Georeferenced sheets as one virtual raster.

GDAL's own builder leaves out sheets whose bands differ, and grey and coloured editions mix freely.
"""

from __future__ import annotations

import html
import math
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal

from ..errors import ScanError
from ..gdal_errors import caught_gdal_errors
from ..systems.datum import Note
from ..systems.proj import spatial_reference
from ..translation import tr
from .files import path_from, remove_sidecars, written_whole
from .warp import Grid

_COLOURS = ("Red", "Green", "Blue", "Alpha")


class _Source(NamedTuple):
    path: Path
    grid: Grid
    bands: int
    block: Sequence[int]


def write_mosaic(rasters: Sequence[Path], crs: str, path: Path) -> list[Note]:
    """At the finest sheet's resolution, with later rasters on top. Without any it is empty."""
    sources = [_source(raster) for raster in rasters]
    grid = _grid_round([source.grid for source in sources])
    wkt = spatial_reference(crs).ExportToWkt(["FORMAT=WKT2_2018"])
    lines = [
        f'<VRTDataset rasterXSize="{grid.width}" rasterYSize="{grid.height}">',
        f"<SRS>{html.escape(wkt, quote=False)}</SRS>",
        f"<GeoTransform>{', '.join(map(repr, grid.geotransform))}</GeoTransform>",
    ]
    for number, colour in enumerate(_COLOURS, 1):
        lines.append(f'<VRTRasterBand dataType="Byte" band="{number}">')
        lines.append(f"<ColorInterp>{colour}</ColorInterp>")
        lines += [_source_xml(source, number, grid, path.parent) for source in sources]
        lines.append("</VRTRasterBand>")
    text = "\n".join([*lines, "</VRTDataset>\n"]).encode()
    # An unchanged mosaic keeps the overviews that the user may have built for it.
    if not _is_current(path, text, rasters):
        with written_whole(path) as unfinished:
            unfinished.write_bytes(text)
            remove_sidecars(path)
    if int(gdal.VersionInfo()) < 3_03_00_00:
        note = tr("Before GDAL 3.3 a mosaic ignores masks, so each sheet hides a rim of the next.")
        return [Note(note, True)]
    return []


def _is_current(path: Path, text: bytes, rasters: Sequence[Path]) -> bool:
    try:
        written = path.stat().st_mtime
        return path.read_bytes() == text and all(one.stat().st_mtime <= written for one in rasters)
    except OSError:
        return False


def _source(path: Path) -> _Source:
    with caught_gdal_errors():
        dataset = gdal.OpenEx(str(path.absolute()), gdal.OF_RASTER, allowed_drivers=["GTiff"])
        if dataset is not None:
            west, x_size, _, north, _, y_size = dataset.GetGeoTransform()
            grid = Grid(west, north, x_size, -y_size, dataset.RasterXSize, dataset.RasterYSize)
            return _Source(path, grid, dataset.RasterCount, dataset.GetRasterBand(1).GetBlockSize())
    raise ScanError(tr("{path} cannot be read for the mosaic.").format(path=path))


def _grid_round(grids: Sequence[Grid]) -> Grid:
    if not grids:
        return Grid(0.0, 1.0, 1.0, 1.0, 1, 1)
    x_size, y_size = min(grid.x_size for grid in grids), min(grid.y_size for grid in grids)
    west = math.floor(min(grid.west for grid in grids) / x_size + 1e-6) * x_size
    north = math.ceil(max(grid.north for grid in grids) / y_size - 1e-6) * y_size
    east = max(grid.west + grid.width * grid.x_size for grid in grids)
    south = min(grid.north - grid.height * grid.y_size for grid in grids)
    width, height = (east - west) / x_size, (north - south) / y_size
    return Grid(west, north, x_size, y_size, math.ceil(width - 1e-6), math.ceil(height - 1e-6))


def _source_xml(source: _Source, number: int, mosaic: Grid, folder: Path) -> str:
    grid, name = source.grid, path_from(folder, source.path)
    if _COLOURS[number - 1] == "Alpha":
        # Resampled, the mask would turn half transparent along each seam.
        band, transparency = "mask,1", "<NODATA>0</NODATA><LUT>0:0,1:255</LUT>"
    else:
        band, transparency = str(min(number, source.bands)), "<UseMaskBand>true</UseMaskBand>"
    return (
        f'<ComplexSource><SourceFilename relativeToVRT="{int(not Path(name).is_absolute())}">'
        f"{html.escape(name, quote=False)}</SourceFilename><SourceBand>{band}</SourceBand>"
        f'<SourceProperties RasterXSize="{grid.width}" RasterYSize="{grid.height}" '
        f'DataType="Byte" BlockXSize="{source.block[0]}" BlockYSize="{source.block[1]}"/>'
        f'<SrcRect xOff="0" yOff="0" xSize="{grid.width}" ySize="{grid.height}"/>'
        f'<DstRect xOff="{(grid.west - mosaic.west) / mosaic.x_size:.5f}" '
        f'yOff="{(mosaic.north - grid.north) / mosaic.y_size:.5f}" '
        f'xSize="{grid.width * grid.x_size / mosaic.x_size:.5f}" '
        f'ySize="{grid.height * grid.y_size / mosaic.y_size:.5f}"/>'
        f"{transparency}</ComplexSource>"
    )
