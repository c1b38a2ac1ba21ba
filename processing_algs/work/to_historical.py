from __future__ import annotations

import numpy as np

from ...core.systems.plausibility import RegionWatch
from ...core.translation import tr
from ..common import arguments
from ..common.job import Job
from ..common.point_fields import point_columns, point_rows
from ..common.reading import Troubles, batches, places_of


def work(job: Job) -> None:
    source, shift = job.source(), arguments.read_datum_shift(job)
    pipeline = arguments.source_pipeline(source, shift)
    system = arguments.read_system(job, shift)
    output = job.output(
        "OUTPUT", point_columns(system), source.wkbType(), source.sourceCrs(), source.fields()
    )
    watch, troubles = RegionWatch(system), Troubles()
    for features in batches(job, source):
        latitude, longitude, reasons = places_of(features, pipeline)
        watch.places(latitude, longitude)
        x, y = system.from_dhdn(latitude, longitude)
        for index in np.flatnonzero(np.isnan(x + y)).tolist():
            reasons.setdefault(index, system.why_not_from_dhdn())
        troubles.add_features(features, reasons)
        output.add_extended(features, point_rows(system, x, y))
    job.log([*pipeline.notes(), *watch.notes()])
    troubles.report(job, tr("Rows not converted: {count}. They are kept, with empty values."))
