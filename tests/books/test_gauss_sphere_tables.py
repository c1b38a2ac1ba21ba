"""Haentzschel II §10–16 and Jordan §94–96: the Gauss sphere and the double projection."""

import numpy as np
import pytest
from printed import RHO, angle, same, same_angle, table

from landesaufnahme.core.errors import LandesaufnahmeError
from landesaufnahme.core.geodesy import gauss_series, latitudes
from landesaufnahme.core.geodesy import haentzschel_series as series
from landesaufnahme.core.geodesy.double_projection import DoubleProjection
from landesaufnahme.core.geodesy.ellipsoid import BESSEL, FERRO, GRS80
from landesaufnahme.core.geodesy.gauss_sphere import GaussSphere
from support import oracles

SPHERE, PLANE = GaussSphere(), DoubleProjection()
A = SPHERE.radius


def test_s11_constants():
    same_angle(SPHERE.B0, "52 42 2.5325156381", 1e-6)
    same(SPHERE.alpha, 1.000452918118, 2e-12)
    same(A, 6_383_037.564, 0.001)
    same(np.log10([A, 1 / SPHERE.k]), [6.8050274003, 0.0016708804], 5e-10)
    same(np.log10(BESSEL.e), 8.9122052118 - 10, 5e-10)
    same_angle(SPHERE.chi, "4 41 9.981", 0.002)
    same_angle(SPHERE.zeta, "1 43 26.80402", 0.0001)
    same_angle(SPHERE.theta, "3 43 34.247", 0.001)
    same_angle(series.conformal_by_series(BESSEL, SPHERE.B0), "52 30 56.5722", 0.001)


@pytest.mark.parametrize("b0", [-35, 10, angle("46 36"), angle("52 40"), 80])
def test_jordan_s95_auxiliary_angles(b0):
    sphere = GaussSphere(BESSEL, b0)
    P, Q, phi, zeta, eta, theta = np.radians(
        [sphere.B0, sphere.b0, sphere.chi, sphere.zeta, sphere.eta, sphere.theta]
    )
    sin, cos, tan, alpha = np.sin, np.cos, np.tan, sphere.alpha
    k = tan(np.pi / 4 + P / 2) ** alpha / tan(np.pi / 4 + Q / 2)
    for left, right in [
        (tan(zeta), tan(phi) * cos(P) ** 2),  # (14)
        (sin(Q), sin(P) * cos(zeta)),  # (17)
        (cos(eta) * cos(Q), cos(P)),  # (18)
        (sin(eta), tan(zeta) * tan(Q)),  # (19)
        (tan((P - Q) / 2), tan(zeta / 2) * tan(eta / 2)),  # (20)
        (cos(phi), cos(zeta) * cos(eta) * cos(theta)),  # (23)
        (sphere.radius / BESSEL.a, cos(phi) / cos(theta) ** 2),
        (sphere.k, k / tan(np.pi / 4 + theta / 2) ** (alpha * BESSEL.e)),
        (cos(theta), np.sqrt(1 + BESSEL.second_e2 * cos(P) ** 2) * cos(phi)),
    ]:
        same(left, right, 1e-13)


def test_jordan_s94_karlsruhe():
    same_angle(SPHERE.sphere_latitude(49), "48 58 18.0784", 0.0002)  # interpolated in a table
    same(np.log10(SPHERE.scale(49)), 2.48e-7, 1e-9)


def test_s12_iteration():
    psi1 = angle("52 30 56.64")
    same_angle(latitudes.conformal(BESSEL, SPHERE.B0), psi1, 0.1)
    same_angle(series.from_conformal_by_iteration(BESSEL, psi1, 1), "52 42 0.98", 0.05)
    same_angle(series.from_conformal_by_iteration(BESSEL, psi1, 2), "52 42 2.58", 0.05)
    exact = latitudes.conformal(BESSEL, SPHERE.B0)
    same_angle(series.from_conformal_by_iteration(BESSEL, exact, 6), oracles.B0, 1e-6)


@pytest.mark.parametrize(
    "b, seconds",
    table("""44 20, 63.96572; 44 30, 65.56352; 45, 70.25250; 45 30, 74.78466; 46, 79.15982
    46 30, 83.37787; 47, 87.43875; 47 30, 91.34249; 48, 95.08915; 48 30, 98.67888; 49, 102.11187
    49 30, 105.38839; 50, 108.50876; 50 30, 111.47338; 51, 114.28270; 51 30, 116.93723
    52, 119.43754; 52 21, 121.09634; 52 30, 121.78428; 52 40, 122.53252; 53, 123.97814
    53 30, 126.01989; 54, 127.91036; 54 30, 129.65042; 55, 131.24102; 55 30, 132.68318
    56, 133.97795; 56 30, 135.12648; 57, 136.12995; 57 30, 136.98961; 58, 137.70677
    58 30, 138.28280; 59, 138.71913; 59 30, 139.01726; 60, 139.17872; 60 20, 139.21124
    60 21, 139.21129; 60 22, 139.21120; 60 30, 139.20514; 61, 139.09817"""),
)
def test_s12_schreibers_table(b, seconds):
    same((SPHERE.ellipsoid_latitude(b) - b) * 3600, seconds, 0.00001)
    same(gauss_series.latitude_difference(SPHERE, b) * 3600, seconds, 0.00001)
    same_angle(gauss_series.sphere_latitude(SPHERE, b + seconds / 3600), b, 0.00001)


def test_s12_largest_difference():
    B, difference = latitudes.largest_difference(SPHERE.sphere_latitude)
    same_angle(difference, "0 2 19.21129", 0.00001)
    same_angle(B - difference, "60 21", 30)


def test_s12_coefficients_of_the_series():
    powers = np.arange(4)
    in_minutes = (gauss_series.p_of_q(SPHERE) - [0, 1]).coef[:4] * np.radians(1000 / 60) ** powers
    same(in_minutes[1:] * RHO, [73.97535, -84.7958, 4.6419], 0.0001)  # IXa
    in_degrees = gauss_series.q_of_p(SPHERE).coef[:4] * np.radians(100) ** powers
    same(in_degrees[1:] * RHO, [359_556.69447, 3041.38652, -946.26056], 0.0001)  # X
    V0, B0 = np.sqrt(BESSEL.a**2 / BESSEL.b / A), np.radians(SPHERE.B0)
    same(
        gauss_series.p_of_q(SPHERE).coef[1:3],
        [V0, -0.75 * BESSEL.second_e2 * np.sin(2 * B0)],
        1e-14,
    )
    # F″(B₀) has the factor 3, for which the book prints 1 + 2V₀.
    second = 3 * BESSEL.second_e2 * np.sin(2 * B0) / (2 * V0**3)
    same(second / 2 * np.radians(100) ** 2 * RHO, 3041.38652, 0.0001)


def test_s12_series_for_another_sphere():
    sphere, b = GaussSphere(GRS80, -30), np.linspace(-35, -25, 11)
    same_angle(b + gauss_series.latitude_difference(sphere, b), sphere.ellipsoid_latitude(b), 1e-5)


@pytest.mark.parametrize(
    "b, units",
    table("""47, 89; 48, 50; 49, 24; 50, 9; 51, 2; 51 30, 1; 52, 0; 52 30, 0; 53, 0; 53 30, 0
    54, -1; 55, -6; 56, -19"""),
)
def test_s13_log_m(b, units):
    # The column is headed B, but as in Gauss's table it is the sphere's latitude.
    same(np.log10(SPHERE.scale(SPHERE.ellipsoid_latitude(b))) * 1e8, units, 0.5)


@pytest.mark.parametrize(
    "alpha, B0, b0, log_inverse_k, log_A",
    table("""1.000003, 80 2 43.92, 80 2 40.41, 0.0028152, 6.8060104
    1.000005, 78 40 21.76, 78 40 16.67, 0.0027886, 6.8059851
    1.00001, 76 29 32.27, 76 29 23.64, 0.0027373, 6.8059385
    1.00005, 69 33 24.30, 69 32 56.67, 0.0025178, 6.8057419
    1.0001, 65 27 26.98, 65 26 41.77, 0.0023464, 6.8055945
    1.0002, 60 23 54.51, 60 22 41.92, 0.0021001, 6.8053862
    1.00025, 58 30 46.19, 58 29 22.01, 0.0019997, 6.8053023
    1.0003, 56 51 40.37, 56 50 5.63, 0.0019090, 6.8052264
    1.0005, 51 35 59.04, 51 33 49.04, 0.0016063, 6.8049732
    1.001, 42 22 37.88, 42 19 29.96, 0.0010667, 6.8045081
    1.00125, 38 38 9.14, 38 34 43.39, 0.0008618, 6.8043208
    1.0015, 35 9 23.03, 35 5 45.52, 0.0006855, 6.8041514
    1.00175, 31 49 2.64, 31 45 19.15, 0.0005327, 6.8039957
    1.002, 28 31 31.54, 28 27 47.83, 0.0004003, 6.8038508
    1.0025, 21 42 34.89, 21 39 10.15, 0.0001898, 6.8035861
    1.003, 13 28 42.09, 13 26 14.23, 0.0000482, 6.8033468"""),
)
def test_s13_hammers_table(alpha, B0, b0, log_inverse_k, log_A):
    sphere = gauss_series.sphere_of_exponent(BESSEL, alpha)
    same_angle(np.array([sphere.B0, sphere.b0]), np.array([B0, b0]), 0.06)
    same(np.log10(sphere.radius), log_A, 2e-7)
    # The error of b₀ passes into k.
    same(
        -np.log10(sphere.k), log_inverse_k, 2e-7 + 0.06 / RHO / np.cos(np.radians(b0)) / np.log(10)
    )


@pytest.mark.parametrize(
    "alpha, B0, b0, log_inverse_k",
    table("""1.00003, 72 5 49.69, 72 5 30.54, 0.0026087; 1.0004, 54 1 27.67, 53 59 34.09, 0.0017478
    1.00075, 46 34 20.35, 46 31 37.11, 0.0013095"""),
)
def test_s13_the_faulty_rows_of_hammers_table(alpha, B0, b0, log_inverse_k):
    """The corrected figures, by equations 2), 3) and VIIIa of §10–11."""
    e, P = BESSEL.e, np.arccos(((alpha**2 - 1) / BESSEL.second_e2) ** 0.25)
    Q, ratio = np.arcsin(np.sin(P) / alpha), (1 - e * np.sin(P)) / (1 + e * np.sin(P))
    k = (np.tan(np.pi / 4 + P / 2) * ratio ** (e / 2)) ** alpha / np.tan(np.pi / 4 + Q / 2)
    sphere = gauss_series.sphere_of_exponent(BESSEL, alpha)
    same_angle(np.array([np.degrees([P, Q]), [sphere.B0, sphere.b0]]), np.array([B0, b0]), 0.005)
    same(-np.log10([k, sphere.k]), log_inverse_k, 5e-8)


def test_s13_first_and_last_row_of_hammers_table():
    pole, equator = gauss_series.sphere_of_exponent(BESSEL, 1), GaussSphere(BESSEL, 0)
    same([pole.B0, pole.b0, equator.B0, equator.k], [90, 90, 0, 1], 1e-12)
    same(equator.alpha, 1.00335398, 1e-8)
    same(np.log10([pole.radius, equator.radius]), [6.8060976, 6.8031893], 1e-7)
    with pytest.raises(LandesaufnahmeError, match="between 1 and"):
        gauss_series.sphere_of_exponent(BESSEL, 1.004)


def test_s14_s15_mercators_series():
    arc = np.linspace(-622e3, 622e3, 9)
    y, m = A * np.log(np.tan(np.pi / 4 + arc / A / 2)), 1 / np.cos(arc / A)
    same(series.mercator_ordinate(A, arc), y, 0.0001)
    same(series.spherical_ordinate(A, y), arc, 0.0001)
    same(series.mercator_scale(A, arc), m, 1e-9)
    same(series.mercator_log_scale(A, y), np.log10(m), 1e-8)
    same([A / RHO, RHO / A], [30.9458393828, 0.0323145218], 1e-8)
    same(np.log10(series.mercator_log_scale(A, 1)), 0.7266995 - 15, 1e-7)


def test_s15_scale_at_600_km():
    same(series.mercator_log_scale(A, 600e3), 0.002, 0.0005)
    scale = PLANE.distortion(*PLANE.inverse(0, 600e3)).scale_x
    same(scale, np.cosh(600e3 / A), 1e-8)
    same(scale, 1.00442, 0.000005)  # printed 1.0046, from the rounded logarithm


@pytest.mark.parametrize(
    "B, L, b, l, x, y, c",
    table("""52 24, 30 50, 52 21 58.82805, -0 10 0.27175, -33444.98, -11342.57, -0 7 55.374
    52 24, 31, 52 21 58.82805, 0, -33457.77, 0, 0
    52 30, 31, 52 27 58.36947, 0, -22331.462, 0, 0
    52 30, 30 50, 52 27 58.36947, -0 10 0.27175, -22318.761, -11317, -0 7 56.012"""),
)
def test_s16_corners_of_teltow(B, L, b, l, x, y, c):  # noqa: E741
    same_angle(np.array(PLANE.on_sphere(B, L - FERRO)), np.array([b, l]), 0.00001)
    same_angle(gauss_series.sphere_latitude(SPHERE, B, order=3), b, 0.00001)
    same_angle(PLANE.distortion(B, L - FERRO).convergence, c, 0.002)
    # Off the central meridian the foot point comes from logarithms, to 0.02″ or 0.6 m.
    same(PLANE.forward(B, L - FERRO), (x, y), 0.6 if l else 0.005)
    exact = oracles.projected(B, L - FERRO, "+proj=longlat +ellps=bessel", oracles.GSTMERC)
    same(PLANE.forward(B, L - FERRO), exact[::-1], 1e-6)


def test_s16_edges_and_area_of_teltow():
    x, y = PLANE.forward([52.4, 52.4, 52.5, 52.5], np.array([-1, 0, 0, -1]) / 6 + 31 - FERRO)
    edges = np.hypot(np.roll(x, -1) - x, np.roll(y, -1) - y)
    same(edges, [11_342.577, 11_126.31, 11_317.007, 11_126.2484], 0.1)
    area = abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2e6
    same(area, 126.05775, 0.002)  # 0.1 m on each edge
