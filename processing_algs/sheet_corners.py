from __future__ import annotations

from qgis.core import QgsProcessingParameterString

from ..core.translation import tr, translatable
from . import parameters
from .algorithm import Algorithm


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
