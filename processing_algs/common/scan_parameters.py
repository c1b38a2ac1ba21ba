"""What the two georeferencing algorithms have in common."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFileDestination,
)

from ...core.scans.georeference import Settings
from ...core.scans.geotiff import COMPRESSIONS
from ...core.translation import tr
from . import parameters
from .job import Job


def add_settings(algorithm: Any) -> None:
    """TARGET_CRS, DATUM_SHIFT, KEEP_MARGIN and COMPRESSION."""
    parameters.add(
        algorithm,
        QgsProcessingParameterCrs("TARGET_CRS", tr("Target CRS"), optional=True),
        tr("By default the fitting UTM zone: on ETRS89 in Europe, and on WGS 84 elsewhere."),
    )
    parameters.add_datum_shift(algorithm)
    parameters.add(
        algorithm, QgsProcessingParameterBoolean("KEEP_MARGIN", tr("Keep the margin"), False)
    )
    parameters.add(
        algorithm,
        parameters.choice("COMPRESSION", tr("Compression"), COMPRESSIONS),
        tr("“deflate” loses nothing; “jpeg” makes far smaller files."),
        advanced=True,
    )


def read_settings(job: Job) -> Settings:
    crs = None
    if job.raw("TARGET_CRS") is not None and not _is_unset(job.raw("TARGET_CRS")):
        crs = parameters.wkt_of(job.read("Crs", "TARGET_CRS"), "TARGET_CRS")
    return Settings(
        crs,
        job.choice("DATUM_SHIFT"),
        job.read("Boolean", "KEEP_MARGIN"),
        job.choice("COMPRESSION"),
    )


def _is_unset(value: Any) -> bool:
    """The dialog hands over an empty CRS where none is chosen."""
    return hasattr(value, "isValid") and not value.isValid()


def add_side_file(algorithm: Any, name: str, label: str, file_filter: str) -> None:
    """A file that is made in any case, beside the main output unless it is named."""
    algorithm.addParameter(
        QgsProcessingParameterFileDestination(
            name, label, file_filter, optional=True, createByDefault=False
        )
    )


def read_side_file(job: Job, name: str, default: Path) -> Path:
    return default if job.raw(name) is None else Path(job.read("FileOutput", name) or default)


def default_to_temporary(job: Job, name: str) -> None:
    if job.raw(name) is None:
        job.parameters = {**job.parameters, name: QgsProcessing.TEMPORARY_OUTPUT}
