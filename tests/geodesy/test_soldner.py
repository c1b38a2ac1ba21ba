import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from hypothesis import given
from hypothesis import strategies as st

from landesaufnahme.core.geodesy.ellipsoid import BESSEL, BOHNENBERGER, Ellipsoid
from landesaufnahme.core.geodesy.soldner import Soldner
from support import oracles
from support.oracles import CELLE, metres_apart, soldner_point

X, Y = (values.ravel() for values in np.meshgrid(*[np.linspace(-600e3, 600e3, 13)] * 2))


@pytest.mark.parametrize(
    "origin, ellipsoid",
    [
        (CELLE, BESSEL),
        ((48.5, 9), BOHNENBERGER),
        ((48, 11), Ellipsoid(6388172, 0)),
        ((-2, 30), BESSEL),
    ],
)
def test_within_a_hundredth_of_a_millimetre_of_two_geodesic_steps(origin, ellipsoid):
    earth, soldner = Geodesic(ellipsoid.a, ellipsoid.f), Soldner(*origin, ellipsoid)
    *place, convergence = np.array([soldner_point(origin, *xy, earth) for xy in zip(X, Y)]).T
    x, y = soldner.forward(*place)
    assert np.hypot(x - X, y - Y).max() < 1e-5
    assert metres_apart(soldner.inverse(X, Y), place) < 1e-5
    assert soldner.distortion(*place).convergence == pytest.approx(convergence, abs=1e-10)


@pytest.mark.parametrize("y", [0, 64e3, -600e3])
def test_the_scale_along_x_is_the_inverse_geodesic_scale(y):
    ordinate = oracles.BESSEL.Direct(*CELLE, 90, y, Geodesic.ALL)
    distortion = Soldner(*CELLE).distortion(ordinate["lat2"], ordinate["lon2"])
    assert distortion.scale_x == pytest.approx(1 / ordinate["M12"], abs=1e-12)
    assert distortion.scale_y == 1


@given(st.floats(-75, 75), st.floats(-1e6, 1e6), st.floats(-2e6, 2e6))
def test_round_trip(latitude, x, y):
    soldner = Soldner(latitude, 10)
    assert soldner.forward(*soldner.inverse(x, y)) == pytest.approx((x, y), abs=1e-5)


def test_impossible_points_become_nan():
    soldner = Soldner(*CELLE)
    assert np.isnan(soldner.forward([95, 52, np.nan], [10, 120, 10])).all()
    assert np.isnan(soldner.inverse([5e6, 0], [0, 2e7])).all()
