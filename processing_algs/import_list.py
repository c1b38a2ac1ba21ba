from __future__ import annotations

from qgis.core import QgsFields, QgsProcessingParameterFile, QgsProcessingParameterString

from ..core.notation.lists import CoordinateList, ListSettings
from ..core.systems.system import System
from ..core.translation import tr, translatable
from .common import parameters
from .common.algorithm import Algorithm
from .common.fields import Column, combined_fields, make_fields, nullable
from .common.job import Job
from .common.placing import Placer

_ENCODINGS = (
    "auto",
    "utf-8",
    "utf-16",
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1257",
    "iso-8859-1",
    "iso-8859-2",
    "ibm850",
    "ibm852",
    "macintosh",
)
_SEPARATORS = {"auto": None, "comma": ",", "semicolon": ";", "tab": "\t", "spaces": " ", "bar": "|"}
# A GeoPackage has these columns of its own, and cannot take text under their names.
_RESERVED_NAMES = {"fid", "geom"}


class ImportList(Algorithm):
    ID = "importlist"
    GROUP = "coordinates"
    TITLE = translatable("Import a coordinate list (CSV, TXT, XLSX, ODS)")
    TAGS = "list,liste,koordinatenverzeichnis,csv,excel,spreadsheet,tabelle,soldner,gauss,ferro"
    HELP = translatable(
        "Makes points from a list that was typed from old documents. The encoding, the separator, "
        "the header and the columns are found for you, and the log says how the file was read. "
        "Headers can be German or English: x, Abszisse, Hochwert or Breite; y, Ordinate, "
        "Rechtswert or Länge.\n\n"
        "Numbers may have decimal commas, thousands separators and typographic signs, or be "
        "complements (×961422,62). Angles may fill one cell or three columns. All columns are "
        "carried along as text, and hist_x and hist_y hold the coordinates as they were read.\n\n"
        "A row that cannot be read goes to the rejected rows, with its line number and the reason."
    )
    EXAMPLE = translatable(
        "with the header “Punkt;Ordinate y;Abszisse x”, the row “Mühle;4.410,90;-8.210,05” in "
        "soldner-27-celle lies at 52°33′ N, 10°09′ E."
    )

    def initAlgorithm(self, config: dict | None = None) -> None:
        kinds = tr("Lists (*.csv *.txt *.tsv *.dat *.xlsx *.xlsm *.ods);;All files (*.*)")
        self.addParameter(QgsProcessingParameterFile("INPUT", tr("List"), fileFilter=kinds))
        parameters.add_system(self)
        parameters.add_target_crs(self)
        column_help = tr(
            "Needed only where no header names it: a header, a column number from 1, or numbers "
            "such as 2-4 for degrees, minutes and seconds."
        )
        for name, label, help in (
            ("X_FIELD", tr("x column (abscissa, Hochwert or latitude)"), column_help),
            ("Y_FIELD", tr("y column (ordinate, Rechtswert or longitude)"), column_help),
            ("WORKSHEET", tr("Worksheet"), tr("A name or number; by default the first list.")),
        ):
            text = QgsProcessingParameterString(name, label, optional=True)
            parameters.add(self, text, help, advanced=True)
        parameters.add(
            self,
            parameters.choice("ENCODING", tr("Encoding"), _ENCODINGS),
            tr("Set it if names look garbled; Polish and Czech lists are often windows-1250."),
            advanced=True,
        )
        parameters.add(
            self,
            parameters.choice("SEPARATOR", tr("Separator"), _SEPARATORS),
            tr("“spaces” stands for aligned columns."),
            advanced=True,
        )
        parameters.add_decimal(self)
        parameters.add_output(self, tr("Points"), parameters.POINTS)
        parameters.add_rejected(self)

    def work(self, job: Job) -> None:
        shift = parameters.read_datum_shift(job)
        system = parameters.read_system(job, shift)
        path = job.read("File", "INPUT")
        with CoordinateList(path, _settings(job, system), job.feedback.isCanceled) as source:
            for note in source.notes:
                job.info(note)
            for warning in source.warnings:
                job.warn(warning)
            placer = Placer(job, system, shift, _fields(job, source.names), from_file=True)
            done = 0
            for batch in source.batches():
                rows = [
                    [*[cell or None for cell in cells], x, y]
                    for cells, x, y in zip(batch.cells, nullable(batch.x), nullable(batch.y))
                ]
                placer.write(rows, batch.lines, batch.x, batch.y, batch.reasons)
                done += len(rows)
                job.progress(done, source.row_count)
        job.info(tr("Rows read: {count}.").format(count=done))
        placer.report()


def _settings(job: Job, system: System) -> ListSettings:
    encoding = job.choice("ENCODING")
    return ListSettings(
        system,
        encoding=None if encoding == "auto" else encoding,
        separator=_SEPARATORS[job.choice("SEPARATOR")],
        decimal=parameters.read_decimal(job),
        x_field=job.text("X_FIELD") or None,
        y_field=job.text("Y_FIELD") or None,
        worksheet=job.text("WORKSHEET") or None,
    )


def _fields(job: Job, headers: list[str]) -> QgsFields:
    """A text field with a name of its own for each column, then x and y as they were read."""
    taken = set(_RESERVED_NAMES)
    wanted = {header.lower() for header in headers}
    names = []
    for number, header in enumerate(headers, 1):
        name = header
        if not header or header.lower() in taken:
            name = f"{header or 'field'}_{number}"
            while name.lower() in taken or name.lower() in wanted:
                name += "_"
            if header:
                text = tr("The name “{name}” is taken; that column is called “{new}”.")
                job.info(text.format(name=header, new=name))
        taken.add(name.lower())
        names.append(name)
    carried = make_fields([Column(name, str) for name in names])
    fields, renamed = combined_fields(carried, [Column("hist_x", float), Column("hist_y", float)])
    for name, new in renamed.items():
        text = tr("The input has a field “{name}” already; the new one is called “{new}”.")
        job.warn(text.format(name=name, new=new))
    return fields
