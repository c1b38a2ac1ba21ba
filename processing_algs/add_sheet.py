from __future__ import annotations

from ..core.translation import tr, translatable
from . import parameters
from .algorithm import Algorithm


class AddSheet(Algorithm):
    ID = "addsheet"
    GROUP = "sheets"
    TITLE = translatable("Add sheet number and name (Messtischblatt and other series)")
    TAGS = "messtischblatt,meßtischblatt,mtb,tk25,quadrant,blattnummer,flurkarte,kdr,join"
    HELP = translatable(
        "Gives each feature the number, name and old number of the sheet that it lies on. A point "
        "on an edge belongs to the sheet north or east of it. A line or an area gets the sheet "
        "of one point on it.\n\n"
        "A feature outside the series keeps its row, with empty values, and the log says so."
    )
    EXAMPLE = translatable("with two quadrant levels, a find near Teltow gets 3545/44.")

    def initAlgorithm(self, config: dict | None = None) -> None:
        parameters.add_input(self, tr("Layer"), parameters.ANY_GEOMETRY)
        parameters.add_series(self)
        parameters.add_quadrants(self)
        parameters.add_datum_shift(self)
        parameters.add_output(self, tr("With sheet numbers"), parameters.ANY_GEOMETRY)
