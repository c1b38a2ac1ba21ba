from __future__ import annotations

from ..core.translation import tr, translatable
from . import parameters
from .algorithm import Algorithm


class Reproject(Algorithm):
    ID = "reproject"
    GROUP = "coordinates"
    TITLE = translatable("Reproject to or from a historical system (Gauss, Soldner)")
    TAGS = "gauss,gauß,soldner,double projection,doppelprojektion,transform,umprojizieren,dhdn"
    HELP = translatable(
        "Moves every vertex of a layer into an old survey system, or out of one into the target "
        "CRS. Z, M and attributes are kept. Geometries are easting and northing, whichever way "
        "the survey's own axes point.\n\n"
        "From a historical system, the layer needs no CRS: its coordinates are read as the "
        "system's. A feature that cannot be moved keeps its row, without a geometry."
    )
    EXAMPLE = translatable(
        "a mine plan digitised in soldner-33-bochum, with the direction from-historical and the "
        "target EPSG:25832, lies on today's maps."
    )

    def initAlgorithm(self, config: dict | None = None) -> None:
        parameters.add_input(self, tr("Layer"), parameters.ANY_GEOMETRY)
        parameters.add_system(self)
        directions = "to-historical", "from-historical"
        parameters.add(
            self,
            parameters.choice("DIRECTION", tr("Direction"), directions),
            tr("The target CRS serves only the direction from-historical."),
        )
        parameters.add_target_crs(self)
        parameters.add_output(self, tr("Reprojected"), parameters.ANY_GEOMETRY)
