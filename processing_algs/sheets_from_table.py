from __future__ import annotations

from collections import Counter
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingParameterField,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ..core.notation.findings import captions
from ..core.notation.holdings import NUMBERINGS, Holdings
from ..core.sheets.series import Series, Sheet
from ..core.translation import tr, translatable
from .common import parameters, styles
from .common.algorithm import Algorithm
from .common.coordinate_fields import field_index
from .common.fields import Column, plain, reason_column
from .common.index_map_fields import index_map_fields
from .common.job import Job
from .common.output import Style
from .common.reading import Troubles, all_features, batches
from .common.sheet_fields import index_columns, index_features


class SheetsFromTable(Algorithm):
    ID = "sheetsfromtable"
    GROUP = "sheets"
    TITLE = translatable("Sheets from a table (holdings list, finds by quadrant)")
    TAGS = (
        "holdings,bestand,bestandsliste,citation,blattnummer,messtischblatt,meßtischblatt,mtb,tk25,"
        "quadrant,fundliste,rasterkartierung,openindexmaps,index map,table,tabelle"
    )
    HELP = translatable(
        "Turns a list of sheets into a map, with one polygon for each row. A cell may hold a "
        "number, a quadrant (3545/24), a name in old or new spelling, a catalogue's citation or an "
        "archive's file name.\n\n"
        "A Messtischblatt number up to 3699 can be old or new. A name, a quadrant or “TK25” "
        "settles that; for bare numbers, set the numbering. Rows that stay ambiguous or contradict "
        "themselves go to the rejected rows, with the candidates. The field doubt marks rows that "
        "deserve a second look.\n\n"
        "Saved as GeoJSON in EPSG:4326, the result is an OpenIndexMaps index map."
    )
    EXAMPLE = translatable(
        "“Meßtischblatt 1907 : Teltow, 1901” gives 3545 Teltow, whose old number is 1907."
    )

    def initAlgorithm(self, config: dict | None = None) -> None:
        parameters.add_input(self, tr("Table"), parameters.TABLE)
        field = QgsProcessingParameterField(
            "FIELD", tr("Field that names the sheet"), None, "INPUT"
        )
        parameters.add(self, field)
        parameters.add_series(self)
        parameters.add(
            self,
            parameters.choice("NUMBERING", tr("Numbering of bare numbers"), NUMBERINGS),
            tr(
                "“new” is today's row and column, “old” the Prussian serial number. “auto” rejects "
                "a number that can be either, unless many others in the column leave no doubt."
            ),
        )
        parameters.add_target_crs(self)
        parameters.add_output(self, tr("Sheets"), parameters.POLYGONS)
        parameters.add_rejected(self)

    def work(self, job: Job) -> None:
        source, series = job.source(), parameters.read_series(job)
        index = field_index(job, source, "FIELD")
        crs, pipeline = parameters.read_target(job, parameters.read_datum_shift(job))
        holdings = Holdings(series, job.choice("NUMBERING"))
        labels_are_complete = _survey(job, source, index, holdings)
        job.log(holdings.settle())
        kinds: Counter[tuple[str, int]] = Counter()
        used = {series.id: series}
        output = job.output(
            "OUTPUT",
            [*index_columns(), Column("doubt", str, tr("Doubt"))],
            QgsWkbTypes.Type.Polygon,
            crs,
            index_map_fields(job, source, labels_are_complete),
            _style(series, used, kinds),
        )
        rejected = job.output(
            "REJECTED",
            [reason_column(), Column("candidates", str, tr("Candidates"))],
            source.wkbType(),
            source.sourceCrs(),
            source.fields(),
        )
        troubles, doubts = Troubles(), Troubles()
        for features in batches(job, source):
            found: list[tuple[QgsFeature, Sheet, str]] = []
            refused, reasons = [], []
            for feature in features:
                sheet, remark, candidates = holdings.read(_cell(feature, index))
                if remark:
                    where = tr("Feature {id}").format(id=feature.id())
                    (doubts if sheet else troubles).add(where, remark)
                if sheet:
                    found.append((feature, sheet, remark))
                    kinds[sheet.series.id, sheet.depth] += 1
                    used.setdefault(sheet.series.id, sheet.series)
                else:
                    refused.append(feature)
                    reasons.append([remark, captions(candidates, series) or None])
            rejected.add_extended(refused, reasons)
            rows, polygons = index_features([sheet for _, sheet, _ in found], pipeline)
            output.add_rows(
                ([*f.attributes(), *row, doubt or None] for (f, _, doubt), row in zip(found, rows)),
                polygons,
            )
        for one in used.values():
            job.log(one.notes())
        job.log(pipeline.notes())
        job.info(tr("Rows placed: {count}.").format(count=sum(kinds.values())))
        doubts.report(job, tr("Rows placed with a doubt: {count}. See the field doubt."))
        troubles.report_rejected(job)


def _survey(job: Job, source: Any, index: int, holdings: Holdings) -> bool:
    """Show `holdings` the column. Returns whether a field `label` has a value in every row."""
    label, complete = source.fields().indexOf("label"), True
    label = -1 if label == index else label  # a row without a citation is rejected anyway
    request = QgsFeatureRequest().setSubsetOfAttributes([index, max(label, 0)])
    for features in all_features(source, request):
        job.progress(0, 1)
        holdings.survey(_cell(feature, index) for feature in features)
        complete = complete and (label < 0 or all(plain(feature[label]) for feature in features))
    return complete


def _cell(feature: QgsFeature, index: int) -> object:
    """A spreadsheet makes a date of 3545/2; the reason should show it as one."""
    cell = plain(feature[index])
    return cell.toString(Qt.DateFormat.ISODate) if isinstance(cell, (QDate, QDateTime)) else cell


def _style(series: Series, used: dict[str, Series], kinds: Counter[tuple[str, int]]) -> Style:
    """Labels sized for the commonest kind of sheet, which is known once all rows are read."""

    def style(layer: QgsVectorLayer, names: dict[str, str]) -> None:
        series_id, depth = kinds.most_common(1)[0][0] if kinds else (series.id, 0)
        styles.sheet_index(used[series_id], depth, filled=True)(layer, names)

    return style
