from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsVectorLayer,
)

from ...core.errors import CrsError
from ...core.systems.catalogue import require_soldner
from ...core.systems.refinement import Refinement
from ...core.translation import tr
from ..common import arguments, styles
from ..common.coordinate_fields import CoordinateFields
from ..common.fields import Column, nullable
from ..common.job import Job
from ..common.reading import Troubles, batches, places_of

# No tie is this bad (metres); more points to a wrong system, unit or point.
_IMPLAUSIBLE = 150


def work(job: Job) -> None:
    source, shift = job.source(), arguments.read_datum_shift(job)
    pipeline = arguments.source_pipeline(source, shift)
    system = require_soldner(arguments.read_system(job, shift))
    features = [feature for batch in batches(job, source) for feature in batch]
    rows = [feature.attributes() for feature in features]
    x, y, unreadable = CoordinateFields(job, source, system).read(rows)
    latitude, longitude, reasons = places_of(features, pipeline)
    listed = np.array(system.to_metres(x, y))
    true = np.array(system.projection.forward(latitude, longitude))
    usable = np.isfinite(listed + true).all(axis=0)
    troubles = Troubles()
    too_far = dict.fromkeys(np.flatnonzero(~usable).tolist(), system.why_not_from_dhdn())
    troubles.add_features(features, too_far | reasons | unreadable)
    troubles.report(job, tr("Rows not used: {count}. They are kept, with empty values."))
    if not usable.any():
        raise CrsError(tr("There is no control point with both a position and coordinates."))

    refinement = Refinement.fit(listed[:, usable], true[:, usable])
    residuals = true - refinement.apply(*listed)
    lengths, before = np.hypot(*residuals), np.hypot(*(true - listed))
    columns = [
        Column("before_m", float, tr("Misfit before (m)")),
        Column("res_north", float, tr("Residual north (m)")),
        Column("res_east", float, tr("Residual east (m)")),
        Column("residual_m", float, tr("Residual (m)")),
    ]
    output = job.output(
        "OUTPUT", columns, source.wkbType(), source.sourceCrs(), source.fields(), _style
    )
    output.add_extended(features, zip(*map(nullable, (before, *residuals, lengths))))
    job.results.update(
        REFINEMENT=str(refinement),
        SHIFT_NORTH=refinement.north,
        SHIFT_EAST=refinement.east,
        ROTATION=refinement.rotation,
        RMS_M=float(np.sqrt(np.mean(lengths[usable] ** 2))),
    )
    job.log(pipeline.notes())
    _report(job, before[usable], lengths[usable])


def _report(job: Job, before: np.ndarray, residuals: np.ndarray) -> None:
    text = tr(
        "Refinement {refinement} from {count} points; residuals: {rms:.2f} m root mean square, "
        "{worst:.2f} m at worst."
    )
    refinement, rms = job.results["REFINEMENT"], job.results["RMS_M"]
    job.info(text.format(refinement=refinement, count=len(before), rms=rms, worst=residuals.max()))
    if len(before) < 3:
        job.warn(tr("With fewer than three points, the residuals say little about the accuracy."))
    if before.max() > _IMPLAUSIBLE:
        text = tr(
            "A point is {metres:.0f} m from where the system puts it: "
            "check that point, the system, the unit and the order of x and y."
        )
        job.warn(text.format(metres=before.max()))


def _style(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    styles.labelled_points(layer, f"format_number(\"{names['residual_m']}\", 2) || ' m'")
