from __future__ import annotations

from qgis.core import QgsProcessingParameterExtent, QgsWkbTypes

from ..core.sheets.selection import select_cells
from ..core.translation import tr, translatable
from .common import parameters, styles
from .common.algorithm import Algorithm
from .common.job import Job, refuse_if_too_many
from .common.reading import BATCH
from .common.sheet_fields import index_columns, index_features


class SheetIndex(Algorithm):
    ID = "sheetindex"
    GROUP = "sheets"
    TITLE = translatable("Sheet index (Messtischblatt and other series)")
    TAGS = (
        "sheet index,messtischblatt,meßtischblatt,mtb,tk25,blattschnitt,blattübersicht,"
        "karte des deutschen reiches,kdr,flurkarte,quadrant,openindexmaps,skorowidz"
    )
    HELP = translatable(
        "Draws the sheets of a series as polygons, with number, name, old number, printed bounds, "
        "area and edge lengths. With an extent, it gives just the sheets that touch it.\n\n"
        "The field old_basis says whether an old number is attested in a catalogue, interpolated "
        "between attested neighbours, or only inferred."
    )
    EXAMPLE = translatable(
        "with nothing changed it gives all 4,824 Messtischblätter, among them 3545 Teltow."
    )

    def initAlgorithm(self, config: dict | None = None) -> None:
        parameters.add_series(self)
        parameters.add(self, QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True))
        parameters.add(
            self,
            parameters.choice("COVERAGE", tr("Coverage"), ("published", "all")),
            tr("“all” adds the cells that have a number but were never printed."),
        )
        parameters.add_quadrants(self)
        parameters.add_target_crs(self)
        parameters.add_output(self, tr("Sheet index"), parameters.POLYGONS)

    def work(self, job: Job) -> None:
        series, shift = parameters.read_series(job), parameters.read_datum_shift(job)
        depth, published = job.read("Int", "QUADRANTS"), job.choice("COVERAGE") == "published"
        rows, columns = select_cells(series, depth, published, parameters.read_extent(job), shift)
        refuse_if_too_many(len(rows))
        job.log(series.coverage_notes() if published else [])
        crs, pipeline = parameters.read_target(job, shift)
        style = styles.sheet_index(series, depth)
        output = job.output("OUTPUT", index_columns(), QgsWkbTypes.Type.Polygon, crs, style=style)
        for start in range(0, len(rows), BATCH):
            job.progress(start, len(rows))
            cells = zip(*(values[start : start + BATCH].tolist() for values in (rows, columns)))
            sheets = [series.sheet_in_cell(row, column, depth) for row, column in cells]
            output.add_rows(*index_features([sheet for sheet in sheets if sheet], pipeline))
        job.progress(1, 1)
        job.log(pipeline.notes())
