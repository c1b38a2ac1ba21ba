"""Haentzschel, chapter II §1–9: the equal-area and the conformal sphere."""

import numpy as np
import pyproj
import pytest
from printed import angle, same, same_angle, table

from landesaufnahme.core.geodesy import haentzschel_series as series
from landesaufnahme.core.geodesy import latitudes
from landesaufnahme.core.geodesy.ellipsoid import BESSEL, Ellipsoid
from support import oracles

PHI = np.linspace(-90, 90, 73)


@pytest.mark.parametrize("ellipsoid", [BESSEL, Ellipsoid(6e6, 0), Ellipsoid(6e6, 0.02)])
@pytest.mark.parametrize("kind", ["reduced", "geocentric", "authalic", "conformal"])
def test_each_latitude_has_its_inverse(ellipsoid, kind):
    phi = np.append(PHI, [1e-9, 89.999999])
    there = getattr(latitudes, kind)(ellipsoid, phi)
    same_angle(getattr(latitudes, f"from_{kind}")(ellipsoid, there), phi, 1e-8)


def test_latitudes_and_scales_agree_with_proj():
    phi = PHI[1:-1]
    equal_area, mercator = (pyproj.Proj(proj=name, ellps="bessel") for name in ("cea", "merc"))
    sine = equal_area(0 * phi, phi)[1] / equal_area(0, 90)[1]
    same_angle(latitudes.authalic(BESSEL, phi), np.degrees(np.arcsin(sine)), 1e-6)
    psi1 = np.arctan(np.sinh(mercator(0 * phi, phi)[1] / BESSEL.a))
    same_angle(latitudes.conformal(BESSEL, phi), np.degrees(psi1), 1e-6)
    scale = mercator.get_factors(0 * phi, phi).parallel_scale * np.cos(psi1)
    same(latitudes.conformal_scale(BESSEL, phi), scale, 1e-8)


@pytest.mark.parametrize(
    "phi, omega",
    table("""0, 0; 10, 9 57 22.8; 30, 29 53 21.6; 40, 39 52 26.7; 45, 44 52 19.53; 50, 49 52 26.3
    55, 54 52 46.96; 60, 59 53 20.8; 80, 79 57 22.2; 89, 88 59 43.93; 90, 90"""),
)
def test_s1_authalic_latitudes(phi, omega):
    same_angle(latitudes.authalic(BESSEL, phi), omega, 0.1)
    same_angle(series.authalic_by_series(BESSEL, phi), omega, 0.1)


def test_s1_coefficients():
    terms = np.array([1, *series.grunert_coefficients(BESSEL)])
    same(terms / terms.sum(), [0.9988825, 0.001115809, 0.000001682, 0.000000002], 1e-8)


def test_s1_largest_difference():
    phi, difference = latitudes.largest_difference(lambda phi: latitudes.authalic(BESSEL, phi))
    same_angle(difference, "0 7 40.58", 0.1)
    # The book has the summit at ω = 45°. It lies where the book's condition 1) holds.
    same_angle(phi, "45 3 15.7", 0.05)
    terms = np.array([1, *series.grunert_coefficients(BESSEL)])
    odd = np.array([1, 3, 5, 7])
    slope = (terms * odd * [1, -1, 1, -1] * np.cos(odd * np.radians(phi))).sum() / terms.sum()
    same(slope, np.cos(np.radians(phi - difference)), 1e-9)


@pytest.mark.parametrize(
    "phi, shift",
    table("""10, 4854.97; 30, 12304.20; 40, 13999.73; 45, 14221.17; 50, 14012.08; 60, 12328.91
    80, 4873.50"""),
)
def test_s2_shifts(phi, shift):
    same(BESSEL.authalic_radius * np.radians(phi - latitudes.authalic(BESSEL, phi)), shift, 3)


def test_s2_lengths():
    same(BESSEL.authalic_radius * np.radians(1 / 60), 1853.042, 0.001)
    same(BESSEL.authalic_radius * np.pi / 2, 10_006_428.6, 2)


@pytest.mark.parametrize(
    "phi, scale",
    table("""0, 1.0011156; 30, 1.0008377; 40, 1.0006564; 45, 1.0005592; 50, 1.0004622
    60, 1.0002796; 89, 1.0000003; 90, 1"""),  # printed: 1.0004642 at 50°, and 1.00001 at 89°
)
def test_s3_s4_equal_area_scales(phi, scale):
    along_meridian, along_parallel = latitudes.authalic_scales(BESSEL, phi)
    same([along_meridian, 1 / along_parallel], scale, 1e-6)
    omega = latitudes.authalic(BESSEL, np.array([phi - 0.01, phi]))
    arc = oracles.BESSEL.Inverse(phi - 0.01, 0, phi, 0)["s12"]
    same(BESSEL.authalic_radius * np.radians(np.diff(omega)) / arc, scale, 1e-6)


def test_s4_parallel_of_true_length():
    phi = latitudes.latitude_at_radius(BESSEL, BESSEL.authalic_radius)
    same(latitudes.geocentric_radius(BESSEL, phi), BESSEL.authalic_radius, 1e-6)
    # One unit in the five-digit differences 22328 and 44566 moves the result by 2″.
    same_angle(phi, "35 22 55.77", 2)
    printed = angle("35 22 55.77")
    same_angle(latitudes.geocentric(BESSEL, printed), "35 12 4.4", 0.1)
    same_angle(latitudes.authalic(BESSEL, printed), "35 15 41.26", 0.1)
    same_angle(latitudes.reduced(BESSEL, printed), "35 17 29.9", 0.1)


@pytest.mark.parametrize("azimuth", [0, 30, 45, 90, 200])
def test_s4_scale_in_any_azimuth(azimuth):
    ends = [oracles.BESSEL.Direct(40, 0, azimuth, s) for s in (-500, 500)]
    places = [v for end in ends for v in (latitudes.authalic(BESSEL, end["lat2"]), end["lon2"])]
    image = oracles.Geodesic(BESSEL.authalic_radius, 0).Inverse(*places)["s12"]
    scales = latitudes.authalic_scales(BESSEL, 40)
    same(latitudes.scale_in_azimuth(*scales, azimuth), image / 1000, 1e-9)


def test_s6_lagranges_series():
    beta, psi = latitudes.geocentric(BESSEL, PHI), latitudes.reduced(BESSEL, PHI)
    factor = (BESSEL.a / BESSEL.b + BESSEL.b / BESSEL.a) / 2
    same(factor, 1.0000055, 2e-7)
    same_angle(series.lagrange_series(factor, 2 * psi), PHI + beta, 1e-8)
    same_angle(series.lagrange_series(1 - BESSEL.e2, PHI), beta, 1e-7)


def test_s7_series_and_largest_differences():
    same(np.array(series.conformal_coefficients(BESSEL)) * 3600, [690.258, 0.95714], 0.001)
    phi, difference = latitudes.largest_difference(lambda B: series.conformal_by_series(BESSEL, B))
    same_angle(difference, "0 11 30.261", 0.002)
    same_angle(phi, "45 4 46.7085", 1)  # cos 2φ′ has three digits
    gap = latitudes.conformal(BESSEL, PHI) - latitudes.geocentric(BESSEL, PHI)
    assert PHI[gap.argmax()] == 60
    same(gap.max() * 3600, 0.497, 0.005)  # the book stops at e⁴


@pytest.mark.parametrize(
    "phi, psi1",
    table("""0, 0; 1, 0 59 35.97; 5, 4 58 0.46; 10, 9 56 4.53; 20, 19 52 37.25; 30, 29 50 3.05
    40, 39 48 40.55; 45, 44 48 29.74; 50, 49 48 39.90; 52, 51 48 49.80; 54, 53 49 2.96
    56, 55 49 19.34; 58, 57 49 38.85; 60, 59 50 1.39; 70, 69 52 35.37; 80, 79 56 3.30
    89, 88 59 35.84; 90, 90"""),
)
def test_s7_conformal_latitudes(phi, psi1):
    same_angle(series.conformal_by_series(BESSEL, phi), psi1, 0.01)
    same_angle(latitudes.conformal(BESSEL, phi), psi1, 0.02)


def test_s8_sphere_with_a_true_middle_parallel():
    middle, edges = angle("52 42 2.5"), np.array([angle("47 40"), angle("57 40")])
    psi1, radius = latitudes.conformal(BESSEL, edges), latitudes.conformal_radius(BESSEL, middle)
    same_angle(psi1, np.array([angle("47 28 32.5"), angle("57 29 35.4")]), 0.1)
    same(np.log10(radius), 6.8037279, 2e-7)
    same(BESSEL.parallel_arc(edges, 10), [750_957, 596_740], 1)
    same(radius * np.radians(10) * np.cos(np.radians(psi1)), [750_740, 596_902], 1)
    same(np.log10(latitudes.conformal_scale(BESSEL, edges, middle)), [-0.0001254, 0.0001181], 3e-7)
    same(radius * np.radians(np.diff(psi1)), 1_112_659, 3)  # from angles to 0.1″
    same(np.diff(BESSEL.meridian_arc(edges)), 1_112_664, 1)


@pytest.mark.parametrize("azimuth", [0, 35, 90])
def test_s9_radius_in_any_azimuth(azimuth):
    # The ends of a short geodesic lie s²/2R below the horizon of its middle.
    ends = [oracles.BESSEL.Direct(52, 0, azimuth, s) for s in (-5000, 5000)]
    local = pyproj.Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=bessel "
        "+step +proj=topocentric +ellps=bessel +lat_0=52 +lon_0=0"
    )
    drop = -np.mean([local.transform(end["lon2"], end["lat2"], 0)[2] for end in ends])
    same(latitudes.section_radius(BESSEL, 52, azimuth), 5000**2 / (2 * drop), 0.5)
