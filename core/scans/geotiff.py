"""Write a warped scan as a tiled GeoTIFF with overviews and a mask."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal, ogr

from .. import wkb
from ..errors import Cancelled
from ..systems.proj import spatial_reference
from .files import written_whole
from .gdal_errors import caught_gdal_errors
from .warp import Warp

Progress = Callable[[float], None]
"""Gets the share that is done, and raises `Cancelled` to stop the work."""

COMPRESSIONS = ("deflate", "jpeg")

_TILE = 512
_WARP_SHARE = 0.7
_JPEG_QUALITY = "90"


def creation_options(compression: str, bands: int) -> list[str]:
    options = ["TILED=YES", f"BLOCKXSIZE={_TILE}", f"BLOCKYSIZE={_TILE}", "BIGTIFF=IF_SAFER"]
    if compression == "jpeg":
        colours = ["PHOTOMETRIC=YCBCR"] if bands == 3 else []
        return [*options, "COMPRESS=JPEG", f"JPEG_QUALITY={_JPEG_QUALITY}", *colours]
    # On the grain of a scan, higher levels take far longer and save little.
    return [*options, "COMPRESS=DEFLATE", "PREDICTOR=2", "ZLEVEL=1"]


def write_geotiff(
    warp: Warp,
    path: Path,
    crs: str,
    compression: str,
    metadata: dict[str, str],
    progress: Progress,
    threads: int = 1,
) -> None:
    grid = warp.grid
    settings = {
        "GDAL_TIFF_INTERNAL_MASK": "YES",
        "GDAL_TIFF_OVR_BLOCKSIZE": str(_TILE // 2),
        "GDAL_NUM_THREADS": str(threads),
        "JPEG_QUALITY_OVERVIEW": _JPEG_QUALITY,
        "ZLEVEL_OVERVIEW": "1",
    }
    with written_whole(path) as unfinished:
        with caught_gdal_errors(**settings) as messages:
            options = creation_options(compression, warp.bands)
            # The list holds the only reference, so that the file closes whatever happens.
            held = [
                gdal.GetDriverByName("GTiff").Create(
                    str(unfinished), grid.width, grid.height, warp.bands, options=options
                )
            ]
            try:
                if held[0] is not None:
                    held[0].SetGeoTransform(grid.geotransform)
                    held[0].SetSpatialRef(spatial_reference(crs))
                    held[0].SetMetadata(metadata)
                    _write_colours(held, warp, progress, threads)
                    _write_overviews(held, grid.overview_factors, progress)
                if not messages.errors:
                    _write_masks(held[0], warp)
            finally:
                held.clear()
        if messages.errors:
            raise OSError(messages.errors[0])
        progress(1)
        # What GDAL and QGIS have noted beside an earlier file would override the new one.
        for suffix in (".aux.xml", ".ovr", ".msk"):
            Path(f"{path}{suffix}").unlink(missing_ok=True)
        # GDAL puts a CRS there that GeoTIFF has no keys for.
        if Path(f"{unfinished}.aux.xml").exists():
            Path(f"{unfinished}.aux.xml").replace(f"{path}.aux.xml")


def _write_colours(held: list[Any], warp: Warp, progress: Progress, threads: int) -> None:
    with closing(warp.blocks(threads)) as blocks:
        for window, pixels, share in blocks:
            held[0].WriteRaster(*window, pixels)
            _drop_cache(held[0])
            progress(_WARP_SHARE * share)


def _write_overviews(held: list[Any], factors: list[int], progress: Progress) -> None:
    cancelled, dropped_at = False, 0.0

    def step(share: float, *_: object) -> int:
        nonlocal cancelled, dropped_at
        if share > dropped_at + 0.05:
            dropped_at = share
            _drop_cache(held[0])
        try:
            progress(_WARP_SHARE + (0.98 - _WARP_SHARE) * share)
        except Cancelled:
            cancelled = True
        return not cancelled

    held[0].FlushCache()
    try:
        held[0].BuildOverviews("AVERAGE", factors, step)
    finally:
        if cancelled:
            raise Cancelled


def _drop_cache(dataset: Any) -> None:
    """GDAL's cache would else take up the whole raster, and its size is not ours to set."""
    for number in range(1, dataset.RasterCount + 1):
        dataset.GetRasterBand(number).FlushCache()


def _write_masks(dataset: Any, warp: Warp) -> None:
    """At every level, show each pixel that the sheet touches.

    Neighbours differ in pixel size. Going by the pixels' centres would leave slivers between them.
    """
    dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
    dataset.BuildOverviews("NONE", warp.grid.overview_factors)  # adds the mask's levels
    driver = ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")
    store = driver.CreateDataSource("")
    layer = store.CreateLayer("outline")
    feature = ogr.Feature(layer.GetLayerDefn())
    x, y = warp.outline.T
    feature.SetGeometry(ogr.CreateGeometryFromWkb(wkb.polygons(x[None], -y[None])[0]))
    layer.CreateFeature(feature)
    base = dataset.GetRasterBand(1)
    for band in (base, *map(base.GetOverview, range(base.GetOverviewCount()))):
        mask, width, height = band.GetMaskBand(), band.XSize, band.YSize
        across, down = np.divide((base.XSize, base.YSize), (width, height)).tolist()
        for top in range(0, height, _TILE):
            rows = min(_TILE, height - top)
            strip = gdal.GetDriverByName("MEM").Create("", width, rows)
            strip.SetGeoTransform((0, across, 0, -top * down, 0, -down))
            gdal.RasterizeLayer(strip, [1], layer, burn_values=[255], options=["ALL_TOUCHED=TRUE"])
            mask.WriteRaster(0, top, width, rows, strip.ReadRaster())
            mask.FlushCache()
