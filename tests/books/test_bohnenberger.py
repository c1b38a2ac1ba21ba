"""The Württemberg survey, §123 and the end of §122. Coordinates are in its feet."""

from dataclasses import replace

import numpy as np
import pytest
from printed import RHO, angle, same, same_angle, table

from landesaufnahme.core.geodesy import soldner_series as series
from landesaufnahme.core.geodesy.ellipsoid import BOHNENBERGER, WUERTTEMBERG_FOOT
from landesaufnahme.core.geodesy.soldner import Soldner
from support import oracles

FOOT = WUERTTEMBERG_FOOT
TUEBINGEN = Soldner(angle("48 31 12.4"), angle("26 42 51"), BOHNENBERGER)
EARTH = oracles.Geodesic(BOHNENBERGER.a, BOHNENBERGER.f)
EXAMPLES = table("""32552.36, 99715.04, 48 46 36.92, 26 50 27.804, 0 5 43.57
    -74963.14, -170027.71, 48 4 54.14, 26 25 33.3, -0 12 52.11""")


@pytest.mark.parametrize("y, x, B, L, C", EXAMPLES)
def test_s123_examples(y, x, B, L, C):
    printed = np.array([B, L, C])
    found = series.bohnenberger(TUEBINGEN, x * FOOT, y * FOOT, series.PRINTED)
    same_angle(np.array(found), printed, 0.006)
    place = TUEBINGEN.inverse(x * FOOT, y * FOOT)
    same_angle(np.array(place), printed[:2], 0.08)
    same_angle(TUEBINGEN.distortion(*place).convergence, C, 0.11)


def test_s123_printed_coefficients_belong_to_48_31():
    def off(latitude):
        derived = series.derive_coefficients(replace(TUEBINGEN, latitude=latitude), FOOT)
        return np.abs(np.log10(np.array(derived) / np.array(series.PRINTED)))

    assert off(angle("48 31")).max() < 3e-7
    assert off(TUEBINGEN.latitude)[0] > 2.9e-5


@pytest.mark.parametrize("origin", [TUEBINGEN, Soldner(54.4, 22), Soldner(-30, 20)])
@pytest.mark.parametrize("north, east", [(1, 1), (1, -1), (-1, -1), (-1, 1)])
@pytest.mark.parametrize("formula", [series.bohnenberger, series.bohnenberger_closed])
def test_s123_all_quadrants_and_any_origin(origin, north, east, formula):
    # Terms in e⁴ are left out: some 10⁻⁵ of the distance.
    earth = oracles.Geodesic(origin.ellipsoid.a, origin.ellipsoid.f)
    x, y = north * 40e3, east * 30e3
    *place, convergence = oracles.soldner_point((origin.latitude, origin.longitude), x, y, earth)
    found = formula(origin, x, y)
    assert oracles.metres_apart(found[:2], place) < 1
    same_angle(found.convergence, convergence, 0.05)


def test_s122_st_michael():
    foot = angle("49 6 54.04")
    N = BOHNENBERGER.normal_radius(foot)
    # The table of log (ρ/N) stops at e², so take the ordinate in seconds as the book has it.
    same(RHO * FOOT / N / 10 ** (7.96603034 - 10), 1, 1.1 * BOHNENBERGER.e2**2)
    y = 10**3.20922604 / RHO * N
    found = series.jordan(replace(TUEBINGEN, latitude=foot), 0, y)
    same_angle(found.latitude, "49 6 46.7", 0.05)
    # The book turns 2473.363″ into 41′13.63″, and so ends with 4.56″.
    same_angle(found.longitude, TUEBINGEN.longitude + (2473.363 - 0.068) / 3600, 0.002)
    same_angle(found.longitude, EARTH.Direct(foot, TUEBINGEN.longitude, 90, y)["lon2"], 0.0001)
