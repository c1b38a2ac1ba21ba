from __future__ import annotations

from collections import Counter
from contextlib import suppress
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ...core.errors import Cancelled, ScanError
from ...core.scans.folder import FolderJob, Item, choose_editions
from ...core.scans.georeference import CHECK, FAILED, OK
from ...core.scans.mosaic import write_mosaic
from ...core.translation import tr
from ..common import arguments, scan_arguments
from ..common.job import Job
from ..common.scan_report import report_columns, report_style, write_report


def work(job: Job) -> None:
    scan_arguments.default_to_temporary(job, "OUTPUT")
    source, target = Path(job.read("File", "INPUT")), Path(job.read("FileOutput", "OUTPUT"))
    mosaic = scan_arguments.read_side_file(job, "MOSAIC", target / "mosaic.vrt")
    if mosaic.suffix.lower() != ".vrt":
        raise ScanError(tr("The mosaic is a virtual raster, so MOSAIC must end in .vrt."))
    series, settings = arguments.read_series(job), scan_arguments.read_settings(job)
    folder = FolderJob(source, target, series, settings)
    job.info(tr("Scans found: {count}.").format(count=len(folder.items)))
    job.log(folder.notes)
    if settings.keep_margin:
        job.warn(tr("With KEEP_MARGIN, each sheet hides a part of the next in the mosaic."))
    # What is finished gets its mosaic and report even so.
    with suppress(Cancelled):
        folder.run(lambda share: job.progress(share, 1), lambda item: _log_item(job, item))

    shown = choose_editions(folder.items, job.read("Boolean", "INCLUDE_CHECK"))
    job.log(write_mosaic([item.outputs.raster for item in shown], folder.crs, mosaic))
    job.results.update(OUTPUT=str(target), MOSAIC=str(mosaic))
    if shown:
        _load_on_completion(job, mosaic)
    if job.raw("REPORT") is None:
        job.parameters = {**job.parameters, "REPORT": str(target / "report.gpkg")}
    crs, polygon = QgsCoordinateReferenceSystem(folder.crs), QgsWkbTypes.Type.Polygon
    report = job.output("REPORT", report_columns(), polygon, crs, style=report_style)
    write_report(report, folder.items, shown)
    _log_summary(job, folder.items, shown)
    job.progress(1, 1)


def _log_item(job: Job, item: Item) -> None:
    if item.result:
        job.log(item.result.notes)
    if item.identity and not item.skipped:
        job.log(note for note in item.identity.notes if not note.warning)  # those are in `reason`
    if item.sheet:
        job.log(item.sheet.series.notes())
    fields = {"file": item.name, "sheet": item.sheet.caption if item.sheet else "BOUNDS"}
    if item.status == FAILED:
        job.warn(tr("{file}: failed. {reason}").format(file=item.name, reason=item.reason))
    elif item.status == CHECK:
        job.warn(tr("{file}: {sheet}, to check. {reason}").format(reason=item.reason, **fields))
    elif not item.skipped:
        job.info(tr("{file}: {sheet}, ok.").format(**fields))


def _log_summary(job: Job, items: list[Item], shown: list[Item]) -> None:
    counts = Counter(item.status for item in items)
    text = tr(
        "Ok: {ok}. To check: {check}. Failed: {failed}. "
        "Skipped as finished: {skipped}. In the mosaic: {shown}."
    ).format(
        ok=counts[OK],
        check=counts[CHECK],
        failed=counts[FAILED],
        skipped=sum(item.skipped for item in items),
        shown=len(shown),
    )
    (job.info if counts[OK] == len(items) else job.warn)(text)
    if any(item.status == CHECK for item in shown):
        job.warn(tr("The mosaic holds doubtful sheets; the report marks them."))
    elif counts[CHECK] and not job.read("Boolean", "INCLUDE_CHECK"):
        job.warn(tr("Sheets to check are left out of the mosaic; INCLUDE_CHECK takes them in."))


def _load_on_completion(job: Job, mosaic: Path) -> None:
    details = QgsProcessingContext.LayerDetails(
        tr("Mosaic"), job.context.project(), "MOSAIC", QgsProcessingUtils.LayerHint.Raster
    )
    if hasattr(details, "layerSortKey"):
        details.layerSortKey = -1  # below the report
    job.context.addLayerToLoadOnCompletion(str(mosaic), details)
