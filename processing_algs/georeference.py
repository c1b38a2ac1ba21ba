from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingUtils,
)

from ..core.errors import CrsError, ScanError, SheetError
from ..core.scans.fit import format_corners, parse_corners
from ..core.scans.georeference import NoNeatline, Outputs, Result, georeference, identify
from ..core.scans.scan import open_scan
from ..core.systems.extent import Extent
from ..core.translation import tr, translatable
from .common import parameters, scan_parameters
from .common.algorithm import Algorithm
from .common.job import Job


class Georeference(Algorithm):
    ID = "georeference"
    GROUP = "scans"
    TITLE = translatable("Georeference a scanned sheet (Messtischblatt and other series)")
    TAGS = "messtischblatt,meßtischblatt,mtb,tk25,scan,georeferenzieren,entzerren,neatline,warp"
    HELP = translatable(
        "Finds the inner neatline of a scan with north at the top, fits it to the sheet's corners, "
        "cuts the margin and writes a GeoTIFF. The sheet is read from the file name unless you "
        "name it. For an extended frame, or a sheet of another series, give the bounds as printed, "
        "with the CRS of the map's own datum.\n\n"
        "A doubtful sheet is written with a warning and the status “check”: look at its review "
        "picture. Corners given by hand replace the search. The scan is never changed, and a "
        "georeference that it has is ignored."
    )
    EXAMPLE = translatable("df_dk_0010001_3545_1919.tif needs no other setting.")

    def initAlgorithm(self, config: dict | None = None) -> None:
        self.addParameter(QgsProcessingParameterRasterLayer("INPUT", tr("Scan")))
        parameters.add_series(self)
        parameters.add(
            self,
            QgsProcessingParameterString("SHEET", tr("Sheet (number or name)"), optional=True),
            tr("By default it is read from the file name."),
        )
        parameters.add(
            self,
            QgsProcessingParameterExtent("BOUNDS", tr("Bounds of the frame"), optional=True),
            tr("West, east, south, north and the map's own CRS: 13,13.2,52.4,52.5 [EPSG:4314]."),
        )
        parameters.add(
            self,
            QgsProcessingParameterString("CORNERS", tr("Corners in the scan"), optional=True),
            tr("Pixels from the top left as x,y;x,y;x,y;x,y, clockwise from the north-west."),
        )
        scan_parameters.add_settings(self)
        self.addParameter(
            QgsProcessingParameterRasterDestination(
                "OUTPUT", tr("Georeferenced sheet"), QgsProcessing.TEMPORARY_OUTPUT, optional=True
            )
        )
        scan_parameters.add_side_file(
            self, "POINTS", tr("Control points (else beside the sheet)"), "Points (*.points)"
        )
        scan_parameters.add_side_file(
            self, "REVIEW", tr("Review picture (else beside the sheet)"), "PNG (*.png)"
        )
        self.addOutput(QgsProcessingOutputString("FOUND_CORNERS", tr("Corners in the scan")))
        self.addOutput(QgsProcessingOutputNumber("RESIDUAL_M", tr("Affine residual (m)")))
        self.addOutput(QgsProcessingOutputNumber("SHRINKAGE", tr("Shrinkage across (%)")))
        self.addOutput(QgsProcessingOutputString("STATUS", tr("Status")))
        self.addOutput(QgsProcessingOutputString("REASON", tr("Reason")))

    def checkParameterValues(self, values: dict, context: Any) -> tuple[bool, str]:
        """QGIS would load the scan as a layer, and of a damaged one say only that it cannot."""
        for definition in self.parameterDefinitions():
            name = definition.name()
            if name == "INPUT" and isinstance(values.get(name), (str, Path)) and values[name]:
                continue
            if not definition.checkValueIsAcceptable(values.get(name), context):
                return False, tr("The value of {name} cannot be used.").format(name=name)
        return True, ""

    def validateInputCrs(self, values: dict, context: Any) -> bool:
        """The scan's own CRS plays no part."""
        return True

    def work(self, job: Job) -> None:
        path, series = _scan_path(job), parameters.read_series(job)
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
        settings, outputs = scan_parameters.read_settings(job), _read_outputs(job)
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
    if not (parameters.states_crs(value) or names_layer):
        raise CrsError(
            tr("BOUNDS needs the CRS of the map's own datum, as in 13,13.2,52.4,52.5 [EPSG:4314].")
        )
    crs = parameters.wkt_of(job.read("ExtentCrs", "BOUNDS"), "BOUNDS")
    box = job.read("Extent", "BOUNDS")
    return Extent(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum(), crs)


def _read_outputs(job: Job) -> Outputs:
    scan_parameters.default_to_temporary(job, "OUTPUT")
    beside = Outputs.beside(Path(job.read("OutputLayer", "OUTPUT")))
    return beside._replace(
        points=scan_parameters.read_side_file(job, "POINTS", beside.points),
        review=scan_parameters.read_side_file(job, "REVIEW", beside.review),
    )
