import numpy as np
import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st

from landesaufnahme.core.geodesy.double_projection import DoubleProjection
from landesaufnahme.core.geodesy.ellipsoid import GRS80
from landesaufnahme.core.geodesy.gauss_sphere import GaussSphere
from support.oracles import GSTMERC, metres_apart

PRUSSIA = DoubleProjection()
LATITUDE, LONGITUDE = np.meshgrid(np.linspace(47, 56, 91), np.linspace(5, 23, 181))
CASES = [
    (PRUSSIA, GSTMERC),
    (
        DoubleProjection(GaussSphere.at_ellipsoid_latitude(GRS80, 46.5), 19),
        "+proj=gstmerc +ellps=GRS80 +lat_0=46.5 +lon_0=19",
    ),
]


@pytest.mark.parametrize("projection, definition", CASES)
def test_within_a_hundredth_of_a_millimetre_of_proj(projection, definition):
    east, north = pyproj.Proj(definition)(LONGITUDE, LATITUDE)
    x, y = projection.forward(LATITUDE, LONGITUDE)
    assert np.hypot(x - north, y - east).max() < 1e-5
    assert metres_apart(projection.inverse(north, east), (LATITUDE, LONGITUDE)) < 1e-5


def test_convergence_and_scale_match_proj():
    factors = pyproj.Proj(GSTMERC).get_factors(LONGITUDE, LATITUDE)
    convergence, scale_x, scale_y = PRUSSIA.distortion(LATITUDE, LONGITUDE)
    # PROJ differentiates numerically.
    assert np.abs(convergence - factors.meridian_convergence).max() < 1e-7
    assert np.abs(scale_x - factors.meridional_scale).max() < 1e-9
    assert np.abs(scale_y - factors.parallel_scale).max() < 1e-9


@given(st.floats(-80, 80), st.floats(-30, 60))
def test_round_trip(latitude, longitude):
    back = PRUSSIA.inverse(*PRUSSIA.forward(latitude, longitude))
    assert metres_apart(back, (latitude, longitude)) < 1e-6


def test_scalars_lists_and_arrays_work_alike():
    x, _ = PRUSSIA.forward(52, 13)
    assert isinstance(x, float)
    assert PRUSSIA.forward([[52], [53]], [13, 14, 15])[0].shape == (2, 3)
    assert PRUSSIA.forward([52], 13)[0][0] == x
    assert PRUSSIA.forward([], [])[0].shape == (0,)


def test_impossible_points_become_nan():
    assert np.isnan(PRUSSIA.forward([95, np.nan], 13)).all()
    assert np.isnan(PRUSSIA.inverse(6e6, 0)).all()
