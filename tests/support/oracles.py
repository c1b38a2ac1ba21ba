"""Independent results, from GeographicLib and from PROJ through pyproj."""

from functools import cache

import numpy as np
import pyproj
from geographiclib.geodesic import Geodesic

BESSEL = Geodesic(6377397.155, 1 / 299.1528128)
FERRO = 17 + 40 / 60
CELLE = (52 + 37 / 60 + 32.6709 / 3600, 27 + 44 / 60 + 54.8477 / 3600 - FERRO)
KOENIGSBERG = (54.7, 20.5)
# Haentzschel's B₀, to the ten decimals that he quotes from Gauss.
B0 = 52 + 42 / 60 + 2.5325156381 / 3600
GSTMERC = f"+proj=gstmerc +ellps=bessel +lat_0={B0!r} +lon_0={31 - FERRO!r}"


def dms(whole, minutes=0, seconds=0):
    return whole + minutes / 60 + seconds / 3600


def soldner_point(origin, x, y, earth=BESSEL):
    """Latitude, longitude and convergence, by two geodesic steps."""
    foot = earth.Direct(*origin, 0, x)
    end = earth.Direct(foot["lat2"], foot["lon2"], 90, y)
    return end["lat2"], end["lon2"], end["azi2"] - 90


def metres_apart(first, second):
    """The largest distance between two sets of (latitude, longitude)."""
    lengths = pyproj.Geod(ellps="bessel").inv(first[1], first[0], second[1], second[0])[2]
    return np.max(lengths)


@cache
def _operation(code):
    return pyproj.Transformer.from_pipeline(f"urn:ogc:def:coordinateOperation:EPSG::{code}")


def shifted(latitude, longitude, code=1776):
    """By an operation of the EPSG registry; 15948 is BeTA2007."""
    return _operation(code).transform(latitude, longitude)


def projected(latitude, longitude, source, target):
    """Easting and northing."""
    return pyproj.Transformer.from_crs(source, target, always_xy=True).transform(
        longitude, latitude
    )
