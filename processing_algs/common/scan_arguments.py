"""What the two georeferencing algorithms have in common."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
)

from ...core.scans.georeference import Settings
from . import arguments
from .job import Job


def read_settings(job: Job) -> Settings:
    crs = None
    if job.raw("TARGET_CRS") is not None and not _is_unset(job.raw("TARGET_CRS")):
        crs = arguments.wkt_of(job.read("Crs", "TARGET_CRS"), "TARGET_CRS")
    return Settings(
        crs,
        job.choice("DATUM_SHIFT"),
        job.read("Boolean", "KEEP_MARGIN"),
        job.choice("COMPRESSION"),
    )


def _is_unset(value: Any) -> bool:
    """The dialog hands over an empty CRS where none is chosen."""
    return hasattr(value, "isValid") and not value.isValid()


def read_side_file(job: Job, name: str, default: Path) -> Path:
    return default if job.raw(name) is None else Path(job.read("FileOutput", name) or default)


def default_to_temporary(job: Job, name: str) -> None:
    if job.raw(name) is None:
        job.parameters = {**job.parameters, name: QgsProcessing.TEMPORARY_OUTPUT}
