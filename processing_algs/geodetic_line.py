from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterField,
)

from ..core.choices import LINE_METHODS
from ..core.translation import tr, translatable
from . import parameters
from .algorithm import Algorithm


class GeodeticLine(Algorithm):
    ID = "geodeticline"
    GROUP = "geodesy"
    TITLE = translatable("Geodetic line (distance, azimuths, vertical sections)")
    TAGS = (
        "geodesic,geodätische linie,hauptaufgabe,azimuth,azimut,distance,entfernung,gauss,gauß,"
        "mid-latitude,mittelbreite,vertikalschnitt"
    )
    HELP = translatable(
        "The inverse problem gives distance and azimuths from the first to the last vertex of each "
        "line. The direct problem gives the end of a line from a point, an azimuth and a distance "
        "in metres. Both also take a table with the fields lat1, lon1 (and lat2, lon2). The lines "
        "that are drawn follow the geodesic.\n\n"
        "“mid-latitude” uses Gauss's series (Jordan §77); off_exact then says how far they miss "
        "the exact end. At 50° they hold to 1 cm for 250 km.\n\n"
        "Each line also gets the angles of its two vertical sections. All angles are degrees. "
        "Azimuths count clockwise from north; add 180° for the old count from the south. "
        "azimuth_2 points onwards, and the fields ending in 21 look from the end back to the "
        "start.\n\n"
        "On Bessel's ellipsoid the points are first shifted to DHDN; on grs80 and wgs84, to ETRS89 "
        "or WGS 84. Any other ellipsoid, and the sphere, has no datum: latitudes and longitudes "
        "are put on it as they are, on DHDN if the layer is, else on ETRS89 or WGS 84. A table's "
        "coordinates are taken to be on the chosen ellipsoid already."
    )
    EXAMPLE = translatable(
        "on DHDN, from 49°30′ to 50°30′ and 1° further east is 132 315.375 m, setting out at "
        "32°25′21.511″."
    )

    def initAlgorithm(self, config: dict | None = None) -> None:
        label = tr("Lines (inverse), points (direct) or a table")
        parameters.add_input(self, label, parameters.TABLE)
        parameters.add(
            self, parameters.choice("PROBLEM", tr("Problem"), ("direct", "inverse"), "inverse")
        )
        parameters.add(self, parameters.choice("METHOD", tr("Method"), LINE_METHODS))
        _add_line_input(self)
        parameters.add_ellipsoid(self, tr("For lines far from Germany, choose wgs84."))
        parameters.add_target_crs(self)
        parameters.add_output(self, tr("Geodetic lines"), parameters.LINES)
        parameters.add_rejected(self)


def _add_line_input(algorithm: Any) -> None:
    """The fields and the fixed values, which are all optional."""
    by_name = tr("By default the field “{field}”, if there is one.")

    def add_field(name: str, label: str, advanced: bool = False) -> None:
        field = QgsProcessingParameterField(
            f"{name.upper()}_FIELD", label, None, "INPUT", optional=True
        )
        parameters.add(algorithm, field, by_name.format(field=name), advanced)

    add_field("azimuth", tr("Direct: azimuth field"))
    parameters.add_angle(
        algorithm,
        "AZIMUTH",
        tr("Direct: fixed azimuth"),
        None,
        tr("Clockwise from north, as 32.4226 or 32°25′21.5″. With no field or value: 0°."),
    )
    add_field("distance", tr("Direct: distance field (m)"))
    parameters.add(
        algorithm,
        parameters.number("DISTANCE", tr("Direct: fixed distance (m)"), optional=True),
        tr("With no field or value: 1000 m."),
    )
    labels = (
        tr("Table: latitude of the start"),
        tr("Table: longitude of the start"),
        tr("Table: latitude of the end"),
        tr("Table: longitude of the end"),
    )
    for name, label in zip(("lat1", "lon1", "lat2", "lon2"), labels):
        add_field(name, label, advanced=True)
    parameters.add(
        algorithm,
        parameters.choice("MERIDIAN", tr("Table: longitudes count from"), ("greenwich", "ferro")),
        advanced=True,
    )
    parameters.add_decimal(algorithm)
