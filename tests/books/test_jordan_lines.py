"""Jordan §76–78: the mid-latitude formulas and the series for Soldner coordinates."""

import numpy as np
import pytest
from printed import RHO, angle, same, same_angle

from landesaufnahme.core.geodesy import mid_latitude, soldner_series
from landesaufnahme.core.geodesy.ellipsoid import BESSEL, Ellipsoid
from landesaufnahme.core.geodesy.soldner import Soldner
from support import oracles

SPHERE = Ellipsoid(6_370_000, 0)


def test_s77_coefficients():
    c = mid_latitude.coefficients(BESSEL, 50)
    same(np.log10([c.c1 * RHO, c.c2 * RHO]) + 10, [8.51013353, 8.50892950], 1e-8)
    logs = np.log10(np.array(c[2:]) * 1e7 / np.log(10) / RHO**2) + 10
    same(logs[[0, 1, 2, 4, 5]], [4.6287, 4.6119, 5.4257, 4.9310, 5.1066], 0.0001)
    same(logs[3], 2.151, 0.001)
    same(logs[0], 4.6287228, 1e-7)


def test_s77_inverse_example():
    line = mid_latitude.inverse(BESSEL, 49.5, 0, 50.5, 1)
    same(np.log10(line.distance), 5.12161031, 1e-8)
    same_angle(line.azimuth1, "32 25 21.511", 0.001)
    same_angle(line.azimuth2 - line.azimuth1, 2757.894 / 3600, 0.001)


def test_s77_direct_example():
    line = mid_latitude.direct(BESSEL, 49.5, 0, angle("32 25 21.511"), 10**5.12161031)
    same_angle(np.array([line.latitude2, line.longitude2]), np.array([50.5, 1]), 0.0002)
    same_angle(line.azimuth2 - line.azimuth1, 2757.894 / 3600, 0.001)


@pytest.mark.parametrize("ellipsoid", [BESSEL, SPHERE])
@pytest.mark.parametrize("latitude, longitude", [(50, 10), (0, 179.9), (-35, -60)])
@pytest.mark.parametrize("distance, metres", [(10e3, 1e-6), (130e3, 0.0005), (250e3, 0.01)])
def test_s76_s77_against_geodesics(ellipsoid, latitude, longitude, distance, metres):
    azimuth, earth = np.arange(0.0, 360, 15), oracles.Geodesic(ellipsoid.a, ellipsoid.f)
    ends = [earth.Direct(latitude, longitude, alpha, distance) for alpha in azimuth]
    lat2, lon2, azi2 = (np.array([end[key] for end in ends]) for key in ("lat2", "lon2", "azi2"))
    direct = mid_latitude.direct(ellipsoid, latitude, longitude, azimuth, distance)
    assert oracles.metres_apart((lat2, lon2), (direct.latitude2, direct.longitude2)) < metres
    inverse = mid_latitude.inverse(ellipsoid, latitude, longitude, lat2, lon2)
    same(inverse.distance, distance, metres)
    for found, exact in ((inverse.azimuth1, azimuth), (inverse.azimuth2, azi2), (direct[6], azi2)):
        same_angle(found, exact, metres / distance * RHO)


def test_s77_no_result_across_the_pole():
    line = mid_latitude.direct(BESSEL, np.array([89.0, 50]), 0, 0, 300e3)
    assert np.isnan(line.latitude2).tolist() == [True, False]


@pytest.mark.parametrize("y, metres", [(30e3, 2e-5), (-100e3, 0.002), (200e3, 0.03)])
@pytest.mark.parametrize("x", [-150e3, 0, 80e3])
def test_s78_against_two_geodesic_steps(x, y, metres):
    found = soldner_series.jordan(Soldner(*oracles.CELLE), x, y)
    *place, convergence = oracles.soldner_point(oracles.CELLE, x, y)
    assert oracles.metres_apart(found[:2], place) < metres
    same_angle(found.convergence, convergence, metres / 30)
