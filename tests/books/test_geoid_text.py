""" "Beziehungen auf dem Geoid". The oracle is vector geometry in each place's own horizon."""

from typing import NamedTuple

import numpy as np
import pyproj
import pytest
from printed import angle, same, same_angle, table

from landesaufnahme.core.geodesy import geoid_relations as relations
from landesaufnahme.core.geodesy import vertical_sections as sections
from landesaufnahme.core.geodesy.ellipsoid import BESSEL, Ellipsoid
from support import oracles

CARTESIAN = pyproj.Transformer.from_pipeline("+proj=cart +ellps=bessel")
UP, EAST = np.array([0.0, 0, 1]), np.array([1.0, 0, 0])
PAIRS = [(52, 48, 9), (45, -45, 60), (10, 70, -100), (-30, -20, 4), (50, 51, -1), (20, -5, 140)]


class Place(NamedTuple):
    """With `off`, it leaves the ellipsoid and keeps its plumb line, as on a geoid."""

    B: float
    L: float
    off: tuple = (0, 0, 0)

    @property
    def axes(self):
        B, L = np.radians([self.B, self.L])
        east = [-np.sin(L), np.cos(L), 0]
        north = [-np.sin(B) * np.cos(L), -np.sin(B) * np.sin(L), np.cos(B)]
        return np.array([east, north, np.cross(east, north)])

    def sees(self, other):
        """The unit chord and the other plumb line, as east, north and up."""
        here, there = (np.add(CARTESIAN.transform(p.L, p.B, 0), p.off) for p in (self, other))
        return unit(self.axes @ (there - here)), self.axes @ other.axes[2]


def unit(vector):
    return vector / np.linalg.norm(vector)


def between(first, second):
    return np.degrees(np.arctan2(np.linalg.norm(np.cross(first, second)), first @ second))


def azimuth(vector):
    return np.degrees(np.arctan2(vector[0], vector[1]))


def view(here, there):
    """n, the spherical azimuth, a, a′ and μ; and ν."""
    chord, zenith = here.sees(there)
    own, other = unit(np.cross(chord, UP)), unit(np.cross(chord, zenith))
    n, mu = 90 - between(other, UP), between(chord, UP) - 90
    return [n, azimuth(zenith), azimuth(chord), azimuth(other) - 90, mu], between(own, other)


def observed(a, b):
    """The sections from the inclinations alone."""
    return relations.from_inclinations(a.B, b.B, b.L - a.L, view(a, b)[0][0], view(b, a)[0][0])


def check(found, a, b):
    same_angle(np.array(found.a), np.array(view(a, b)[0]), 1e-4)
    same_angle(np.array(found.b), np.array(view(b, a)[0]), 1e-4)
    same_angle(found.nu, np.copysign(view(a, b)[1], view(a, b)[0][0]), 1e-4)
    same_angle(found.z, between(a.sees(b)[1], UP), 1e-6)


@pytest.mark.parametrize("B_a, B_b, L", PAIRS)
@pytest.mark.parametrize("off", [(0, 0, 0), (900, -400, 700)])
def test_s1_s2_sections_from_the_inclinations(B_a, B_b, L, off):
    a, b = Place(B_a, 0), Place(B_b, L, off)
    check(observed(a, b), a, b)


@pytest.mark.parametrize("B_a, B_b, L", PAIRS)
def test_s3_angles_with_the_meridian(B_a, B_b, L):
    a, b = Place(B_a, 0), Place(B_b, L, (900, -400, 700))
    chord, zenith = a.sees(b)
    normal = unit(np.cross(chord, zenith))
    line, trace = unit(np.cross(normal, EAST)), unit(np.cross(UP, normal))
    line *= -np.sign(line[2])
    expected = [
        between(normal, -EAST),
        np.degrees(np.arcsin(line[1])),
        between(line, chord),
        between(line, trace),
        between(trace, chord),
    ]
    found = relations.meridian_angles(observed(a, b))
    same_angle(np.array(found), np.array(expected), 1e-4)
    same_angle(found.omega, found.gamma - found.mu_prime, 1e-4)


def test_s3_three_meridians_share_an_axis_only_on_a_body_of_revolution():
    a, b = Place(20, 0), Place(60, 30)
    for off, closes in (((0, 0, 0), True), ((900, -400, 700), False)):
        c = Place(-10, 70, off)
        misclosure = relations.axis_misclosure(observed(b, a), observed(b, c), observed(a, c))
        assert abs(misclosure) * 3600 < 1e-6 if closes else abs(misclosure) * 3600 > 0.01


@pytest.mark.parametrize("order", [(0, 1, 2, 3), (2, 3, 0, 1), (1, 0, 3, 2), (0, 3, 2, 1)])
def test_s4_chord_to_a_place_that_cannot_be_observed(order):
    places = [
        Place(20, 0),
        Place(60, 50, (300, 0, -500)),
        Place(5, 120, (0, 800, 0)),
        Place(-35, 65),
    ]
    a, b, c, d = (places[index] for index in order)
    found = relations.unseen_chord(observed(b, a), observed(b, c), observed(d, a), observed(d, c))
    same_angle(np.array(found), np.array(view(a, c)[0])[[2, 4]], 1e-4)


@pytest.mark.parametrize("B_a, B_b, L", [*PAIRS, (45, -45, 179.5), (45, -45, 179.97)])
def test_s5_sections_on_the_ellipsoid(B_a, B_b, L):
    check(sections.on_ellipsoid(BESSEL, B_a, B_b, L), Place(B_a, 0), Place(B_b, L))


@pytest.mark.parametrize("B_a, B_b, L", PAIRS)
def test_s5_closed_formula_for_n(B_a, B_b, L):
    found, e2 = sections.on_ellipsoid(BESSEL, B_a, B_b, L), BESSEL.e2
    B_a, B_b, L, z = np.radians([B_a, B_b, L, found.z])
    a_ab, a_ba = np.radians([found.a.spherical + 180, found.b.spherical + 180])
    W_a, W_b = np.sqrt(1 - e2 * np.sin([B_a, B_b]) ** 2)
    D = np.sin(B_b) / W_b - np.sin(B_a) / W_a
    middle = 2 * e2 * D / W_a / np.cos(B_b) * np.sin(z) * np.sin(a_ab) ** 2 * np.cos(a_ba - np.pi)
    root = np.sqrt((np.sin(L) / W_a) ** 2 + middle + (e2 * D * np.sin(a_ab)) ** 2)
    sine = -e2 * D * np.cos(B_a) * np.sin(L) * np.sin(a_ab) / root
    same_angle(abs(found.a.n), abs(np.degrees(np.arcsin(sine))), 1e-6)


@pytest.mark.parametrize(
    "L, n, z, nu",
    table("""60, 0 14 35.362, 104 28 39.044, 0 23 49.459; 90, 0 18 49.068, 120, 0 37 38.136
    120, 0 21 19.397, 138 35 25.360, 1 0 18.705; 150, 0 22 37.093, 158 54 33.908, 2 3 35.641
    160, 0 22 50.256, 165 53 38.241, 3 6 0.823; 170, 0 22 56.660, 172 56 0.332, 6 12 28.829
    179 30, 0 15 36.009, 179 38 47.210, 94 40 54.337
    179 58, 0 1 24.693, 179 58 35.147, 172 58 10.060"""),
)
def test_s5_tables_as_they_should_be(L, n, z, nu):
    a, b, found = Place(45, 0), Place(-45, -L), sections.on_ellipsoid(BESSEL, 45, -45, -L)
    by_vectors = view(a, b)[0][0], between(a.sees(b)[1], UP), view(a, b)[1]
    same_angle(np.array([by_vectors, (found.a.n, found.z, found.nu)]), np.array([n, z, nu]), 0.0006)


def test_s5_the_sound_entries_of_the_printed_tables():
    def at(*longitudes):
        return sections.on_ellipsoid(BESSEL, 45, -45, -np.array(longitudes))

    def angles(*texts):
        return np.array([angle(text) for text in texts])

    n = angles("0 14 35.3", "0 18 49.1", "0 21 19.4", "0 22 50.2", "0 22 56.7")
    same_angle(at(60, 90, 120, 160, 170).a.n, n, 0.1)
    z = angles("104 28 39.1", "120", "158 54 33.8", "165 53 38.1", "172 56 0.4")
    same_angle(at(60, 90, 150, 160, 170).z, z, 0.15)
    same_angle(at(170).nu, "6 12 29", 0.5)


def test_s5_where_the_sections_coincide_or_do_not_exist():
    on_sphere = sections.on_ellipsoid(Ellipsoid(6e6, 0), 10, 50, 30)
    same([on_sphere.nu, on_sphere.a.n, on_sphere.a.depression - on_sphere.z / 2], 0, 1e-12)
    same(sections.on_ellipsoid(BESSEL, [10, 50], [40, 50], [0, 20]).nu, 0, 1e-12)
    assert np.isnan(sections.on_ellipsoid(BESSEL, [0, 50], [0, 50], [180, 0]).nu).all()


@pytest.mark.parametrize("alpha", [20, 45, 130, 250, 300])
@pytest.mark.parametrize("s", [5e3, 100e3])
def test_s6_short_distances_and_dalbys_theorem(alpha, s):
    ends = [oracles.BESSEL.Direct(50, 0, alpha, half) for half in (-s / 2, s / 2)]
    a, b = (Place(end["lat2"], end["lon2"]) for end in ends)
    (n, _, own, other, _), nu = view(a, b)
    exact = [n, (own - other + 180) % 360 - 180, np.copysign(nu, n)]
    found = sections.over_short_distance(BESSEL, 50, alpha, s)
    # Left out are shares of e² (twice in a − a′), and of the distance as an arc.
    same(np.divide(found, exact), 1, 2 * BESSEL.e2 + s / BESSEL.a)
    both = sections.on_ellipsoid(BESSEL, a.B, b.B, b.L - a.L)
    assert abs(both.a.azimuth - both.a.spherical) * 3600 > 100
    same_angle(sections.dalby_residual(both), 0, 0.001)
