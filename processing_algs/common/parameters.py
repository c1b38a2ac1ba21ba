"""The parameters that several algorithms have, each with the function that reads it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ...core.errors import CrsError
from ...core.sheets.catalogue import DEFAULT_SERIES, get_series, named_series
from ...core.sheets.series import MAX_QUADRANTS, Series
from ...core.systems.catalogue import DEFAULT_SYSTEM, get_system, system_ids
from ...core.systems.datum import DATUM_SHIFTS, DatumShift
from ...core.systems.extent import Extent
from ...core.systems.gauss_krueger import ZONES
from ...core.systems.pipeline import Pipeline
from ...core.systems.refinement import Refinement
from ...core.systems.system import System
from ...core.systems.units import UNITS
from ...core.translation import tr
from .job import Job

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector

_OWN_UNIT = "system"
_DECIMAL_MARKS = {"auto": None, "point": ".", "comma": ","}


def add(algorithm: Any, parameter: Any, help: str = "", advanced: bool = False) -> None:
    parameter.setHelp(help)
    if advanced:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    algorithm.addParameter(parameter)


def choice(name: str, label: str, options: Iterable[str], default: str | None = None) -> Any:
    """A choice among stable strings; the first is the default unless another is named."""
    options = list(options)
    return QgsProcessingParameterEnum(
        name, label, options, defaultValue=default or options[0], usesStaticStrings=True
    )


def number(name: str, label: str, default: float | None = None, optional: bool = False) -> Any:
    kind = QgsProcessingParameterNumber.Type.Double
    return QgsProcessingParameterNumber(name, label, kind, default, optional)


def integer(name: str, label: str, default: int | None, allowed: range) -> Any:
    kind = QgsProcessingParameterNumber.Type.Integer
    return QgsProcessingParameterNumber(
        name, label, kind, default, default is None, allowed[0], allowed[-1]
    )


def add_input(algorithm: Any, label: str, kind: Any) -> None:
    algorithm.addParameter(QgsProcessingParameterFeatureSource("INPUT", label, [kind]))


def add_output(algorithm: Any, label: str, kind: Any) -> None:
    algorithm.addParameter(QgsProcessingParameterFeatureSink("OUTPUT", label, kind))


def add_rejected(algorithm: Any) -> None:
    """Made even if the caller does not ask for it, so that no row is lost."""
    algorithm.addParameter(
        QgsProcessingParameterFeatureSink(
            "REJECTED", tr("Rejected rows"), TABLE, QgsProcessing.TEMPORARY_OUTPUT, optional=True
        )
    )


def add_system(algorithm: Any, refinable: bool = True, default: str = DEFAULT_SYSTEM) -> None:
    """SYSTEM, UNIT, ORIGIN, ZONE and REFINEMENT."""
    add(
        algorithm,
        choice("SYSTEM", tr("Historical system"), system_ids(), default),
        tr("The Prussian cadastral systems carry their number and their origin's name."),
    )
    add(
        algorithm,
        choice("UNIT", tr("Unit"), [_OWN_UNIT, *UNITS]),
        tr("“system” is the system's own: feet in Württemberg, and metres elsewhere."),
    )
    add(
        algorithm,
        QgsProcessingParameterPoint("ORIGIN", tr("Origin of a custom system"), optional=True),
        tr("A point with its CRS. Without one: longitude from Greenwich, latitude, on DHDN."),
        advanced=True,
    )
    add(
        algorithm,
        integer("ZONE", tr("Gauss-Krüger zone"), None, ZONES),
        tr("By default the longitude or the Rechtswert's leading digit settles the zone."),
        advanced=True,
    )
    if refinable:
        add_refinement(algorithm)


def read_system(job: Job, shift: DatumShift) -> System:
    unit = job.choice("UNIT")
    system = get_system(
        job.choice("SYSTEM"),
        None if unit == _OWN_UNIT else unit,
        _read_origin(job, shift),
        None if job.raw("ZONE") is None else job.read("Int", "ZONE"),
        read_refinement(job),
    )
    text = tr("System: {system}; {x} and {y}; unit: {unit}.")
    job.info(
        text.format(system=system.title, x=system.axes[0], y=system.axes[1], unit=system.unit_name)
    )
    job.log(system.notes())
    return system


def _read_origin(job: Job, shift: DatumShift) -> tuple[float, float] | None:
    if job.raw("ORIGIN") is None:
        return None
    point = job.read("Point", "ORIGIN")
    latitude, longitude = point.y(), point.x()
    if states_crs(job.raw("ORIGIN")):
        pipeline = Pipeline(wkt_of(job.read("PointCrs", "ORIGIN"), "ORIGIN"), shift)
        latitude, longitude = pipeline.place(point.x(), point.y())
    text = tr("Origin on DHDN: {latitude:.8f}° N, {longitude:.8f}° east of Greenwich.")
    job.info(text.format(latitude=latitude, longitude=longitude))
    return latitude, longitude


def add_refinement(algorithm: Any) -> None:
    add(
        algorithm,
        QgsProcessingParameterString("REFINEMENT", tr("Refinement"), optional=True),
        tr("For a Soldner system or a Flurkarte: the result of “Refine a Soldner system”."),
        advanced=True,
    )


def read_refinement(job: Job) -> Refinement | None:
    if job.algorithm.parameterDefinition("REFINEMENT") is None or job.raw("REFINEMENT") is None:
        return None
    return Refinement.parse(job.text("REFINEMENT"))


def add_series(algorithm: Any) -> None:
    """SERIES and REFINEMENT."""
    add(algorithm, choice("SERIES", tr("Series"), named_series(), DEFAULT_SERIES))
    add_refinement(algorithm)


def read_series(job: Job) -> Series:
    series = get_series(job.choice("SERIES"), read_refinement(job))
    job.log(series.notes())
    return series


def add_quadrants(algorithm: Any) -> None:
    add(
        algorithm,
        integer("QUADRANTS", tr("Quadrant levels"), 0, range(MAX_QUADRANTS + 1)),
        tr("How often a sheet is halved each way: 0 gives 3545, 1 gives 3545/2, 3 gives 3545/241."),
    )


def add_datum_shift(algorithm: Any) -> None:
    add(
        algorithm,
        choice("DATUM_SHIFT", tr("Datum shift"), DATUM_SHIFTS),
        tr("“auto” takes BeTA2007 where it is installed and covers the point, else EPSG:1776."),
        advanced=True,
    )


def read_datum_shift(job: Job) -> DatumShift:
    return DatumShift(job.choice("DATUM_SHIFT"))


def add_target_crs(algorithm: Any) -> None:
    """TARGET_CRS and DATUM_SHIFT."""
    # qgis_process 3.22 ignores the default of a CRS that is not optional.
    crs = QgsProcessingParameterCrs("TARGET_CRS", tr("Target CRS"), "EPSG:4326", optional=True)
    add(algorithm, crs)
    add_datum_shift(algorithm)


def read_target(job: Job, shift: DatumShift) -> tuple[QgsCoordinateReferenceSystem, Pipeline]:
    crs = _target_crs(job)
    return crs, Pipeline(wkt_of(crs, "TARGET_CRS"), shift)


def _target_crs(job: Job) -> QgsCoordinateReferenceSystem:
    if job.raw("TARGET_CRS") is None:
        return QgsCoordinateReferenceSystem("EPSG:4326")
    return job.read("Crs", "TARGET_CRS")


def source_pipeline(source: Any, shift: DatumShift) -> Pipeline:
    if not source.sourceCrs().isValid():
        raise CrsError(tr("The input layer has no CRS; assign one in its properties."))
    return Pipeline(wkt_of(source.sourceCrs()), shift)


def add_decimal(algorithm: Any) -> None:
    add(
        algorithm,
        choice("DECIMAL", tr("Decimal mark"), _DECIMAL_MARKS),
        tr("Needed only where all coordinates look like 12.345, which could be 12 345."),
        advanced=True,
    )


def read_decimal(job: Job) -> str | None:
    return _DECIMAL_MARKS[job.choice("DECIMAL")]


def read_extent(job: Job, name: str = "EXTENT") -> Extent | None:
    if job.raw(name) is None:
        return None
    box = job.read("Extent", name)
    edges = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    return Extent(*edges, assumed_crs(job, "Extent", name))


def assumed_crs(job: Job, kind: str, name: str) -> str:
    """The CRS of a `Point` or `Extent`; if it names none, the project's or else the target's."""
    crs = job.read(f"{kind}Crs", name)
    if not crs.isValid():
        crs = _target_crs(job)
    if not states_crs(job.raw(name)) and _is_bare(job.raw(name)):
        text = tr("{name} names no CRS, and is taken to be in {crs}.")
        job.warn(text.format(name=name, crs=crs.userFriendlyIdentifier()))
    return wkt_of(crs, name)


def states_crs(value: Any) -> bool:
    """Whether a point or an extent, as it was passed, brings its own CRS."""
    if isinstance(value, str):
        stated = value.strip().partition("[")[2][:-1].strip() if value.strip().endswith("]") else ""
        # QGIS would put the project's CRS in its place.
        if stated and not QgsCoordinateReferenceSystem(stated).isValid():
            raise CrsError(
                tr("“{crs}” is not a geographic or projected CRS.").format(crs=stated[:60])
            )
        return bool(stated)
    return hasattr(value, "crs") and value.crs().isValid()


def _is_bare(value: Any) -> bool:
    """Other text names a layer, whose CRS QGIS looks up."""
    return not isinstance(value, str) or not value.strip(" 0123456789.,+-eE[]")


def wkt_of(crs: QgsCoordinateReferenceSystem, name: str = "CRS") -> str:
    if not crs.isValid():
        raise CrsError(tr("{name} has no valid CRS.").format(name=name))
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
