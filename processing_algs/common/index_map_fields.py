"""Carrying a list's own fields into an index map without making it invalid OpenIndexMaps 1.0."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsField, QgsFields

from ...core.translation import tr
from .fields import free_name
from .job import Job

_BOUNDS = ("west", "east", "north", "south")
_INDEX_TEXTS = ("label", "labelAlt", "title", "titleAlt", "scale", "primeMer")
# The specification's other elements, by the JSON type that it wants of them.
_ELEMENTS = {
    "string": "labelAlt2 datePub date color dateSurvey datePhoto dateReprnt overprint edition "
    "publisher overlays projection lcCallNo contInterv bathInterv bands rectificn rollNo inst "
    "sheetId physHold digHold instCallNo recId download websiteUrl thumbUrl iiifUrl fileName note",
    "boolean": "contLines bathLines photomos available",
    "array": "location",
}
_JSON_TYPES = {1: "boolean", 9: "array", 11: "array"}  # Qt's numbers for Bool, List and StringList


def index_map_fields(job: Job, source: Any, labels_are_complete: bool) -> QgsFields:
    """The input's fields, with `_in` after each name that would break the specification.

    A name that merely repeats one of the index's stays, and the index's field gives way.
    """
    to_geojson = job.destination("OUTPUT").endswith((".geojson", ".json"))
    carried = source.fields()
    fields, taken = QgsFields(), {name.lower() for name in carried.names()}
    for given in carried:
        field, name = QgsField(given), given.name()
        wanted = next((kind for kind, names in _ELEMENTS.items() if name in names.split()), None)
        if (
            name.lower() in _BOUNDS
            or (name.lower() == "label" and (name != "label" or not labels_are_complete))
            or (name in _INDEX_TEXTS and _json_type(field) != "string")
            or (to_geojson and wanted not in (None, _json_type(field)))
        ):
            field.setName(free_name(name, taken))
            text = tr(
                "OpenIndexMaps wants other values under the name “{name}”; "
                "the input's field is carried along as “{new}”."
            )
            job.warn(text.format(name=name, new=field.name()))
        fields.append(field)
    return fields


def _json_type(field: QgsField) -> str:
    kind = field.type()
    return (
        "number" if field.isNumeric() else _JSON_TYPES.get(getattr(kind, "value", kind), "string")
    )
