import numpy as np
import pyproj
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProject,
    QgsVectorLayer,
)

from landesaufnahme.core.wkb import Vertices
from support.oracles import CELLE, GSTMERC, metres_apart, shifted, soldner_point
from support.running import layer_of, run

RING = "(13 52,14 52,14 53,13 52)"
SHAPES = [
    "Point (13 52)",
    "PointZM (13 52 7 8)",
    "MultiPointM ((13 52 1),(14 53 2))",
    "LineStringZ (13 52 1,14 53 2)",
    "MultiLineString ((13 52,14 53),(12 51,11 50,10 52))",
    f"Polygon ({RING},(13.7 52.1,13.9 52.1,13.9 52.3,13.7 52.1))",
    "Polygon ((13 52,14 53,14 52,13 53,13 52))",
    "MultiPolygonZM (((13 52 1 2,14 52 3 4,14 53 5 6,13 52 1 2)),"
    "((10 50 1 2,11 50 3 4,11 51 5 6,10 50 1 2)))",
    "CircularString (13 52,13.5 52.5,14 52)",
    "CompoundCurve (CircularString (13 52,13.5 52.5,14 52),(14 52,15 52))",
    "MultiSurface (CurvePolygon ("
    "CompoundCurve (CircularString (13 52,13.5 52.5,14 52),(14 52,13 52))))",
    f"GeometryCollection (Point (13 52),Polygon ({RING}),"
    "GeometryCollection (LineString (13 52,14 53)))",
]


def vertices(geometry):
    return np.array([(v.x(), v.y(), v.z(), v.m()) for v in geometry.vertices()])


@pytest.mark.parametrize("shape", SHAPES)
def test_every_geometry_type_keeps_its_shape_z_and_m(shape):
    before = QgsGeometry.fromWkt(shape)
    result = run("reproject", INPUT=layer_of([shape], kind=shape.split()[0]))
    [after], expected = result.geometries(), vertices(before)
    expected[:, 0], expected[:, 1] = pyproj.Proj(GSTMERC)(*expected[:, :2].T.tolist())
    assert after.wkbType() == before.wkbType()
    np.testing.assert_allclose(vertices(after), expected, rtol=0, atol=1e-5)
    assert result.rows() == [{"id": 0}]


def test_a_mixed_batch_is_read_as_qgis_reads_it():
    shapes = [*SHAPES, "", "LineString EMPTY", "Polygon EMPTY", "LineString25D (1 2 3,4 5 6)"]
    geometries = [QgsGeometry.fromWkt(shape) for shape in shapes]
    found = Vertices([geometry.asWkb().data() for geometry in geometries])
    for index, geometry in enumerate(geometries):
        mine = found.owner == index
        assert set(zip(found.east[mine], found.north[mine])) == {
            (vertex.x(), vertex.y()) for vertex in geometry.vertices()
        }


def test_from_a_historical_system_the_layer_needs_no_crs():
    result = run(
        "reproject",
        INPUT=layer_of([(30e3, 0)], crs=None),
        SYSTEM="soldner-27-celle",
        DIRECTION="from-historical",
    )
    expected = shifted(*soldner_point(CELLE, 0, 30e3)[:2], 15948)
    assert metres_apart(result.points()[0][::-1], expected) < 1e-4
    assert result["OUTPUT"].crs().authid() == "EPSG:4326"
    assert not result.warnings


def test_a_layer_that_claims_another_crs_draws_a_warning():
    result = run("reproject", INPUT=layer_of([(13, 52)], "EPSG:4326"), DIRECTION="from-historical")
    assert "says that it is in WGS 84" in result.warnings


@pytest.mark.parametrize(
    "system", ["double-projection", "soldner-baden", "gauss-krueger", "geographic-ferro"]
)
def test_seeded_round_trip(system):
    points = np.random.default_rng(7).uniform((8, 48), (9.5, 49.5), (300, 2))
    there = run("reproject", INPUT=layer_of(points.tolist(), "EPSG:4326"), SYSTEM=system)
    back = run("reproject", INPUT=there["OUTPUT"], SYSTEM=system, DIRECTION="from-historical")
    assert metres_apart(np.transpose(back.points())[::-1], points.T[::-1]) < 1e-5
    assert "says that it is in" not in back.warnings


def test_a_feature_that_cannot_move_keeps_its_row():
    lines = [None, "LineString (13 52,13 95)", "LineString EMPTY", "LineString (13 52,13 53)"]
    result = run("reproject", INPUT=layer_of(lines, "EPSG:4326", "LineString"))
    assert [geometry.isEmpty() for geometry in result.geometries()] == [True, True, True, False]
    for cause in ("not moved: 3", "null", "latitude 95°", "empty"):
        assert cause in result.warnings


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize(
    "system, unit",
    [
        ("double-projection", "system"),
        ("soldner-27-celle", "system"),
        ("soldner-27-celle", "prussian-rute"),
        ("soldner-berlin", "system"),
        ("soldner-wuerttemberg", "system"),
        ("soldner-baden", "system"),
        ("gauss-krueger", "system"),
        ("geographic-ferro", "system"),
    ],
)
def test_a_saved_layer_lands_in_the_same_place(tmp_path, suffix, system, unit):
    path, place = str(tmp_path / f"saved.{suffix}"), (9.5, 50.5)
    run("reproject", INPUT=layer_of([place], "EPSG:4326"), SYSTEM=system, UNIT=unit, OUTPUT=path)
    saved, wgs84 = QgsVectorLayer(path), QgsCoordinateReferenceSystem("EPSG:4326")
    by_qgis = QgsCoordinateTransform(saved.crs(), wgs84, QgsProject.instance())
    point = by_qgis.transform(next(saved.getFeatures()).geometry().asPoint())
    # QGIS projects with PROJ's cass, which is 1 cm off at the ordinate that Berlin has here.
    assert metres_apart((point.y(), point.x()), place[::-1]) < 0.02
    [row] = run("tohistorical", INPUT=saved, SYSTEM="geographic-greenwich").rows()
    assert metres_apart(shifted(row["hist_x"], row["hist_y"], 15948), place[::-1]) < 1e-4


def test_a_historical_layer_in_the_east_draws_a_warning():
    assert "260 m off" in run("reproject", INPUT=layer_of([(20.5, 54.7)], "EPSG:4326")).warnings


def test_a_layer_too_wide_for_one_gauss_krueger_zone_draws_a_warning():
    wide = run("reproject", INPUT=layer_of([(6, 50), (23, 54)]), SYSTEM="gauss-krueger")
    assert wide["OUTPUT"].crs().authid() == "EPSG:31469"
    assert "another zone's digit" in wide.warnings


def test_geojson_cannot_hold_a_historical_crs(tmp_path):
    result = run("reproject", INPUT=layer_of([(13, 52)]), OUTPUT=str(tmp_path / "a.geojson"))
    assert "may lose the CRS" in result.warnings
