import numpy as np
import pyproj
import pytest
from geographiclib.geodesic import Geodesic

from landesaufnahme.core.errors import LandesaufnahmeError
from landesaufnahme.core.geodesy.ellipsoid import BESSEL, BOHNENBERGER, WUERTTEMBERG_FOOT, Ellipsoid

LATITUDES = np.linspace(-90, 90, 37)


@pytest.mark.parametrize("ellipsoid", [BESSEL, Ellipsoid(6.4e6, 0), Ellipsoid(6.4e6, 1 / 60)])
def test_meridian_arcs_are_geodesics(ellipsoid):
    oracle = Geodesic(ellipsoid.a, ellipsoid.f)
    arcs = np.array([np.sign(lat) * oracle.Inverse(0, 0, lat, 0)["s12"] for lat in LATITUDES])
    assert ellipsoid.meridian_arc(LATITUDES) == pytest.approx(arcs, abs=1e-6)
    assert ellipsoid.latitude_of_arc(arcs) == pytest.approx(LATITUDES, abs=1e-11)


def test_no_latitude_lies_beyond_the_pole():
    assert np.isnan(BESSEL.latitude_of_arc(10_001_000))


def test_parallel_arc_and_area_match_a_finely_divided_polygon():
    geod, along = pyproj.Geod(ellps="bessel"), np.linspace(0, 1, 3001)
    assert BESSEL.parallel_arc(52, 1) == pytest.approx(
        geod.line_length(along, along * 0 + 52), abs=1e-5
    )
    ring = np.r_[along, along[::-1]], np.r_[along * 0 + 52, along * 0 + 53]
    assert BESSEL.quadrangle_area(52, 53, 1) == pytest.approx(
        geod.polygon_area_perimeter(*ring)[0], abs=1
    )


@pytest.mark.parametrize("length, tolerance", [(50e3, 0.01), (500e3, 3)])
def test_rough_distance(length, tolerance):
    for azimuth in range(0, 180, 30):
        end = Geodesic(BESSEL.a, BESSEL.f).Direct(50, 10, azimuth, length)
        distance = BESSEL.rough_distance(50, 10, end["lat2"], end["lon2"])
        assert distance == pytest.approx(length, abs=tolerance)


def test_the_wuerttemberg_constants_follow_from_the_printed_logarithms():
    assert 1 / BOHNENBERGER.f == pytest.approx(312.70, abs=0.005)
    assert pytest.approx(0.2864226, abs=5e-8) == WUERTTEMBERG_FOOT


@pytest.mark.parametrize("axis, flattening", [(0, 0.003), (6e6, -0.1), (6e6, 299), (np.nan, 0)])
def test_an_impossible_ellipsoid_is_refused(axis, flattening):
    with pytest.raises(LandesaufnahmeError, match="flattening"):
        Ellipsoid(axis, flattening)
