from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsWkbTypes

from ...core import wkb
from ...core.choices import EXACT
from ...core.geodesy.ellipsoid import Ellipsoid
from ...core.geodesy.mid_latitude import signed_angle
from ...core.geodesy.vertical_sections import chord, on_ellipsoid
from ...core.notation.angles import format_angle
from ...core.systems.geodetic_lines import (
    TOO_LONG,
    Graticule,
    Solution,
    solve_direct,
    solve_inverse,
)
from ...core.translation import tr
from ..common import arguments
from ..common.fields import Column, nullable, reason_column
from ..common.geodesy_arguments import read_ellipsoid
from ..common.job import Job
from ..common.line_input import LineInput
from ..common.reading import Troubles, batches

_PROBLEMS: dict = {"direct": solve_direct, "inverse": solve_inverse}
# Whether an ellipsoid's datum is DHDN or ETRS89. The others have none.
_ON_DHDN = {"bessel": True, "grs80": False, "wgs84": False}
# PROJ is set up anew for each line, so this many are as long as a cancel should have to wait.
_AT_ONCE = 256
_SHORTEST = 0.001  # metres


def work(job: Job) -> None:
    source, problem, method = job.source(), job.choice("PROBLEM"), job.choice("METHOD")
    ellipsoid, shift = read_ellipsoid(job), arguments.read_datum_shift(job)
    given = LineInput(job, source, problem == "direct")
    crs, _ = arguments.read_target(job, shift)
    own_crs = arguments.wkt_of(crs) if given.from_table else arguments.source_wkt(source)
    on_dhdn = _ON_DHDN.get(job.choice("ELLIPSOID"))
    reading = Graticule(own_crs, shift, on_dhdn)
    drawing = Graticule(arguments.wkt_of(crs), shift, reading.on_dhdn)
    job.info(_meaning(on_dhdn is not None, reading.on_dhdn))
    job.info(tr("Angles are degrees, and azimuths count clockwise from north."))
    writer = _Writer(job, source, crs, drawing, ellipsoid, method)
    for batch in batches(job, source):
        for start in range(0, len(batch), _AT_ONCE):
            job.progress(0, 0)
            features = batch[start : start + _AT_ONCE]
            values, reasons = given.read(features, reading)
            writer.write(features, _PROBLEMS[problem](ellipsoid, method, *values), reasons)
    job.log([*reading.notes(), *drawing.notes()])
    writer.report()


def _meaning(has_datum: bool, on_dhdn: bool) -> str:
    datum = "DHDN" if on_dhdn else "ETRS89 / WGS 84"
    if has_datum:
        return tr("Latitudes, longitudes and azimuths are on {datum}.").format(datum=datum)
    return tr(
        "This figure of the earth has no datum: latitudes and longitudes on {datum} are put on it "
        "unconverted, so its distances are not those on the ground."
    ).format(datum=datum)


class _Writer:
    """Writes OUTPUT and REJECTED."""

    def __init__(
        self,
        job: Job,
        source: Any,
        crs: QgsCoordinateReferenceSystem,
        graticule: Graticule,
        ellipsoid: Ellipsoid,
        method: str,
    ) -> None:
        self._job, self._graticule, self._ellipsoid = job, graticule, ellipsoid
        self._columns = _columns(method)
        kinds = QgsWkbTypes.Type
        self._lines = job.output("OUTPUT", self._columns, kinds.LineString, crs, source.fields())
        self._rejected = job.output(
            "REJECTED",
            [reason_column()],
            kinds.NoGeometry,
            QgsCoordinateReferenceSystem(),
            source.fields(),
        )
        self._troubles = Troubles()
        self._too_long, self._farthest = 0, 0.0

    def write(self, features: list[QgsFeature], solution: Solution, reasons: dict) -> None:
        line = solution.line
        for row in np.flatnonzero(line.distance < _SHORTEST).tolist():
            reasons.setdefault(row, tr("The start and the end coincide, so there is no azimuth."))
        for row in np.flatnonzero(~np.isfinite(sum(line) + solution.off_exact)).tolist():
            text = tr("The line is too long or too near a pole for the series; use METHOD “exact”.")
            reasons.setdefault(row, text)
        geometries = self._geometries(solution.paths, reasons)
        good = list(geometries)
        values = _values(self._ellipsoid, solution, good)
        rows = zip(good, *(values[column.name] for column in self._columns))
        self._lines.add_rows(
            ([*features[row].attributes(), *added] for row, *added in rows), geometries.values()
        )
        self._rejected.add_rows([*features[r].attributes(), reasons[r]] for r in sorted(reasons))
        self._troubles.add_features(features, reasons)
        self._too_long += int((solution.off_exact[good] > TOO_LONG).sum())
        self._farthest = float(solution.off_exact[good].max(initial=self._farthest))

    def report(self) -> None:
        if self._too_long:
            text = tr(
                "Lines too long for the mid-latitude series: {count}. They miss the exact end by "
                "up to {farthest:.2f} m (off_exact); set METHOD to “exact”."
            )
            self._job.warn(text.format(count=self._too_long, farthest=self._farthest))
        self._troubles.report_rejected(self._job)

    def _geometries(self, paths: list[np.ndarray], reasons: dict) -> dict[int, bytes]:
        """The WKB of each usable row. A line that leaves the target's area gets a reason."""
        rows = [row for row in range(len(paths)) if row not in reasons]
        if not rows:
            return {}
        pipeline, geometries = self._graticule.pipeline, {}
        drawn = np.array(self._graticule.from_geographic(*np.hstack([paths[r] for r in rows])))
        breaks = np.cumsum([paths[row].shape[1] for row in rows])[:-1]
        for row, (east, north) in zip(rows, np.split(drawn, breaks, axis=1)):
            if not np.isfinite(east + north).all():
                reasons[row] = pipeline.why_not_from_dhdn()
                continue
            if pipeline.geographic:
                # Carry on past 180°, or the line would be drawn right round the map.
                east[1:] -= 360 * np.cumsum(np.round(np.diff(east) / 360))
            geometries[row] = wkb.lines(east[None], north[None])[0]
        return geometries


def _columns(method: str) -> list[Column]:
    miss = Column("off_exact", float, tr("Distance from the exact result (m)"))
    return [
        Column("distance_m", float, tr("Distance s (m)")),
        Column("azimuth_1", float, tr("Azimuth at the start (°)")),
        Column("azimuth_2", float, tr("Azimuth at the end, onwards (°)")),
        Column("azim_1_dms", str, tr("Azimuth at the start (° ′ ″)")),
        Column("azim_2_dms", str, tr("Azimuth at the end, onwards (° ′ ″)")),
        Column("converg", float, tr("Convergence α₂ − α₁ (°)")),
        *[miss] * (method != EXACT),
        Column("start_lat", float, tr("Latitude of the start")),
        Column("start_lon", float, tr("Longitude of the start (Greenwich)")),
        Column("end_lat", float, tr("Latitude of the end")),
        Column("end_lon", float, tr("Longitude of the end (Greenwich)")),
        Column("chord_m", float, tr("Chord (m)")),
        Column("zenith", float, tr("Zenith distance z (°)")),
        Column("nu", float, tr("Angle ν between the vertical sections (°)")),
        Column("n_1", float, tr("Inclination n of the end's section at the start (°)")),
        Column("n_2", float, tr("Inclination n of the start's section at the end (°)")),
        Column("sect_12", float, tr("At the start: azimuth a of its own section (°)")),
        Column("counter_12", float, tr("At the start: azimuth a′ of the end's section (°)")),
        Column("diff_12", float, tr("At the start: a − a′ (°)")),
        Column("sphere_12", float, tr("At the start: spherical azimuth (°)")),
        Column("depress_12", float, tr("At the start: depression μ of the chord (°)")),
        Column("sect_21", float, tr("At the end: azimuth a of its own section (°)")),
        Column("counter_21", float, tr("At the end: azimuth a′ of the start's section (°)")),
        Column("diff_21", float, tr("At the end: a − a′ (°)")),
        Column("sphere_21", float, tr("At the end: spherical azimuth (°)")),
        Column("depress_21", float, tr("At the end: depression μ of the chord (°)")),
    ]


def _values(ellipsoid: Ellipsoid, solution: Solution, rows: list[int]) -> dict[str, list]:
    lat1, lon1, lat2, lon2, distance, azimuth1, azimuth2 = (part[rows] for part in solution.line)
    sections = on_ellipsoid(ellipsoid, lat1, lat2, lon2 - lon1)
    numbers = {
        "distance_m": distance,
        "azimuth_1": azimuth1,
        "azimuth_2": azimuth2,
        "converg": signed_angle(azimuth2 - azimuth1),
        "off_exact": solution.off_exact[rows],
        "start_lat": lat1,
        "start_lon": lon1,
        "end_lat": lat2,
        "end_lon": lon2,
        "chord_m": chord(ellipsoid, lat1, lat2, lon2 - lon1),
        "zenith": sections.z,
        "nu": np.abs(sections.nu),
    }
    for end, way in ((sections.a, "12"), (sections.b, "21")):
        numbers[f"n_{way[0]}"] = np.abs(end.n)
        numbers[f"sect_{way}"] = end.azimuth
        numbers[f"counter_{way}"] = end.counter_azimuth
        numbers[f"diff_{way}"] = end.difference
        numbers[f"sphere_{way}"] = end.spherical
        numbers[f"depress_{way}"] = end.depression
    return {
        **{name: nullable(values) for name, values in numbers.items()},
        "azim_1_dms": [format_angle(azimuth, "dms", 4) for azimuth in azimuth1],
        "azim_2_dms": [format_angle(azimuth, "dms", 4) for azimuth in azimuth2],
    }
