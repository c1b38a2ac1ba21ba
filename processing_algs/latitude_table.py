from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ..core.choices import LATITUDE_KINDS
from ..core.translation import tr, translatable
from . import parameters
from .algorithm import Algorithm

_CONSTANTS = {
    "B0_ELLIPSOID": translatable("Normal latitude B₀ on the ellipsoid"),
    "B0_SPHERE": translatable("Normal latitude b₀ on the sphere"),
    "ALPHA": translatable("Exponent α"),
    "RADIUS": translatable("Radius A of the Gauss sphere (m)"),
    "LOG_RADIUS": translatable("log A"),
    "K": translatable("Constant k"),
    "LOG_INV_K": translatable("log (1/k)"),
    "CHI": translatable("Auxiliary angle χ (Jordan's φ)"),
    "ZETA": translatable("Auxiliary angle ζ"),
    "ETA": translatable("Auxiliary angle η"),
    "THETA": translatable("Auxiliary angle θ"),
    "AUTHALIC_RADIUS": translatable("Radius of the sphere of equal area (m)"),
    "QUADRANT": translatable("Meridian quadrant (m)"),
    "SURFACE_KM2": translatable("Surface (km²)"),
}


class LatitudeTable(Algorithm):
    ID = "latitudetable"
    GROUP = "geodesy"
    TITLE = translatable("Latitude table (Gauss sphere, arcs, areas)")
    TAGS = (
        "latitude,breite,reduced,reduziert,authalic,conformal,konform,gauss,gauß,schreiber,"
        "meridian arc,meridianbogen,ellipsoid,table,tafel"
    )
    HELP = translatable(
        "Rebuilds the tables of Haentzschel's “Das Erdsphäroid und seine Abbildung” (1903) for any "
        "range, ellipsoid and normal latitude: the auxiliary latitudes, B − b and log m of the "
        "Gauss sphere, scales, radii, arcs and areas. Each latitude comes in degrees, and in "
        "degrees, minutes and seconds. The sphere's constants and Gauss's auxiliary angles go to "
        "the log and to the outputs.\n\n"
        "Type angles as 52.5, 52°30′ or 10′. The argument says which latitude runs in equal "
        "steps.\n\n"
        "Degrees of meridian and sheets run north from the row's latitude, and are empty where "
        "they would pass the pole. log m is empty at the poles, where m is zero."
    )
    EXAMPLE = translatable(
        "with the argument gauss-sphere, from 45° to 61° by 30′, you get Schreiber's table: "
        "B − b = 1′59.43754″ at b = 52°."
    )

    def initAlgorithm(self, config: dict | None = None) -> None:
        parameters.add_angle(self, "START", tr("First latitude"), "0°")
        parameters.add_angle(self, "END", tr("Last latitude"), "90°")
        parameters.add_angle(self, "STEP", tr("Step"), "1°")
        parameters.add(
            self,
            parameters.choice("ARGUMENT", tr("Argument"), LATITUDE_KINDS),
            tr("The latitude that runs in equal steps. In Schreiber's table it is “gauss-sphere”."),
        )
        parameters.add_ellipsoid(self)
        parameters.add_angle(
            self, "NORMAL_LATITUDE", tr("Normal latitude of the Gauss sphere"), "52°40′"
        )
        parameters.add(
            self,
            parameters.choice(
                "NORMAL_ON", tr("The normal latitude is on"), ("sphere", "ellipsoid")
            ),
            tr("Gauss chose b₀ on the sphere; B₀ on the ellipsoid follows from it."),
            advanced=True,
        )
        parameters.add_output(self, tr("Latitude table"), parameters.TABLE)
        for name, label in _CONSTANTS.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr(label)))
