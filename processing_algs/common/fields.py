"""The fields that an algorithm adds."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import NULL, Qgis, QgsField, QgsFieldConstraints, QgsFields
from qgis.PyQt import QtCore

from ...core.translation import tr

_LONGEST_NAME = 10  # in a Shapefile

if Qgis.versionInt() >= 33800:
    _META = QtCore.QMetaType.Type
    _TYPES = {str: _META.QString, int: _META.Int, float: _META.Double}
else:
    _TYPES = {str: QtCore.QVariant.String, int: QtCore.QVariant.Int, float: QtCore.QVariant.Double}


class Column(NamedTuple):
    name: str
    kind: type  # str, int or float
    alias: str = ""  # translated already


def reason_column() -> Column:
    return Column("reason", str, tr("Reason"))


def make_fields(columns: Sequence[Column]) -> QgsFields:
    fields = QgsFields()
    for column in columns:
        fields.append(QgsField(column.name, _TYPES[column.kind]))
    return fields


def combined_fields(
    carried: QgsFields, columns: Sequence[Column]
) -> tuple[QgsFields, dict[str, str]]:
    """Both sets of fields, and the new names of those columns whose own was taken."""
    fields, renamed = QgsFields(carried), {}
    taken = {name.lower() for name in carried.names()}
    for column in columns:
        name, number = column.name, 1
        while name.lower() in taken:
            number += 1
            name = f"{column.name[: _LONGEST_NAME - 1 - len(str(number))]}_{number}"
            renamed[column.name] = name
        taken.add(name.lower())
        fields.append(QgsField(name, _TYPES[column.kind]))
    return fields, renamed


def free_name(name: str, taken: set[str]) -> str:
    """A name for an input field that must give way; it is added to `taken`."""
    new, number = f"{name[:7]}_in", 1
    while new.lower() in taken:
        number += 1
        new = f"{name[:5]}_in{number}"
    taken.add(new.lower())
    return new


def fit_for_geopackage(carried: QgsFields, source: Any) -> tuple[QgsFields, dict[str, str]]:
    """The fields, and the new names of those that a GeoPackage would take for its own columns."""
    fields, renamed, taken = QgsFields(), {}, {name.lower() for name in carried.names()}
    for index, given in enumerate(carried):
        field, name = QgsField(given), given.name()
        if name.lower() == "geom" or (name.lower() == "fid" and not _is_key(source, index)):
            renamed[name] = free_name(name, taken)
            field.setName(renamed[name])
        fields.append(field)
    return fields, renamed


def _is_key(source: Any, index: int) -> bool:
    field = source.fields().at(index)
    unique = QgsFieldConstraints.Constraint.ConstraintUnique
    if field.isNumeric() and field.constraints().constraints() & unique:
        return True
    values = source.uniqueValues(index)
    return len(values) == source.featureCount() and all(type(v) is int and v >= 0 for v in values)


def nullable(values: np.ndarray) -> list[float | None]:
    """Attribute values, with NULL for NaN."""
    finite = np.isfinite(values)
    return values.tolist() if finite.all() else np.where(finite, values, None).tolist()  # type: ignore[call-overload]


def plain(value: Any) -> Any:
    """An attribute as Python has it: None for NULL."""
    return None if isinstance(value, type(NULL)) else value
