import csv

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.oracles import CELLE, KOENIGSBERG, dms, metres_apart, projected, shifted, soldner_point
from support.running import layer_of, rows_of, run, table_of
from support.shared import ROOT

TELTOW_SW = (dms(13, 10), 52.4)


def from_historical(rows, kind="double", **settings):
    table = table_of(rows, x=kind, y=kind)
    settings = {"SYSTEM": "soldner-27-celle", "TARGET_CRS": "EPSG:4314", **settings}
    return run("fromhistorical", INPUT=table, X_FIELD="x", Y_FIELD="y", **settings)


def test_the_teltow_corner_in_the_double_projection():
    [row] = run("tohistorical", INPUT=layer_of([TELTOW_SW])).rows()
    assert (row["hist_x"], row["hist_y"]) == pytest.approx((-33444.703, -11342.643), abs=5e-4)
    assert row["converg"] * 3600 == pytest.approx(-475.374, abs=5e-4)
    assert row["scale_x"] == row["scale_y"] == pytest.approx(1.0000016, abs=5e-8)


def test_a_polish_layer_is_shifted_and_the_log_says_how():
    point = projected(*shifted(*KOENIGSBERG), "EPSG:4258", "EPSG:2180")
    result = run("tohistorical", INPUT=layer_of([point], "EPSG:2180"), SYSTEM="geographic-ferro")
    [row] = result.rows()
    assert (row["hist_x"], row["hist_y"]) == pytest.approx((54.7, dms(38, 10)), abs=1e-8)
    assert "EPSG:1776 (accuracy: about 3 m" in result.info


def test_bad_points_keep_their_rows_and_the_log_names_each_cause():
    points = [None, "Point EMPTY", (13, 95), TELTOW_SW]
    result = run("tohistorical", INPUT=layer_of(points, "EPSG:4326"))
    assert [row["hist_x"] is None for row in result.rows()] == [True, True, True, False]
    for cause in ("not converted: 3", "null", "empty, or NaN", "latitude 95°"):
        assert cause in result.warnings


def test_a_multipoint_is_converted_only_if_it_is_one_point():
    layer = layer_of(["MultiPoint((13 52))", "MultiPoint((13 52),(14 52))"], kind="MultiPoint")
    result = run("tohistorical", INPUT=layer)
    assert [row["hist_x"] is None for row in result.rows()] == [False, True]
    assert "several points" in result.warnings


@pytest.mark.parametrize("algorithm", ["tohistorical", "reproject", "addsheet"])
def test_no_crs_is_an_error_and_no_feature_a_warning(algorithm):
    with pytest.raises(QgsProcessingException, match="has no CRS"):
        run(algorithm, INPUT=layer_of([TELTOW_SW], crs=None))
    assert "empty" in run(algorithm, INPUT=layer_of([])).warnings


def test_an_input_field_is_never_overwritten():
    first = run("tohistorical", INPUT=layer_of([TELTOW_SW]))
    second = run("tohistorical", INPUT=first["OUTPUT"], SYSTEM="geographic-greenwich")
    [row] = second.rows()
    assert (row["hist_x"], row["hist_x_2"]) == (first.rows()[0]["hist_x"], 52.4)
    assert "hist_x_2" in second.warnings


@pytest.mark.parametrize("origin", ["{1},{0}", "{1},{0} [EPSG:4314]"])
def test_a_custom_origin(origin):
    result = from_historical([(1e4, 2e4)], SYSTEM="soldner-custom", ORIGIN=origin.format(*CELLE))
    assert metres_apart(result.points()[0][::-1], soldner_point(CELLE, 1e4, 2e4)) < 1e-5


def test_a_custom_double_projection_is_centred_on_its_origin():
    origin = "{1},{0} [EPSG:4258]".format(*shifted(50, 19))
    layer = layer_of([(19, 50), (20, 51)])
    rows = run("tohistorical", INPUT=layer, SYSTEM="double-projection-custom", ORIGIN=origin).rows()
    expected = projected(
        51, 20, "+proj=longlat +ellps=bessel", "+proj=gstmerc +ellps=bessel +lat_0=50 +lon_0=19"
    )
    assert (rows[0]["hist_y"], rows[0]["hist_x"]) == pytest.approx((0, 0), abs=1e-4)
    assert (rows[1]["hist_y"], rows[1]["hist_x"]) == pytest.approx(expected, abs=1e-4)


def test_the_celle_list():
    with (ROOT / "tests/data/celle-expected.csv").open(encoding="utf-8") as file:
        expected = list(csv.DictReader(file))
    result = from_historical([(row["x"], row["y"]) for row in expected], "string")
    for point, row, wanted in zip(result.points(), result.rows(), expected):
        place = float(wanted["dhdn_longitude"]), float(wanted["dhdn_latitude"])
        assert point == pytest.approx(place, abs=1e-10)
        assert (row["lon_ferro"] - dms(17, 40), row["hist_lat"]) == pytest.approx(place, abs=1e-10)
    assert len(result.rows()) == 4


def test_text_fields_are_read_as_lists_are():
    result = from_historical([("+ 12 345,67", "×961 422,62"), ("12.345", "−1.200,25")], "string")
    wanted = [soldner_point(CELLE, 12345.67, -38577.38), soldner_point(CELLE, 12345, -1200.25)]
    assert metres_apart(np.transpose(result.points())[::-1], np.transpose(wanted)) < 1e-5


def test_angles_in_text_fields():
    result = from_historical([("52°24'", "30 50 00")], "string", SYSTEM="geographic-ferro")
    assert result.points() == [pytest.approx(TELTOW_SW, abs=1e-12)]


def test_an_ambiguous_column_needs_the_decimal_mark():
    with pytest.raises(QgsProcessingException, match="DECIMAL"):
        from_historical([("12.345", "1.200")], "string")
    [point] = from_historical([("12.345", "1.200")], "string", DECIMAL="comma").points()
    assert metres_apart(point[::-1], soldner_point(CELLE, 12345, 1200)) < 1e-5


def test_rows_that_cannot_be_placed_are_rejected_with_their_reasons():
    rows = [(52, 13), (None, 13), (float("nan"), 13), (95, 13), KOENIGSBERG]
    result = from_historical(
        rows, SYSTEM="geographic-greenwich", TARGET_CRS="EPSG:4326", DATUM_SHIFT="beta2007"
    )
    assert len(result.rows()) == 1
    reasons = [row["reason"] for row in result.rows("REJECTED")]
    assert len(reasons) == 4
    for reason, cause in zip(reasons, ["empty", "x: ", "95", "BeTA2007"]):
        assert cause in reason
    assert "Rows rejected: 4" in result.warnings


@pytest.mark.parametrize(
    "system, row, cause",
    [
        ("geographic-greenwich", (13.2, 52.4), "swapped"),
        ("geographic-greenwich", (52.4, 30.8), "from Ferro, not Greenwich"),
        ("geographic-ferro", (52.4, 13.2), "from Greenwich, not Ferro"),
        ("gauss-krueger", (4595060, 5819301), "swapped"),
        ("soldner-27-celle", (400e3, 500e3), "wrong origin"),
        ("soldner-baden", (-150e3, 10e3), "signs may be turned"),
    ],
)
def test_a_point_far_from_its_region_names_the_likely_cause(system, row, cause):
    assert cause in from_historical([row], SYSTEM=system).warnings


def test_a_place_far_from_the_origin_names_the_nearest():
    result = run("tohistorical", INPUT=layer_of([(13.4, 52.5)]), SYSTEM="soldner-38-coeln")
    assert "the nearest is soldner-18-mueggelberg" in result.warnings


@pytest.mark.parametrize("system", ["soldner-wuerttemberg", "soldner-bavaria", "soldner-baden"])
def test_a_southern_tie_is_always_declared(system):
    assert "tied to DHDN" in from_historical([(0, 0)], SYSTEM=system).warnings
    assert "tied to DHDN" in run("tohistorical", INPUT=layer_of([(9, 49)]), SYSTEM=system).warnings


def test_a_missing_field_is_named():
    with pytest.raises(QgsProcessingException, match="no field “Hochwert”"):
        run("fromhistorical", INPUT=table_of([], x="double"), X_FIELD="Hochwert", Y_FIELD="x")


def test_metres_are_not_read_as_feet():
    result = from_historical([("28560,6 m", "9323,7 m")], "string", SYSTEM="soldner-wuerttemberg")
    assert "is in metres" in result.rows("REJECTED")[0]["reason"]


def test_a_field_named_for_another_unit_draws_a_warning():
    table = table_of([(1, 2)], x_km="double", y_km="double")
    assert (
        "another unit"
        in run("fromhistorical", INPUT=table, X_FIELD="x_km", Y_FIELD="y_km").warnings
    )


@pytest.mark.parametrize("kind, values", [("string", ["a", "b"]), ("integer", [7, 7])])
def test_fields_that_a_geopackage_claims_are_carried_along(tmp_path, kind, values):
    table = table_of(
        [(v, "g", 1, 2) for v in values], fid=kind, geom="string", x="double", y="double"
    )
    path = str(tmp_path / "points.gpkg")
    run("fromhistorical", INPUT=table, X_FIELD="x", Y_FIELD="y", OUTPUT=path)
    rows = rows_of(QgsVectorLayer(path))
    assert [(row["fid_in"], row["geom_in"]) for row in rows] == [(v, "g") for v in values]
