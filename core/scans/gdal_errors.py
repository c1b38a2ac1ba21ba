"""Catch what GDAL reports, whether its exceptions are on or off, in this thread alone."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from osgeo import gdal


@dataclass
class GdalMessages:
    """What GDAL reported, oldest first."""

    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


@contextmanager
def caught_gdal_errors(**options: str) -> Iterator[GdalMessages]:
    """Collect GDAL's messages, with configuration `options` set for this thread and this block.

    A RuntimeError, which is how GDAL fails when its exceptions are on, ends the block and is
    recorded too. So look at `errors` after the block, before using anything made inside it.
    """
    messages = GdalMessages()

    def record(level: int, _number: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            messages.errors.append(text)
        elif level == gdal.CE_Warning:
            messages.warnings.append(text)

    before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in options}
    for name, value in options.items():
        gdal.SetThreadLocalConfigOption(name, value)
    gdal.PushErrorHandler(record)
    try:
        yield messages
    except RuntimeError as error:
        messages.errors.append(str(error))
    finally:
        gdal.PopErrorHandler()
        gdal.ErrorReset()
        for name, value in before.items():
            gdal.SetThreadLocalConfigOption(name, value)
