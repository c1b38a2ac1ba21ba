from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingUtils,
)

from ...core.errors import CrsError, ScanError, SheetError
from ...core.scans.fit import format_corners, parse_corners
from ...core.scans.georeference import NoNeatline, Outputs, Result, georeference, identify
from ...core.scans.scan import open_scan
from ...core.systems.extent import Extent
from ...core.translation import tr
from ..common import arguments, scan_arguments
from ..common.job import Job


def work(job: Job) -> None:
    path, series = _scan_path(job), arguments.read_series(job)
    corners = parse_corners(job.text("CORNERS")) if job.text("CORNERS") else None
    try:
        identity = identify(path, series, job.text("SHEET"), _read_bounds(job))
    except SheetError:
        open_scan(path).close()  # a missing or damaged file is the first thing to know
        raise
    job.log(note for note in identity.notes if note.text not in identity.doubts)
    if identity.frame.sheet:
        job.log(identity.frame.sheet.series.notes())
        job.info(tr("Sheet: {sheet}").format(sheet=identity.frame.sheet.caption))
    settings, outputs = scan_arguments.read_settings(job), _read_outputs(job)
    try:
        result = georeference(
            path, identity, outputs, settings, corners, lambda share: job.progress(share, 1)
        )
    except NoNeatline as error:
        text = tr("{name} cannot be georeferenced without CORNERS. {reason}")
        raise ScanError(text.format(name=path.name, reason=error)) from None
    job.log(result.notes)
    _log_quality(job, result, identity.frame.scale)
    if result.reason:
        text = tr("Check this sheet by its review picture, {path}. {reason}")
        job.warn(text.format(path=outputs.review, reason=result.reason))
    job.results.update(
        OUTPUT=str(outputs.raster),
        POINTS=str(outputs.points),
        REVIEW=str(outputs.review),
        FOUND_CORNERS=format_corners(result.corners),
        RESIDUAL_M=result.quality.residual,
        SHRINKAGE=result.quality.shrinkage,
        STATUS=result.status,
        REASON=result.reason,
    )


def _log_quality(job: Job, result: Result, scale: int | None) -> None:
    text = tr(
        "Affine residual: {residual:.2f} m, at {pixel_size:.2f} m a pixel. "
        "Shrinkage across, against down: {shrinkage:+.2f} %."
    )
    job.info(text.format(**result.quality._asdict()))
    paper = result.quality.paper_shrinkage(result.dpi, scale) if result.dpi and scale else None
    if paper:
        text = tr(
            "At {dpi:g} dpi, the paper has shrunk by {across:.2f} % across and {down:.2f} % down."
        )
        job.info(text.format(dpi=result.dpi, across=paper[0], down=paper[1]))


def _scan_path(job: Job) -> Path:
    value = job.raw("INPUT")
    if isinstance(value, (str, Path)):
        if Path(value).is_file():
            return Path(value)
        layer = QgsProcessingUtils.mapLayerFromString(str(value), job.context, False)
    else:
        layer = value if isinstance(value, QgsMapLayer) else job.read("RasterLayer", "INPUT")
    return Path(str(value) if layer is None else layer.source())


def _read_bounds(job: Job) -> Extent | None:
    value = job.raw("BOUNDS")
    if value is None:
        return None
    names_layer = isinstance(value, str) and value.count(",") < 3
    # Elsewhere the project's CRS stands in. Here a wrong datum would pass unseen.
    if not (arguments.states_crs(value) or names_layer):
        raise CrsError(
            tr("BOUNDS needs the CRS of the map's own datum, as in 13,13.2,52.4,52.5 [EPSG:4314].")
        )
    crs = arguments.wkt_of(job.read("ExtentCrs", "BOUNDS"), "BOUNDS")
    box = job.read("Extent", "BOUNDS")
    return Extent(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum(), crs)


def _read_outputs(job: Job) -> Outputs:
    scan_arguments.default_to_temporary(job, "OUTPUT")
    beside = Outputs.beside(Path(job.read("OutputLayer", "OUTPUT")))
    return beside._replace(
        points=scan_arguments.read_side_file(job, "POINTS", beside.points),
        review=scan_arguments.read_side_file(job, "REVIEW", beside.review),
    )
