"""The ellipsoid from measured arcs of meridian (Haentzschel I §2 and §10)."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..errors import LandesaufnahmeError
from ..translation import tr
from .ellipsoid import BESSEL, BOHNENBERGER, GRS80, WGS84, Ellipsoid


class Arc(NamedTuple):
    """A length of meridian in metres, between two latitudes."""

    south: float
    north: float
    length: float

    @property
    def radius(self) -> float:
        """The arc's mean radius of curvature, which is taken as M at its middle."""
        return self.length / math.radians(abs(self.north - self.south))

    @property
    def cos2_middle(self) -> float:
        return math.cos(math.radians(self.south + self.north) / 2) ** 2


def ellipsoid_of_arcs(first: Arc, second: Arc) -> Ellipsoid:
    """The ellipsoid that has both arcs' radii of curvature at their middles."""
    if not all(arc.length > 0 and arc.north != arc.south for arc in (first, second)):
        raise LandesaufnahmeError(tr("An arc needs a positive length and two different latitudes."))
    q2 = (first.radius / second.radius) ** (2 / 3)
    divisor = q2 * first.cos2_middle - second.cos2_middle
    if not divisor or (1 - q2) / divisor < 0:
        raise LandesaufnahmeError(
            tr("These arcs fit no flattened ellipsoid: a degree must be longer nearer the pole.")
        )
    second_e2 = (1 - q2) / divisor
    b = second.radius * (1 + second_e2 * second.cos2_middle) ** 1.5 / (1 + second_e2)
    ratio = math.sqrt(1 + second_e2)
    return Ellipsoid(b * ratio, 1 - 1 / ratio)


def ellipsoid_of_quadrant(quadrant: float, f: float) -> Ellipsoid:
    """The ellipsoid with a meridian of `quadrant` metres from the equator to the pole."""
    return Ellipsoid(quadrant / float(Ellipsoid(1.0, f).meridian_arc(90)), f)


def named_ellipsoids() -> dict[str, Ellipsoid]:
    """Those of the books, and today's. Airy's and Clarke's have the figures of the EPSG."""
    return {
        "bessel": BESSEL,
        "grs80": GRS80,
        "wgs84": WGS84,
        "bohnenberger": BOHNENBERGER,
        "delambre-1806": ellipsoid_of_quadrant(10_000_000, 1 / 334),
        "schmidt-1830": ellipsoid_of_quadrant(10_000_075, 1 / 297.65),
        "airy-1830": Ellipsoid(6_377_563.396, 1 / 299.3249646),
        "clarke-1866": Ellipsoid(6_378_206.4, 1 - 6_356_583.8 / 6_378_206.4),
        "listing-1872": ellipsoid_of_quadrant(10_000_218, 1 / 289),
        "clarke-1880": Ellipsoid(6_378_249.145, 1 / 293.465),
    }
