from __future__ import annotations

from qgis.core import QgsProcessingParameterExtent

from ..core.translation import tr, translatable
from . import parameters
from .algorithm import Algorithm


class CreateGrid(Algorithm):
    ID = "grid"
    GROUP = "coordinates"
    TITLE = translatable("Historical grid (Soldner, Gauss, Ferro graticule)")
    TAGS = "grid,gitter,soldner,gauss,gauß,double projection,ferro,graticule,gradnetz,gauss-krüger"
    HELP = translatable(
        "Draws the grid of an old survey system over an extent, as lines, crossing points or "
        "cells at whole multiples of the spacing. Points carry the convergence and the scale.\n\n"
        "The spacing is in the system's unit. For a graticule that is degrees: 0.1 is 6′, and "
        "0.16667 is taken as 10′. Left empty, it gives about ten lines each way."
    )
    EXAMPLE = translatable(
        "soldner-berlin with a spacing of 1000 gives the kilometre grid of the Berlin city maps."
    )

    def initAlgorithm(self, config: dict | None = None) -> None:
        parameters.add_system(self)
        parameters.add(self, QgsProcessingParameterExtent("EXTENT", tr("Extent")))
        label = tr("Spacing (in the system's unit, or degrees)")
        parameters.add(self, parameters.number("SPACING", label, optional=True))
        parameters.add(self, parameters.choice("TYPE", tr("Type"), ("lines", "points", "cells")))
        parameters.add_target_crs(self)
        parameters.add_output(self, tr("Grid"), parameters.ANY_GEOMETRY)
