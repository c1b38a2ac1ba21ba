"""Haentzschel, chapter I. His seven-place logarithms hold an angle to about 0.05″, a length of
the earth's size to 1.5 m, and any other figure to about 2 in 10⁷."""

import numpy as np
import pytest
from printed import BERLIN, RHO, angle, same, same_angle, table

from landesaufnahme.core.errors import LandesaufnahmeError
from landesaufnahme.core.geodesy import haentzschel_series as series
from landesaufnahme.core.geodesy import latitudes
from landesaufnahme.core.geodesy.arc_measurement import (
    Arc,
    ellipsoid_of_arcs,
    ellipsoid_of_quadrant,
    named_ellipsoids,
)
from landesaufnahme.core.geodesy.ellipsoid import BESSEL, TOISE
from support import oracles

PERU = Arc(angle("-3 4 32.068"), angle("0 2 31.387"), 344_736.772)
LAPLAND = Arc(angle("65 31 30.265"), angle("67 8 49.830"), 180_827.654)


def geodesic_arc(south, north):
    return oracles.BESSEL.Inverse(south, 0, north, 0)["s12"]


def quadrangle_km2(south, north, width):
    """By GeographicLib, with the parallels as 500 short geodesics each."""
    polygon = oracles.BESSEL.Polygon()
    for latitude, longitudes in ((south, (0, width)), (north, (width, 0))):
        for longitude in np.linspace(*longitudes, 501):
            polygon.AddPoint(latitude, longitude)
    return polygon.Compute()[2] / 1e6


def test_s2_bessels_dimensions():
    same(BESSEL.b, 6_356_078.96, 0.005)
    same(BESSEL.parallel_arc(0, [360, 1, 1 / 15]), [40_070_368.10, 111_306.58, 7420.44], 0.005)
    same(4 * BESSEL.meridian_arc(90), 40_003_423.05, 0.01)
    same(np.radians(1 / 60) * (BESSEL.a + BESSEL.b) / 2, 1852, 0.5)
    same(BESSEL.authalic_radius, 6_370_289.511, 0.002)
    same([BESSEL.e2, BESSEL.second_e2], [0.0066743722, 0.0067192188], 1e-10)


@pytest.mark.parametrize(
    "name, quadrant, inverse_flattening",
    [
        ("delambre-1806", 10_000_000, 334),
        ("schmidt-1830", 10_000_075, 297.65),
        ("bessel", 10_000_856, 299.15),
        ("clarke-1866", 10_001_888, 294.98),
        ("listing-1872", 10_000_218, 289),
        ("clarke-1880", 10_001_869, 293.47),
    ],
)
def test_s2_table_of_ellipsoids(name, quadrant, inverse_flattening):
    ellipsoid = named_ellipsoids()[name]
    same(1 / ellipsoid.f, inverse_flattening, 0.0051)
    # Clarke's are in feet, and conversions of the foot differ by 2 in 10⁷.
    same(oracles.Geodesic(ellipsoid.a, ellipsoid.f).Inverse(0, 0, 90, 0)["s12"], quadrant, 2)
    same(ellipsoid_of_quadrant(quadrant, ellipsoid.f).a, ellipsoid.a, 1.5)


def test_s2_airy_in_another_metre():
    airy = named_ellipsoids()["airy-1830"]
    same(1 / airy.f, 299.3, 0.05)
    same(airy.meridian_arc(90) / 10_001_012, 1, 1.2e-5)


def test_s5_largest_difference_of_the_reduced_latitude():
    phi, difference = latitudes.largest_difference(lambda phi: latitudes.reduced(BESSEL, phi))
    same_angle(difference, "0 5 45.326", 0.001)
    same_angle(phi, "45 2 52.66", 0.01)
    same_angle(phi - difference, "44 57 7.34", 0.01)
    same_angle(latitudes.from_reduced(BESSEL, 45), "45 5 45.3", 0.05)


@pytest.mark.parametrize(
    "phi, psi",
    table("""0, 0; 5, 4 59 0.13; 10, 9 58 2.1; 15, 14 57 7.6; 20, 19 56 18.3; 25, 24 55 35.8
    30, 29 55 1.2; 35, 34 54 35.7; 40, 39 54 20.0; 45, 44 54 14.7; 50, 49 54 19.8; 55, 54 54 35.3
    60, 59 55 0.7; 65, 64 55 35.2; 70, 69 56 17.7; 75, 74 57 7.1; 80, 79 58 1.7; 85, 84 59; 90, 90
    52 30 16.7, 52 24 43; 1, 0 59 48; 31, 30 54 55.3; 46, 45 54 14.87; 52, 51 54 24.8
    53, 52 54 27.9; 61, 60 55 6.9; 89, 88 59 47.9; 71 15, 71 11 29.49"""),
)
def test_s6_s7_reduced_latitudes(phi, psi):
    same_angle(latitudes.reduced(BESSEL, phi), psi, 0.1)
    same_angle(latitudes.from_reduced(BESSEL, psi), phi, 0.1)


def test_s6_geocentric_latitude():
    phi, difference = latitudes.largest_difference(lambda phi: latitudes.geocentric(BESSEL, phi))
    same_angle(difference, "0 11 30.66", 0.02)
    same_angle(phi, "45 5 45.33", 0.01)
    same_angle(latitudes.geocentric(BESSEL, BERLIN), "52 19 9.01", 0.1)
    same_angle(latitudes.from_geocentric(BESSEL, angle("52 19 9.01")), BERLIN, 0.1)
    same(34 + latitudes.geocentric_radius(BESSEL, BERLIN), 6_364_054, 3)


@pytest.mark.parametrize(
    "phi, shift",
    table("""5, 1848.91; 15, 5312.53; 25, 8141.36; 40, 10477.15; 45, 10640.47; 50, 10483.31
    55, 10005.68; 65, 8159.85; 75, 5327.94; 85, 1848.91"""),
)
def test_s8_shifts_on_the_inscribed_sphere(phi, shift):
    # The differences are rounded to 0.1″ (3 m), and at 5° to the second.
    found = BESSEL.b * np.radians(phi - latitudes.reduced(BESSEL, phi))
    same(found, shift, 5 if phi == 5 else 3)


def test_s8_lengths_on_the_inscribed_sphere():
    same(BESSEL.b / RHO * 60, 1848.9085, 0.0004)
    same(BESSEL.b * np.pi / 2, 5400 * 1848.9085, 2)  # printed 9 977 211.63


@pytest.mark.parametrize(
    "phi, M",
    table("""0, 6334832; 10, 6336745; 20, 6342258; 30, 6350720; 40, 6361127; 45, 6366675
    50, 6372232; 60, 6382698; 70, 6391250; 80, 6396843; 90, 6398787"""),
)
def test_s9_meridian_radius(phi, M):
    same(BESSEL.meridian_radius(phi), M, 1)


def test_s10_peru_and_lapland():
    same(np.array([176_875.5, 92_777.981]) * TOISE, [PERU.length, LAPLAND.length], 0.002)
    for arcs in ((PERU, LAPLAND), (LAPLAND, PERU)):
        ellipsoid = ellipsoid_of_arcs(*arcs)
        same(ellipsoid.second_e2, 0.00647685, 1e-6)  # from six-place differences
        same(1 / ellipsoid.f, 310.27, 0.05)
        same([ellipsoid.a, ellipsoid.b], [6_376_570, 6_356_017.65], 4)


def test_s10_short_arcs_give_back_their_ellipsoid():
    found = ellipsoid_of_arcs(*(Arc(b, b + 0.1, geodesic_arc(b, b + 0.1)) for b in (10, -70)))
    same(found.a, BESSEL.a, 0.02)
    same(1 / found.f, 299.1528128, 0.001)


@pytest.mark.parametrize(
    "second", [PERU, LAPLAND._replace(length=170_000), Arc(60, 60, 1), Arc(60, 61, 0)]
)
def test_s10_arcs_that_fit_no_ellipsoid(second):
    with pytest.raises(LandesaufnahmeError, match="arc"):
        ellipsoid_of_arcs(PERU, second)


def test_s11_series_in_the_reduced_latitude():
    alpha, beta, gamma = series.reduced_arc_coefficients(BESSEL)
    same(alpha, 6_366_742.647, 1.5)
    same([beta, gamma], [5329.515, 1.120895], 0.004)  # from factors with six and five digits
    same(series.arc_by_reduced_latitude(BESSEL, 90), 10_000_857, 1.5)
    same(series.arc_by_reduced_latitude(BESSEL, angle("52 24 43")), 5_818_897.074, 1.5)


@pytest.mark.parametrize(
    "phi, arc",
    table("""30, 3319786.51; 32, 3541502.52; 34, 3763288.29; 35, 3874208.05; 36, 3985146.05
    38, 4207077.71; 40, 4429084.79; 42, 4651168.47; 44, 4873329.55; 45, 4984439.27; 46, 5095568.46
    48, 5317885.23; 50, 5540279.54; 51, 5651505.57; 52, 5762750.67; 53, 5874014.72; 54, 5985297.54
    55, 6096598.93; 56, 6207918.68; 58, 6430612.27; 60, 6653376.12"""),
)
def test_s11_meridian_arcs(phi, arc):
    same(BESSEL.meridian_arc(phi), arc, 0.01)
    # The first terms that the series leave out are 2 cm and 1 cm.
    same(series.arc_by_latitude(BESSEL, phi), arc, 0.04)
    same(series.arc_by_reduced_latitude(BESSEL, latitudes.reduced(BESSEL, phi)), arc, 0.04)


@pytest.mark.parametrize(
    "south, north, length",
    table("""0, 0 59 48, 110564.774; 29 55 1.2, 30 54 55.3, 110848.047; 44 54 14.7, 45, 10658.2986
    44 54 14.7, 45 54 14.87, 111128.58; 51 54 24.8, 52 54 27.9, 111263.991
    59 55 0.7, 60 55 6.9, 111407.549; 88 59 47.9, 90, 111680.672"""),
)
def test_s12_worked_degrees(south, north, length):
    same(np.diff(series.arc_by_reduced_latitude(BESSEL, [south, north])), length, 0.05)


@pytest.mark.parametrize(
    "south, km",
    table("""0, 110.5638; 1, 110.5645; 2, 110.5658; 3, 110.5678; 4, 110.5705; 10, 110.6005
    15, 110.6428; 20, 110.6996; 25, 110.7691; 30, 110.8494; 35, 110.9380; 40, 111.0322
    45, 111.1292; 50, 111.2260; 52, 111.2640; 55, 111.3197; 60, 111.4075; 65, 111.4866
    70, 111.5546; 75, 111.6094; 80, 111.6492; 85, 111.6729; 86, 111.6757; 87, 111.6777
    88, 111.6791; 89, 111.6798"""),
)
def test_s12_degrees_of_meridian(south, km):
    same(np.diff(BESSEL.meridian_arc([south, south + 1])) / 1000, km, 0.0001)


def test_s13_series_in_the_geographic_latitude():
    alpha, beta, gamma = series.arc_coefficients(BESSEL)
    same(alpha, 6_366_743, 1.5)
    same([beta, gamma], [15_988.65, 16.72988], 0.02)
    same(series.arc_by_latitude(BESSEL, 90), 10_000_859, 3.5)  # from α″, rounded, by logarithms
    degrees = np.diff(series.arc_by_latitude(BESSEL, [[30, 31], [89, 90]])).ravel()
    same(degrees, [110_849.43, 111_679.783], 0.03)


@pytest.mark.parametrize(
    "middle, ratio",
    table("""0.5, 1; 30.5, 0.99913; 45 2 52.7, 0.99833; 45.5, 0.99829; 52.5, 0.99790
    60.5, 0.99747; 89.5, 0.99666"""),
)
def test_s14_scale_by_reduced_latitudes(middle, ratio):
    along_meridian, along_parallel = latitudes.reduced_scales(BESSEL, middle)
    same(along_meridian, ratio, 2e-5)  # cut off after five places
    same(np.log10(along_parallel), 0.9985458 - 1, 1e-7)


@pytest.mark.parametrize(
    "phi, degree, minute_of_time, second_of_time",
    table("""45, 78837.29, 19709.3, 328.5; 52 30 16.7, 67894.8, 16973.7, 282.9
    71 15, 35885.876, 8971.5, 149.5"""),  # Berlin's minute is printed 16 976.2
)
def test_s15_worked_parallels(phi, degree, minute_of_time, second_of_time):
    same(BESSEL.parallel_arc(phi, 1), degree, 0.05)
    same(BESSEL.parallel_arc(phi, [1 / 4, 1 / 240]), [minute_of_time, second_of_time], 0.05)


def test_s15_where_a_degree_is_100_km():
    phi = latitudes.latitude_of_parallel_degree(BESSEL, 100_000)
    same_angle(phi, "26 7 28.89", 0.1)
    same_angle(latitudes.reduced(BESSEL, phi), "26 2 56.12", 0.1)
    assert np.isnan(latitudes.latitude_of_parallel_degree(BESSEL, 112_000))


@pytest.mark.parametrize(
    "phi, km",
    table("""0, 111.3066; 10, 109.6266; 20, 104.6348; 30, 96.4748; 40, 85.3836; 45, 78.8373
    50, 71.6870; 55, 63.9863; 60, 55.7931; 70, 38.1818; 80, 19.3910; 89, 1.9491"""),
)
def test_s15_degrees_of_parallel(phi, km):
    same(BESSEL.parallel_arc(phi, 1) / 1000, km, 0.0001)


def test_s16_s17_surface():
    same(2 * BESSEL.zone_area(90) / 1e6, 509_950_714.2, 0.15)  # Jordan's
    by_reduced, by_grunert = series.zone_by_reduced_latitude, series.grunert_zone
    same(2 * by_reduced(BESSEL, 90) / 1e6, 509_950_723, 100)
    same(2 * by_grunert(BESSEL, 90) / 1e6, 509_950_730, 100)
    same(series.grunert_coefficients(BESSEL), [0.0011170573, 0.0000016836, 0.0000000027], 3e-10)
    phi = np.arange(-90, 91, 5)
    same(by_grunert(BESSEL, phi) / 1e6, BESSEL.zone_area(phi) / 1e6, 0.002)
    same(by_reduced(BESSEL, latitudes.reduced(BESSEL, phi)) / 1e6, BESSEL.zone_area(phi) / 1e6, 1)


@pytest.mark.parametrize(
    "south, km2",
    table("""0, 12305.86; 10, 12105.61; 20, 11545.87; 30, 10640.03; 40, 9410.70; 49, 8054.35
    50, 7890.36; 51, 7723.87; 52, 7554.95; 53, 7383.62; 54, 7209.96; 55, 7033.99; 60, 6121.66
    70, 4157.09; 80, 2057.76; 89, 108.84"""),
)
def test_s17_degree_cells(south, km2):
    same(BESSEL.quadrangle_area(south, south + 1, 1) / 1e6, km2, 0.01)


@pytest.mark.parametrize(
    "south, height, width, km2",
    table("""52, 1, 1, 7554.945; 54 45, 0 15, 0 30, 893.04; 47 15, 0 15, 0 30, 1049.306
    52 15, 0 15, 0 30, 947.036; 52 24, 0 6, 0 10, 126.0595"""),  # Posen is printed 946.033
)
def test_s17_s18_worked_sheets(south, height, width, km2):
    exact = BESSEL.quadrangle_area(south, south + height, width) / 1e6
    same(exact, km2, 0.0015)
    same(exact, quadrangle_km2(south, south + height, width), 1e-5)
    same(np.diff(series.grunert_zone(BESSEL, [south, south + height])) * width / 360e6, exact, 1e-6)


@pytest.mark.parametrize(
    "south, km2",
    table("""45, 145.8802; 48, 138.1288; 49, 135.4571; 50, 132.7428; 50 30, 131.3699; 51, 129.9866
    51 30, 128.5931; 52, 127.1894; 52 30, 125.7756; 53, 124.3518; 53 30, 122.9182; 54, 121.4748
    54 30, 120.0218; 54 54, 118.8524"""),  # 53°30′ is printed 122.9183
)
def test_s18_messtischblaetter(south, km2):
    same(BESSEL.quadrangle_area(south, south + 0.1, 1 / 6) / 1e6, km2, 0.0001)
    same(quadrangle_km2(south, south + 0.1, 1 / 6), km2, 0.0001)


def test_s18_edges_of_teltow():
    same(np.diff(series.arc_by_latitude(BESSEL, [52.4, 52.5])), 11_126.3108, 0.003)
    same(BESSEL.parallel_arc(np.array([52.4, 52.5]), 1 / 6), [11_342.65, 11_317], 0.02)
