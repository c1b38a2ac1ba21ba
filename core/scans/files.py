"""Writing files so that none is ever seen half-written under its name."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import ScanError
from ..translation import tr


@contextmanager
def written_whole(path: Path) -> Iterator[Path]:
    """Gives the name to write to, and moves the file to `path` if the block ends well."""
    unfinished = path.with_name(path.name + ".part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield unfinished
        unfinished.replace(path)
    except OSError as error:
        raise ScanError(
            tr("{path} cannot be written ({cause}).").format(
                path=path, cause=error.strerror or error
            )
        ) from None
    finally:
        with suppress(OSError):
            unfinished.unlink()


def write_text(path: Path, text: str) -> None:
    with written_whole(path) as unfinished:
        unfinished.write_text(text, encoding="utf-8")


def remove_sidecars(raster: Path) -> None:
    """What GDAL and QGIS have noted beside an earlier raster would override the new one."""
    for suffix in (".aux.xml", ".ovr", ".msk"):
        Path(f"{raster}{suffix}").unlink(missing_ok=True)


def check_name(path: Path) -> None:
    """Old archives unpack umlauts as bytes that are no UTF-8, and such a name crashes GDAL."""
    if shown_name(path) != path.as_posix():
        raise ScanError(
            tr("The name {path} has letters in an unknown encoding; rename it.").format(
                path=shown_name(path)
            )
        )


def shown_name(path: Path) -> str:
    return path.as_posix().encode(errors="replace").decode()


def same_file(one: Path, other: Path) -> bool:
    """Also through links, and where the file system ignores case."""
    try:
        return one.samefile(other)
    except OSError:
        return os.path.abspath(one) == os.path.abspath(other)


def path_from(folder: Path, path: Path) -> str:
    """`path` as seen from `folder`; absolute only if it lies on another drive."""
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:
        return path.resolve().as_posix()
