from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingOutputNumber, QgsWkbTypes

from ..core.errors import LandesaufnahmeError
from ..core.geodesy.gauss_sphere import GaussSphere
from ..core.geodesy.latitude_table import GAUSS, GEOGRAPHIC, KINDS, all_latitudes, measures
from ..core.notation.angles import LATITUDE, format_angle
from ..core.translation import tr, translatable
from .common import parameters
from .common.algorithm import Algorithm
from .common.fields import Column, nullable
from .common.geodesy_parameters import add_angle, add_ellipsoid, read_angle, read_ellipsoid
from .common.job import Job, refuse_if_too_many
from .common.reading import BATCH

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
# Each numeric output with its label and its decimal places in the log; None marks an angle.
_CONSTANTS = {
    "B0_ELLIPSOID": (translatable("Normal latitude B₀ on the ellipsoid"), None),
    "B0_SPHERE": (translatable("Normal latitude b₀ on the sphere"), None),
    "ALPHA": (translatable("Exponent α"), 12),
    "RADIUS": (translatable("Radius A of the Gauss sphere (m)"), 4),
    "LOG_RADIUS": (translatable("log A"), 10),
    "K": (translatable("Constant k"), 12),
    "LOG_INV_K": (translatable("log (1/k)"), 11),
    "CHI": (translatable("Auxiliary angle χ (Jordan's φ)"), None),
    "ZETA": (translatable("Auxiliary angle ζ"), None),
    "ETA": (translatable("Auxiliary angle η"), None),
    "THETA": (translatable("Auxiliary angle θ"), None),
    "AUTHALIC_RADIUS": (translatable("Radius of the sphere of equal area (m)"), 4),
    "QUADRANT": (translatable("Meridian quadrant (m)"), 4),
    "SURFACE_KM2": (translatable("Surface (km²)"), 3),
}
_PLACES = 5  # of a second, as in Gauss's and Schreiber's tables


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
        add_angle(self, "START", tr("First latitude"), "0°")
        add_angle(self, "END", tr("Last latitude"), "90°")
        add_angle(self, "STEP", tr("Step"), "1°")
        parameters.add(
            self,
            parameters.choice("ARGUMENT", tr("Argument"), KINDS),
            tr("The latitude that runs in equal steps. In Schreiber's table it is “gauss-sphere”."),
        )
        add_ellipsoid(self)
        add_angle(self, "NORMAL_LATITUDE", tr("Normal latitude of the Gauss sphere"), "52°40′")
        parameters.add(
            self,
            parameters.choice(
                "NORMAL_ON", tr("The normal latitude is on"), ("sphere", "ellipsoid")
            ),
            tr("Gauss chose b₀ on the sphere; B₀ on the ellipsoid follows from it."),
            advanced=True,
        )
        parameters.add_output(self, tr("Latitude table"), parameters.TABLE)
        for name, (label, _) in _CONSTANTS.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr(label)))

    def work(self, job: Job) -> None:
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
    for name, (label, places) in _CONSTANTS.items():
        value = job.results[name] = float(values[name])
        shown = format_angle(value, "dms", _PLACES) if places is None else f"{value:.{places}f}"
        job.info(f"{tr(label)}: {shown}")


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
