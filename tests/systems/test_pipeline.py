import csv
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st

from landesaufnahme.core.errors import CrsError
from landesaufnahme.core.systems.datum import DatumShift
from landesaufnahme.core.systems.pipeline import Pipeline
from support.oracles import CELLE, KOENIGSBERG, metres_apart, projected, shifted, soldner_point
from support.shared import ROOT, shared_file

BKG_CRS = {
    "DE_DHDN_Lat-Lon": 4314,
    "ETRS89_Lat-Lon": 4258,
    "ETRS89_UTM32": 25832,
    "ETRS89_UTM33": 25833,
    **{f"DE_DHDN_3GK{zone}": 31464 + zone for zone in range(2, 6)},
}


def said(pipeline):
    return "\n".join(note.text for note in pipeline.notes())


def test_the_official_beta2007_pairs_hold_to_a_millimetre_both_ways():
    with shared_file("data/beta2007-test-points.csv").open() as file:
        pairs = list(csv.DictReader(file))
    assert len(pairs) == 125
    pipelines = {name: Pipeline(f"EPSG:{code}") for name, code in BKG_CRS.items()}
    for pair in pairs:
        for start, end in ("from", "to"), ("to", "from"):
            given_, wanted = (
                (float(pair[f"{side}_east"]), float(pair[f"{side}_north"])) for side in (start, end)
            )
            result = pipelines[pair[end]].from_dhdn(*pipelines[pair[start]].to_dhdn(*given_))
            metres = 111_000 if "Lat" in pair[end] else 1
            assert np.hypot(*np.subtract(result, wanted)) * metres < 1e-3, pair


@pytest.mark.parametrize("target", ["EPSG:2180", "EPSG:4326", "EPSG:25834", "EPSG:3857"])
def test_koenigsberg_keeps_its_shift(target):
    pipeline = Pipeline(target)
    expected = projected(*shifted(*KOENIGSBERG), "EPSG:4258", target)
    tolerance = 1e-9 if pipeline.geographic else 1e-4
    assert pipeline.from_dhdn(*KOENIGSBERG) == pytest.approx(expected, abs=tolerance)
    assert metres_apart(pipeline.to_dhdn(*expected), KOENIGSBERG) < 1e-3
    assert "EPSG:1776 (accuracy: about 3 m" in said(pipeline)
    assert "extrapolation" in said(pipeline)


@pytest.mark.parametrize(
    "choice, code",
    [("auto", 15948), ("beta2007", 15948), ("epsg-1776", 1776), ("epsg-15869", 15869)],
)
def test_each_choice_is_the_registry_operation(choice, code):
    assert metres_apart(DatumShift(choice).to_etrs89(52.5, 13.4), shifted(52.5, 13.4, code)) < 1e-4


@given(st.floats(46, 57), st.floats(5, 24))
def test_round_trip_does_not_drift(latitude, longitude):
    shift = DatumShift()
    back = shift.to_dhdn(*shift.to_etrs89(latitude, longitude))
    # Just outside the grid, two DHDN points up to 4 m apart share one ETRS89 position.
    edge = min(
        abs(latitude - 47), abs(latitude - 55.3), abs(longitude - 5.5), abs(longitude - 47 / 3)
    )
    assert metres_apart(back, (latitude, longitude)) < (1e-5 if edge > 1e-4 else 6)


@pytest.mark.parametrize("place", [(52, 15 + 40 / 60), (55.3, 9), (47, 10), (50, 5.5)])
def test_the_grids_own_edge_belongs_to_it(place):
    shift = DatumShift()
    assert metres_apart(shift.to_dhdn(*shift.to_etrs89(*place)), place) < 1e-5
    assert shift.method_at(*place).name == "BeTA2007"


def test_beta2007_alone_does_not_reach_the_east():
    pipeline = Pipeline("EPSG:4326", "beta2007")
    assert np.isnan(pipeline.from_dhdn(*KOENIGSBERG)).all()
    assert np.isnan(pipeline.to_dhdn(20.5, 54.7)).all()
    assert "does not reach" in pipeline.why_not(20.5, 54.7)


def test_without_the_grid_auto_falls_back_and_says_so(tmp_path):
    (tmp_path / "proj.db").symlink_to(Path(pyproj.datadir.get_data_dir()) / "proj.db")
    (tmp_path / "landesaufnahme").symlink_to(ROOT)
    script = """
from osgeo import osr
osr.SetPROJSearchPaths(["."])
from landesaufnahme.core.systems.pipeline import Pipeline
pipeline = Pipeline("EPSG:4258")
print(*pipeline.from_dhdn(52.5, 13.4))
print([note.text for note in pipeline.notes() if note.warning])
Pipeline("EPSG:4258", "beta2007")
"""
    environment = {**os.environ, "PROJ_NETWORK": "OFF", "PYTHONIOENCODING": "utf-8"}
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        text=True,
    )
    position, warnings = done.stdout.splitlines()
    assert metres_apart(list(map(float, position.split()))[::-1], shifted(52.5, 13.4)) < 1e-4
    assert "not installed, so the shift falls back to EPSG:1776" in warnings
    assert "BeTA2007 grid (de_adv_BETA2007.tif) is not installed" in done.stderr


@pytest.mark.parametrize(
    "crs, expected",
    [
        ("EPSG:4314", (20.5, 54.7)),
        ("+proj=longlat +datum=potsdam +pm=ferro", (20.5 + 17 + 2 / 3, 54.7)),
        ("EPSG:31469", projected(*KOENIGSBERG, "EPSG:4314", "EPSG:31469")),
    ],
)
def test_a_crs_on_dhdn_gets_no_shift_but_a_warning_in_the_east(crs, expected):
    pipeline = Pipeline(crs)
    assert pipeline.from_dhdn(*KOENIGSBERG) == pytest.approx(expected, abs=1e-7)
    assert "No datum shift" in said(pipeline)
    assert "260 m off" in said(pipeline)


def test_a_soldner_crs_is_inverted_on_its_axis_where_older_proj_fails():
    crs = "+proj=cass +datum=potsdam +lat_0={!r} +lon_0={!r}".format(*CELLE)
    assert metres_apart(Pipeline(crs).to_dhdn(30e3, 0), soldner_point(CELLE, 0, 30e3)) < 1e-5


def test_a_third_datum_is_reached_through_etrs89():
    expected = projected(*shifted(*KOENIGSBERG), "EPSG:4258", "EPSG:4179")
    assert Pipeline("EPSG:4179").from_dhdn(*KOENIGSBERG) == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize(
    "crs, warning",
    [
        ("+proj=longlat +ellps=bessel", "taken as DHDN"),
        ("+proj=longlat +ellps=krass", "knows no shift"),
    ],
)
def test_a_crs_without_a_datum_draws_a_warning(crs, warning):
    assert any(warning in note.text and note.warning for note in Pipeline(crs).notes())


def test_one_bad_point_spoils_no_other():
    latitude, _ = Pipeline("EPSG:25833").to_dhdn(
        np.array([4e5, 1e30, np.nan]), np.array([58e5] * 3)
    )
    assert np.isfinite(latitude).tolist() == [True, False, False]


@pytest.mark.parametrize("crs", ["", "nonsense", "EPSG:1", "EPSG:4978"])
def test_what_is_no_map_crs_is_refused(crs):
    with pytest.raises(CrsError, match="not a geographic or projected CRS"):
        Pipeline(crs)


def test_a_soldner_crs_with_turned_axes():
    crs = "+proj=cass +datum=potsdam +axis=wsu +lat_0={!r} +lon_0={!r}".format(*CELLE)
    assert metres_apart(Pipeline(crs).to_dhdn(1e4, 2e4), soldner_point(CELLE, -2e4, -1e4)) < 1e-4
