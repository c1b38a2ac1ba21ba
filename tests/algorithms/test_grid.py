import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.oracles import CELLE, dms, metres_apart, projected, soldner_point
from support.running import run

BERLIN = {"SYSTEM": "soldner-berlin", "EXTENT": "20000,23000,10000,12000 [EPSG:3068]"}


@pytest.mark.parametrize("kind, count", [("lines", 7), ("points", 12), ("cells", 6)])
def test_an_extent_on_the_grid_gives_just_its_own_lines(kind, count):
    result = run("grid", **BERLIN, SPACING=1000, TYPE=kind, TARGET_CRS="EPSG:3068")
    layer = result["OUTPUT"]
    assert layer.featureCount() == count
    box = layer.extent()
    assert (box.xMinimum(), box.yMaximum()) == pytest.approx((20000, 12000), abs=1e-5)
    assert layer.labelsEnabled()
    assert all(geometry.isGeosValid() for geometry in result.geometries())


def test_crossings_lie_where_the_oracle_puts_them_with_their_distortion():
    result = run(
        "grid",
        SYSTEM="soldner-27-celle",
        EXTENT="9.5,10.6,52.5,52.7 [EPSG:4326]",
        SPACING=10_000,
        TYPE="points",
        TARGET_CRS="EPSG:4314",
    )
    assert (0, 30e3) in [(row["hist_x"], row["hist_y"]) for row in result.rows()]
    for row, point in zip(result.rows(), result.points()):
        *place, convergence = soldner_point(CELLE, row["hist_x"], row["hist_y"])
        assert metres_apart(point[::-1], place) < 1e-5
        assert row["converg"] == pytest.approx(convergence, abs=1e-9)
        assert row["scale_x"] == pytest.approx(1 + row["hist_y"] ** 2 / (2 * 6.383e6**2), abs=1e-8)


def test_lines_keep_their_course_between_vertices():
    extent = "12,15,52,53 [EPSG:4314]"
    result = run(
        "grid", SYSTEM="soldner-berlin", EXTENT=extent, SPACING=5e4, TARGET_CRS="EPSG:4314"
    )
    for row, line in zip(result.rows(), result.geometries()):
        points = np.array([tuple(point) for point in line.asPolyline()])
        middles = (points[1:] + points[:-1]) / 2
        east, north = projected(middles[:, 1], middles[:, 0], "EPSG:4314", "EPSG:3068")
        off = north - row["hist_x"] if row["axis"] == "x" else east - row["hist_y"]
        assert np.abs(off).max() < 0.1


def test_the_ferro_graticule_falls_on_whole_minutes():
    extent = f"{dms(13, 10)},{dms(13, 30)},52.5,{dms(52, 40)} [EPSG:4314]"
    result = run("grid", SYSTEM="geographic-ferro", EXTENT=extent, SPACING=0.16667)
    assert [row["label"] for row in result.rows()] == [
        "52°30′",
        "52°40′",
        "30°50′ Ferro",
        "31°00′ Ferro",
        "31°10′ Ferro",
    ]


def test_gauss_krueger_keeps_one_zone_across_a_zone_edge():
    result = run(
        "grid", SYSTEM="gauss-krueger", EXTENT="13,13.7,52.4,52.6 [EPSG:4326]", TYPE="points"
    )
    assert {row["hist_y"] // 1e6 for row in result.rows()} == {4}
    assert "zone 4" in result.info


@pytest.mark.parametrize(
    "settings, cause",
    [
        ({"SPACING": 0}, "spacing must be greater than zero"),
        ({"SPACING": -5}, "spacing must be greater than zero"),
        ({"SPACING": 1, "TYPE": "cells"}, "6 000 000 features"),
        ({"SPACING": 1e8}, "beyond a pole"),
        ({"EXTENT": "-100,-90,30,40 [EPSG:4326]"}, "far outside"),
        ({"EXTENT": "13,14,94,95 [EPSG:4326]"}, "latitude 94°"),
    ],
)
def test_a_bad_request_names_its_cause(settings, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("grid", **{**BERLIN, **settings})
