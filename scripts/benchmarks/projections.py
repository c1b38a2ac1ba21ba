"""A million points through each projection, beside PROJ."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np
import pyproj
from timing import Row, race

from landesaufnahme.core.geodesy.double_projection import DoubleProjection
from landesaufnahme.core.geodesy.soldner import Soldner
from support.oracles import GSTMERC


def rows() -> Iterator[Row]:
    latitude, longitude = np.random.default_rng(1).uniform((47, 5), (56, 23), (10**6, 2)).T.copy()
    for name, projection, definition, goal in (
        ("Double projection", DoubleProjection(), GSTMERC, 0.25),
        (
            "Exact Soldner",
            Soldner(52.4, 13.6),
            "+proj=cass +ellps=bessel +lat_0=52.4 +lon_0=13.6",
            1,
        ),
    ):
        peer, (x, y) = pyproj.Proj(definition), projection.forward(latitude, longitude)
        forward = (
            partial(projection.forward, latitude, longitude),
            partial(peer, longitude, latitude),
        )
        inverse = partial(projection.inverse, x, y), partial(peer, y, x, inverse=True)
        yield race(f"{name}, forward", *forward, goal, rounds=7)
        yield race(f"{name}, inverse", *inverse, goal, rounds=7)
