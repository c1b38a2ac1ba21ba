from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterString, QgsWkbTypes

from ..core import wkb
from ..core.geodesy.ellipsoid import FERRO
from ..core.notation.angles import format_angle
from ..core.notation.citations import read_sheet
from ..core.sheets.lattice import SoldnerLattice
from ..core.sheets.ticks import FramePoint, frame_points
from ..core.systems.catalogue import get_system, nearest_soldner
from ..core.translation import tr, translatable
from .common import parameters, styles
from .common.algorithm import Algorithm
from .common.fields import Column, nullable
from .common.job import Job


class SheetCorners(Algorithm):
    ID = "sheetcorners"
    GROUP = "sheets"
    TITLE = translatable("Sheet corners and minute ticks (Messtischblatt and other series)")
    TAGS = "messtischblatt,meßtischblatt,mtb,tk25,blattecken,control points,passpunkte,gcp"
    HELP = translatable(
        "Gives the four corners of a sheet and the minute ticks on its frame as points, with their "
        "coordinates in the old systems: from Ferro and Greenwich, in the double projection, in "
        "Gauss-Krüger, and in the Soldner system with the nearest origin (for a Flurkarte, its "
        "own). They serve as control points."
    )
    EXAMPLE = translatable("3545, Teltow and “alt 1907” all give the same sheet.")

    def initAlgorithm(self, config: dict | None = None) -> None:
        parameters.add_series(self)
        parameters.add(self, QgsProcessingParameterString("SHEET", tr("Sheet (number or name)")))
        parameters.add_target_crs(self)
        parameters.add_output(self, tr("Sheet corners"), parameters.POINTS)

    def work(self, job: Job) -> None:
        series = parameters.read_series(job)
        sheet, notes = read_sheet(job.text("SHEET"), series)
        job.log([*notes, *sheet.series.notes()])
        job.info(tr("Sheet: {sheet}").format(sheet=sheet.caption))
        points = frame_points(sheet)
        latitude, longitude = np.array([point[2:] for point in points]).T
        centre, lattice = (latitude.mean(), longitude.mean()), sheet.series.lattice
        soldner = (
            lattice.system if isinstance(lattice, SoldnerLattice) else nearest_soldner(*centre)
        )
        job.log(soldner.notes())
        systems = {
            "hist": get_system("double-projection"),
            "gk": get_system("gauss-krueger").for_layer_at(centre[1]),
            "soldner": soldner,
        }
        columns = [
            Column("sheet", str, tr("Sheet")),
            Column("kind", str, tr("Corner or tick")),
            Column("position", str, tr("Position")),
            Column("label", str, tr("Label")),
            Column("soldner", str, tr("Soldner system")),
            Column("hist_lat", float, tr("Latitude of the survey")),
            Column("lon_ferro", float, tr("Longitude (Ferro)")),
            Column("lon_green", float, tr("Longitude (Greenwich)")),
        ]
        own = latitude, longitude + FERRO
        if isinstance(lattice, SoldnerLattice):
            own = soldner.survey_geographic(*soldner.from_dhdn(latitude, longitude))
        values = [*own, own[1] - FERRO]
        for prefix, system in systems.items():
            for letter, axis in zip("xy", system.axes):
                columns.append(Column(f"{prefix}_{letter}", float, f"{system.title}: {axis}"))
            values += system.from_dhdn(latitude, longitude)
        crs, pipeline = parameters.read_target(job, parameters.read_datum_shift(job))
        output = job.output("OUTPUT", columns, QgsWkbTypes.Type.Point, crs, style=styles.labelled)
        output.add_rows(
            [
                (
                    sheet.label,
                    point.kind,
                    point.position,
                    _label(point, *numbers[:2]),
                    soldner.id,
                    *numbers,
                )
                for point, numbers in zip(points, zip(*map(nullable, values)))
            ],
            wkb.points(*pipeline.all_from_dhdn(latitude, longitude)),
        )
        job.progress(1, 1)
        job.log(pipeline.notes())


def _label(point: FramePoint, *angles: float) -> str:
    latitude, longitude = (format_angle(value, "dms", 0).removesuffix("00″") for value in angles)
    if point.kind == "corner":
        return f"{latitude}; {longitude} Ferro"
    return f"{longitude} Ferro" if point.position in "NS" else latitude
