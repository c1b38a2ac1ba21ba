from __future__ import annotations

import numpy as np

from ..core.systems.plausibility import RegionWatch
from ..core.translation import tr, translatable
from .common import parameters
from .common.algorithm import Algorithm
from .common.job import Job
from .common.point_fields import point_columns, point_rows
from .common.reading import Troubles, batches, places_of


class ToHistorical(Algorithm):
    ID = "tohistorical"
    GROUP = "coordinates"
    TITLE = translatable("Add historical coordinates (Gauss, Soldner, Ferro)")
    TAGS = "gauss,gauß,soldner,double projection,doppelprojektion,gauss-krüger,ferro,koordinaten"
    HELP = translatable(
        "Gives each point its x and y in an old survey system, with the convergence of the "
        "meridians and the scale. x and y are the survey's own: in Prussia x points north and "
        "y east. The geometry stays as it is.\n\n"
        "A point that cannot be converted keeps its row, with empty values, and the log says why."
    )
    EXAMPLE = translatable(
        "in the double projection, the south-west corner of the sheet Teltow gets "
        "x = −33 444.70 and y = −11 342.64."
    )

    def initAlgorithm(self, config: dict | None = None) -> None:
        parameters.add_input(self, tr("Points"), parameters.POINTS)
        parameters.add_system(self)
        parameters.add_datum_shift(self)
        parameters.add_output(self, tr("With historical coordinates"), parameters.POINTS)

    def work(self, job: Job) -> None:
        source, shift = job.source(), parameters.read_datum_shift(job)
        pipeline = parameters.source_pipeline(source, shift)
        system = parameters.read_system(job, shift)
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
