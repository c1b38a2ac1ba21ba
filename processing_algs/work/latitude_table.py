from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.errors import LandesaufnahmeError
from ...core.geodesy.gauss_sphere import GaussSphere
from ...core.geodesy.latitude_table import GAUSS, GEOGRAPHIC, all_latitudes, measures
from ...core.notation.angles import LATITUDE, format_angle
from ...core.translation import tr, translatable
from ..common.fields import Column, nullable
from ..common.geodesy_arguments import read_angle, read_ellipsoid
from ..common.job import Job, refuse_if_too_many
from ..common.reading import BATCH

# The field in degrees, the field in degrees, minutes and seconds, and what they hold.
_LATITUDES = {
    GEOGRAPHIC: ("latitude", "lat_dms", translatable("Geographic latitude B")),
    "reduced": ("reduced", "red_dms", translatable("Reduced latitude ψ")),
    "geocentric": ("geocentric", "geoc_dms", translatable("Geocentric latitude β")),
    "authalic": ("authalic", "auth_dms", translatable("Authalic latitude ω")),
    "conformal": ("conformal", "conf_dms", translatable("Conformal latitude ψ₁")),
    GAUSS: ("gauss", "gauss_dms", translatable("Latitude b on the Gauss sphere")),
}
_MEASURES = {
    "log_m": translatable("log m on the Gauss sphere"),
    "scale_mer": translatable("Equal-area scale along the meridian"),
    "scale_par": translatable("Equal-area scale along the parallel"),
    "scale_red": translatable("Scale along the meridian by reduced latitudes"),
    "scale_conf": translatable("Scale on Mollweide's conformal sphere"),
    "radius_m": translatable("Meridian radius M (m)"),
    "radius_n": translatable("Normal radius N (m)"),
    "radius_mn": translatable("Mean radius √(MN) (m)"),
    "radius_geo": translatable("Distance from the earth's centre (m)"),
    "merid_arc": translatable("Meridian arc from the equator (m)"),
    "merid_deg": translatable("1° of meridian, northwards (m)"),
    "parall_deg": translatable("1° of parallel (m)"),
    "zone_km2": translatable("Zone from the equator (km²)"),
    "cell_km2": translatable("Degree cell, northwards (km²)"),
    "kdr_km2": translatable("Sheet 1:100 000, northwards (km²)"),
    "mtb_km2": translatable("Messtischblatt, northwards (km²)"),
}
# The decimal places of each numeric output in the log; the others are angles.
_DECIMALS = {
    "ALPHA": 12,
    "RADIUS": 4,
    "LOG_RADIUS": 10,
    "K": 12,
    "LOG_INV_K": 11,
    "AUTHALIC_RADIUS": 4,
    "QUADRANT": 4,
    "SURFACE_KM2": 3,
}
_PLACES = 5  # of a second, as in Gauss's and Schreiber's tables


def work(job: Job) -> None:
    start, end = _latitude(job, "START"), _latitude(job, "END")
    step, count = _steps(start, end, read_angle(job, "STEP"))
    kind, ellipsoid = job.choice("ARGUMENT"), read_ellipsoid(job)
    normal = _latitude(job, "NORMAL_LATITUDE")
    if job.choice("NORMAL_ON") == "sphere":
        sphere = GaussSphere(ellipsoid, normal)
    else:
        sphere = GaussSphere.at_ellipsoid_latitude(ellipsoid, normal)
    _report_constants(job, sphere)
    no_geometry, no_crs = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
    output = job.output("OUTPUT", _columns(), no_geometry, no_crs)
    # Counted in seconds, round steps give round latitudes: 0.3 and not 0.30000000000000004.
    first, stride = round(start * 3600, 9), float(f"{step * 3600:.15g}")
    for done in range(0, count, BATCH):
        job.progress(done, count)
        argument = (first + stride * np.arange(done, min(done + BATCH, count))) / 3600
        output.add_rows(_rows(sphere, argument.clip(min(start, end), max(start, end)), kind))
    job.progress(1, 1)


def _latitude(job: Job, name: str) -> float:
    latitude = read_angle(job, name, LATITUDE)
    if abs(latitude) > 90:
        raise LandesaufnahmeError(tr("{name} must lie between −90° and 90°.").format(name=name))
    return latitude


def _steps(start: float, end: float, step: float) -> tuple[float, int]:
    """The step with the range's sign, and the number of rows."""
    if step == 0:
        raise LandesaufnahmeError(tr("STEP must not be zero."))
    if step < 0 and start < end:
        raise LandesaufnahmeError(tr("A negative STEP cannot lead from START up to END."))
    count = math.floor(min(abs((end - start) / step), 1e18) + 1e-6) + 1
    refuse_if_too_many(count)
    return math.copysign(min(abs(step), 360), end - start), count


def _report_constants(job: Job, sphere: GaussSphere) -> None:
    ellipsoid = sphere.ellipsoid
    values = {
        "B0_ELLIPSOID": sphere.B0,
        "B0_SPHERE": sphere.b0,
        "ALPHA": sphere.alpha,
        "RADIUS": sphere.radius,
        "LOG_RADIUS": math.log10(sphere.radius),
        "K": sphere.k,
        "LOG_INV_K": math.log10(1 / sphere.k),
        "CHI": sphere.chi,
        "ZETA": sphere.zeta,
        "ETA": sphere.eta,
        "THETA": sphere.theta,
        "AUTHALIC_RADIUS": ellipsoid.authalic_radius,
        "QUADRANT": ellipsoid.meridian_arc(90),
        "SURFACE_KM2": 2 * ellipsoid.zone_area(90) / 1e6,
    }
    for name, value in values.items():
        job.results[name], places = float(value), _DECIMALS.get(name)
        shown = format_angle(value, "dms", _PLACES) if places is None else f"{value:.{places}f}"
        job.info(f"{job.algorithm.outputDefinition(name).description()}: {shown}")


def _columns() -> list[Column]:
    columns = []
    for in_degrees, sexagesimal, label in _LATITUDES.values():
        columns.append(Column(in_degrees, float, f"{tr(label)} (°)"))
        columns.append(Column(sexagesimal, str, f"{tr(label)} (° ′ ″)"))
    return [
        *columns,
        Column("b_minus_b", float, "B − b (″)"),
        Column("diff_dms", str, "B − b (° ′ ″)"),
        *(Column(name, float, tr(label)) for name, label in _MEASURES.items()),
    ]


def _rows(sphere: GaussSphere, argument: np.ndarray, kind: str) -> list[tuple]:
    found = all_latitudes(sphere, argument, kind)
    difference = found[GEOGRAPHIC] - found[GAUSS]
    columns: list[list] = []
    for name in _LATITUDES:
        columns += [found[name].tolist(), _sexagesimal(found[name])]
    columns += [(difference * 3600).tolist(), _sexagesimal(difference)]
    measured = measures(sphere, found[GEOGRAPHIC])
    return list(zip(*columns, *(nullable(measured[name]) for name in _MEASURES)))


def _sexagesimal(angles: np.ndarray) -> list[str]:
    return [format_angle(angle, "dms", _PLACES) for angle in angles.tolist()]
