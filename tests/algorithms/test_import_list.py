import csv

import pytest
from pyproj import Transformer
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.running import Log, rows_of, run
from support.shared import ROOT

DATA = ROOT / "tests" / "data"
CELLE = {"SYSTEM": "soldner-27-celle", "TARGET_CRS": "EPSG:4314"}


@pytest.fixture
def import_list(tmp_path):
    def import_list(text, encoding="utf-8", **parameters):
        (tmp_path / "list.csv").write_bytes(text.encode(encoding))
        return run("importlist", INPUT=str(tmp_path / "list.csv"), **{**CELLE, **parameters})

    return import_list


@pytest.mark.parametrize(
    ("name", "log", "rejected"),
    [
        ("celle-clean.csv", "UTF-8 text, separated by commas", []),
        ("celle-excel.csv", "Windows-1252 text, separated by semicolons", []),
        ("celle-transcribed.txt", "UTF-16 text, separated by tabs", [6]),
    ],
)
def test_the_celle_lists_agree(name, log, rejected):
    result = run("importlist", INPUT=str(DATA / name), **CELLE)
    expected = list(csv.DictReader((DATA / "celle-expected.csv").read_text("utf-8").splitlines()))
    assert len(result.rows()) == len(expected)
    for row, point, wanted in zip(result.rows(), result.points(), expected):
        assert next(iter(row.values())) == wanted["name"]
        assert (row["hist_x"], row["hist_y"]) == (float(wanted["x"]), float(wanted["y"]))
        place = float(wanted["dhdn_longitude"]), float(wanted["dhdn_latitude"])
        assert point == pytest.approx(place, abs=1e-9)
    assert [row["line"] for row in result.rows("REJECTED")] == rejected
    assert log in result.info
    assert bool(result.warnings) == bool(rejected)


def test_a_rejected_row_keeps_its_cells_and_has_a_reason():
    result = run("importlist", INPUT=str(DATA / "celle-transcribed.txt"), **CELLE)
    (row,) = result.rows("REJECTED")
    assert (row["Punkt"], row["y"], row["x"]) == ("Stein 4", "unleserlich", "+ 77,10")
    assert "unleserlich" in row["reason"]
    assert "Line 6" in result.warnings


def test_the_log_names_header_columns_and_decimal_mark():
    info = run("importlist", INPUT=str(DATA / "celle-excel.csv"), **CELLE).info
    for text in ("in line 3", "x is read from column 3, “Abszisse x”", "decimal mark is “,”"):
        assert text in info


@pytest.mark.parametrize("extension", ["xlsx", "ods"])
def test_workbooks(extension):
    path = str(DATA / f"worksheets.{extension}")
    result = run("importlist", INPUT=path, **CELLE)
    assert [row["Punkt"] for row in result.rows()] == ["007", "008", "Stein  17"]
    assert result.points()[2] == pytest.approx((10.5249754061, 52.6249134463), abs=1e-9)
    angles = {**CELLE, "SYSTEM": "geographic-ferro", "WORKSHEET": "Winkel"}
    (point,) = run("importlist", INPUT=path, **angles).points()
    assert point == pytest.approx((30.505 - (17 + 40 / 60), 52.40025), abs=1e-10)


def test_gauss_krueger(import_list):
    text = "Nr;Rechtswert;Hochwert\n007;45 84 123,45;58 12 345,67\n008;123,4;5,6"
    result = import_list(text, SYSTEM="gauss-krueger")
    place = Transformer.from_crs(31468, 4314, always_xy=True).transform(4584123.45, 5812345.67)
    assert result.points() == [pytest.approx(place, abs=1e-9)]
    assert [(row["Nr"], row["line"]) for row in result.rows("REJECTED")] == [("008", 3)]


def test_every_setting_reaches_the_reader(import_list):
    result = import_list(
        "Białystok|12.345|13.456",
        "cp1250",
        ENCODING="windows-1250",
        SEPARATOR="bar",
        DECIMAL="comma",
        X_FIELD=3,
        Y_FIELD="2",
    )
    (row,) = result.rows()
    assert (row["field_1"], row["hist_x"], row["hist_y"]) == ("Białystok", 13456, 12345)


@pytest.mark.parametrize(
    ("text", "setting"),
    [("x;y\n12.345;13.456", "DECIMAL"), ("A;1;2", "X_FIELD"), ("x [Ruten];y [Ruten]\n1;2", "UNIT")],
)
def test_an_unclear_list_stops_with_the_setting(import_list, text, setting):
    with pytest.raises(QgsProcessingException, match=setting):
        import_list(text)


def test_a_missing_file(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"gone\.csv"):
        run("importlist", INPUT=str(tmp_path / "gone.csv"))


def test_a_header_in_ruten_agrees_with_that_unit(import_list):
    ruten = import_list("x [Ruten];y [Ruten]\n0;10000", UNIT="baden-rute")
    assert ruten.points() == [pytest.approx((10.5249754061, 52.6249134463), abs=1e-9)]


def test_awkward_headers_and_cells_survive_a_geopackage(import_list, tmp_path):
    text = "fid;x;y;Art;art;;hist_x;geom;<b>a&b='c'</b>\n007;1;2;a;b;c;d;;=1+1"
    path = str(tmp_path / "points.gpkg")
    import_list(text, X_FIELD="x", OUTPUT=path)
    for row in (*rows_of(QgsVectorLayer(path)), *import_list(text, X_FIELD="x").rows()):
        names = ["fid_1", "Art", "art_5", "field_6", "hist_x", "geom_8", "<b>a&b='c'</b>"]
        assert [row[name] for name in names] == ["007", "a", "b", "c", "d", None, "=1+1"]
        assert row["hist_x_2"] == 1


def test_a_header_alone_gives_an_empty_layer_and_a_warning(import_list):
    result = import_list("Punkt;x;y\n")
    assert result.rows() == []
    assert "no rows" in result.warnings


def test_cancelling(import_list):
    class Cancelling(Log):
        def pushInfo(self, text):
            self.cancel()

    assert "Cancelled" in import_list("x;y\n1;2", log=Cancelling()).warnings
