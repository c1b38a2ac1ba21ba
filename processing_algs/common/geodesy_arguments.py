"""ELLIPSOID with AXIS and INVERSE_FLATTENING, and angles as the books write them."""

from __future__ import annotations

import math
import re

from ...core.errors import LandesaufnahmeError, NotationError
from ...core.geodesy.arc_measurement import named_ellipsoids
from ...core.geodesy.ellipsoid import BESSEL, Ellipsoid, degrees
from ...core.notation.angles import parse_angle
from ...core.notation.numbers import excerpt, plain_characters
from ...core.translation import tr
from .job import Job

_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_MINUTES_AND_SECONDS = re.compile(
    r"""(-?)(?:([0-9]{1,9}(?:[.,][0-9]+)?) ?')? ?(?:([0-9]{1,9}(?:[.,][0-9]+)?) ?(?:"|''))?"""
)


def read_ellipsoid(job: Job) -> Ellipsoid:
    """A setting that the choice cannot use is an error, so that none is ignored unnoticed."""
    name = job.choice("ELLIPSOID")
    axis, inverse = (
        None if job.raw(setting) is None else job.read("Double", setting)
        for setting in ("AXIS", "INVERSE_FLATTENING")
    )
    if name == "custom":
        if axis is None or inverse is None:
            raise LandesaufnahmeError(tr("A custom ellipsoid needs AXIS and INVERSE_FLATTENING."))
        ellipsoid = Ellipsoid(axis, 1 / inverse if inverse else 0.0)
    elif inverse is not None or (axis is not None and name != "sphere"):
        raise LandesaufnahmeError(
            tr("AXIS and INVERSE_FLATTENING serve the ELLIPSOID “custom”, and AXIS also “sphere”.")
        )
    elif name == "sphere":
        ellipsoid = Ellipsoid(BESSEL.authalic_radius if axis is None else axis, 0.0)
    else:
        ellipsoid = named_ellipsoids()[name]
    if ellipsoid.f:
        text = tr("Ellipsoid “{name}”: a = {a:.3f} m, 1/f = {inverse:.7f}.")
        job.info(text.format(name=name, a=ellipsoid.a, inverse=1 / ellipsoid.f))
    else:
        job.info(tr("Sphere of radius {radius:.3f} m.").format(radius=ellipsoid.a))
    return ellipsoid


def read_angle(job: Job, name: str, axis: str | None = None) -> float:
    value = job.raw(name)
    try:
        default = job.algorithm.parameterDefinition(name).defaultValue()
        return angle_of(str(default if value is None else value), axis)
    except NotationError as error:
        raise NotationError(f"{name}: {error}") from None


def angle_of(text: str, axis: str | None = None) -> float:
    """Degrees from `52.5`, `52°30′` or `6′`. A compass letter is allowed only for its `axis`."""
    plain = plain_characters(text)
    if _NUMBER.fullmatch(plain) and math.isfinite(float(plain)):
        return float(plain)
    small = _MINUTES_AND_SECONDS.fullmatch(plain)
    if small and (small[2] or small[3]):
        minutes, seconds = (float(part.replace(",", ".")) for part in small.groups("0")[1:])
        return (-1 if small[1] else 1) * degrees(0, minutes, seconds)
    angle = parse_angle(text)
    if angle.axis not in (None, axis):
        raise NotationError(
            tr("“{text}” names a direction that does not fit here; give the angle alone.").format(
                text=excerpt(text)
            )
        )
    return angle.degrees
