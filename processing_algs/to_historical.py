from __future__ import annotations

from ..core.translation import tr, translatable
from . import parameters
from .algorithm import Algorithm


class ToHistorical(Algorithm):
    ID = "tohistorical"
    GROUP = "coordinates"
    TITLE = translatable("Add historical coordinates (Gauss, Soldner, Ferro)")
    TAGS = "gauss,gauß,soldner,double projection,doppelprojektion,gauss-krüger,ferro,koordinaten"
    HELP = translatable(
        "Gives each point its x and y in an old survey system, with the convergence of the "
        "meridians and the scale. x and y are the survey's own: in Prussia x points north and "
        "y east. The geometry stays as it is.\n\n"
        "A point that cannot be converted keeps its row, with empty values, and the log says why."
    )
    EXAMPLE = translatable(
        "in the double projection, the south-west corner of the sheet Teltow gets "
        "x = −33 444.70 and y = −11 342.64."
    )

    def initAlgorithm(self, config: dict | None = None) -> None:
        parameters.add_input(self, tr("Points"), parameters.POINTS)
        parameters.add_system(self)
        parameters.add_datum_shift(self)
        parameters.add_output(self, tr("With historical coordinates"), parameters.POINTS)
