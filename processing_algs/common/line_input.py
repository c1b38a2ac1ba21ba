"""What a geodetic line is given by: geometries, fields or fixed values."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsWkbTypes

from ...core.errors import LandesaufnahmeError, NotationError
from ...core.geodesy.ellipsoid import FERRO
from ...core.notation.columns import convert_cells
from ...core.systems.geodetic_lines import Graticule
from ...core.translation import tr
from . import arguments
from .coordinate_fields import field_index, settle_decimal
from .fields import plain
from .geodesy_arguments import angle_of, read_angle
from .job import Job
from .reading import missing_geometry, vertices_of

Reasons = dict[int, str]

_ENDS = ("lat1", "lon1", "lat2", "lon2")
_DEFAULT_AZIMUTH, _DEFAULT_DISTANCE = 0.0, 1000.0
_LONGEST = 40_100_000.0  # metres: once round the earth


class LineInput:
    """Gives the start, and then the end (inverse) or azimuth and distance (direct)."""

    def __init__(self, job: Job, source: Any, direct: bool) -> None:
        self._job, self._source, self._direct = job, source, direct
        self._meridian = job.choice("MERIDIAN")
        names = _ENDS[:2] if direct else _ENDS
        self._ends = [self._field(name) for name in names]
        kind, kinds = QgsWkbTypes.geometryType(source.wkbType()), QgsWkbTypes.GeometryType
        fitting = kinds.PointGeometry if direct else kinds.LineGeometry
        named = any(job.raw(_setting(name)) is not None for name in names)
        #: Whether the places are latitudes and longitudes in fields, and not the geometries.
        self.from_table = named or kind not in (fitting, kinds.UnknownGeometry)
        if self.from_table and min(self._ends) < 0:
            raise LandesaufnahmeError(_missing_input(direct))
        if direct:
            self._azimuth_field, self._azimuth = self._field_or_value("azimuth", _DEFAULT_AZIMUTH)
            self._distance_field, self._distance = self._field_or_value(
                "distance", _DEFAULT_DISTANCE
            )
            self._decimal = arguments.read_decimal(job)
            index = self._distance_field
            if index >= 0 and self._decimal is None and not source.fields().at(index).isNumeric():
                self._decimal = settle_decimal(job, source, [index])

    def read(
        self, features: list[QgsFeature], graticule: Graticule
    ) -> tuple[list[np.ndarray], Reasons]:
        """Four arrays, and the reason for each feature that cannot be used."""
        reasons: Reasons = {}
        if self.from_table:
            given = self._places_in_fields(features, reasons)
        else:
            given = self._places_in_geometries(features, graticule, reasons)
        if self._direct:
            given += [self._azimuths(features, reasons), self._distances(features, reasons)]
        for values in given:
            values[list(reasons)] = np.nan
        return given, reasons

    def _field(self, name: str) -> int:
        """The field that the parameter names, else the one called `name`, else −1."""
        if self._job.raw(_setting(name)) is None:
            return self._source.fields().lookupField(name)
        return field_index(self._job, self._source, _setting(name))

    def _field_or_value(self, name: str, default: float) -> tuple[int, float]:
        job, fixed, field = self._job, name.upper(), _setting(name)
        if job.raw(fixed) is None:
            index = self._field(name)
            if index < 0:
                text = tr(
                    "The input has no field “{name}”, so every line gets {value:g}; "
                    "set {field} or {fixed}."
                )
                job.warn(text.format(name=name, value=default, field=field, fixed=fixed))
            return index, default
        if job.raw(field) is not None:
            text = tr("Set either {field} or {fixed}, and not both.")
            raise LandesaufnahmeError(text.format(field=field, fixed=fixed))
        if name == "azimuth":
            return -1, _checked_azimuth(read_angle(job, fixed))
        distance = job.read("Double", fixed)
        if not 0 < distance <= _LONGEST:
            raise LandesaufnahmeError(_bad_distance(distance))
        return -1, distance

    def _column(
        self, features: list[QgsFeature], index: int, reasons: Reasons, **how: Any
    ) -> np.ndarray:
        column = convert_cells([plain(feature[index]) for feature in features], **how)
        for row, why in column.reasons.items():
            reasons.setdefault(row, f"{self._source.fields().at(index).name()}: {why}")
        return column.values

    def _places_in_fields(self, features: list[QgsFeature], reasons: Reasons) -> list[np.ndarray]:
        places = [
            self._column(features, index, reasons, angular=True, axis=axis, meridian=self._meridian)
            for index, axis in zip(self._ends, ("latitude", "longitude") * 2)
        ]
        for longitude in places[1::2]:
            longitude -= FERRO * (self._meridian == "ferro")
        return places

    def _places_in_geometries(
        self, features: list[QgsFeature], graticule: Graticule, reasons: Reasons
    ) -> list[np.ndarray]:
        vertices = vertices_of(features)
        for row, feature in enumerate(features):
            geometry = feature.geometry()
            if why := missing_geometry(feature):
                reasons[row] = why
            elif geometry.constGet().partCount() > 1:
                reasons[row] = tr("The feature has several parts; split it into single parts.")
            elif geometry.constGet().dimension() != (0 if self._direct else 1):
                reasons[row] = _missing_input(self._direct)
        present, after = vertices.counts > 0, np.cumsum(vertices.counts)
        by_feature = np.argsort(vertices.owner, kind="stable")
        places: list[np.ndarray] = []
        for position in [after - vertices.counts, after - 1][: len(self._ends) // 2]:
            east, north = np.full((2, len(features)), np.nan)
            east[present] = vertices.east[by_feature[position[present]]]
            north[present] = vertices.north[by_feature[position[present]]]
            places += map(np.array, graticule.to_geographic(east, north))
            for row in np.flatnonzero(~np.isfinite(places[-2] + places[-1])).tolist():
                reasons.setdefault(row, graticule.pipeline.why_not(east[row], north[row]))
        return places

    def _azimuths(self, features: list[QgsFeature], reasons: Reasons) -> np.ndarray:
        azimuths, index = np.full(len(features), self._azimuth), self._azimuth_field
        for row, feature in enumerate(features if index >= 0 else ()):
            cell = plain(feature[index])
            try:
                if cell is None or not str(cell).strip():
                    raise NotationError(tr("The cell is empty."))
                azimuths[row] = _checked_azimuth(angle_of(str(cell)))
            except NotationError as error:
                reasons.setdefault(row, f"{self._source.fields().at(index).name()}: {error}")
        return azimuths

    def _distances(self, features: list[QgsFeature], reasons: Reasons) -> np.ndarray:
        if self._distance_field < 0:
            return np.full(len(features), self._distance)
        index = self._distance_field
        distances = self._column(features, index, reasons, angular=False, decimal=self._decimal)
        for row in np.flatnonzero((distances <= 0) | (distances > _LONGEST)).tolist():
            reasons.setdefault(row, _bad_distance(distances[row]))
        return distances


def _setting(name: str) -> str:
    return f"{name.upper()}_FIELD"


def _checked_azimuth(azimuth: float) -> float:
    if abs(azimuth) > 360:
        text = tr("The azimuth {value:g}° is not between −360° and 360°.")
        raise NotationError(text.format(value=azimuth))
    return azimuth


def _bad_distance(distance: float) -> str:
    text = tr("The distance {value:.10g} m must be positive, and at most once round the earth.")
    return text.format(value=distance)


def _missing_input(direct: bool) -> str:
    if direct:
        return tr(
            "The direct problem needs points, or the fields lat1 and lon1 (LAT1_FIELD, "
            "LON1_FIELD); for lines, set PROBLEM to “inverse”."
        )
    return tr(
        "The inverse problem needs lines, or the fields lat1, lon1, lat2 and lon2 (LAT1_FIELD to "
        "LON2_FIELD); for points with azimuth and distance, set PROBLEM to “direct”."
    )
