import numpy as np
import pytest
from qgis.core import QgsProcessingException

from landesaufnahme.core.choices import SOLDNER_METHODS
from landesaufnahme.core.errors import CrsError
from landesaufnahme.core.systems.catalogue import get_system
from landesaufnahme.core.systems.methods import locate
from landesaufnahme.core.systems.refinement import Refinement
from support.oracles import CELLE, FERRO, dms, metres_apart, soldner_point
from support.running import run, table_of

STUTTGART, CHAPEL = (99_715.04, 32_552.36), (-170_027.71, -74_963.14)


def place(rows, system, method, **more):
    table = table_of(rows, x="double", y="double")
    more.update(SYSTEM=system, METHOD=method, TARGET_CRS="EPSG:4314")
    return run("fromhistorical", INPUT=table, X_FIELD="x", Y_FIELD="y", **more)


def test_bohnenberger_gives_the_books_figures():
    result = place([STUTTGART, CHAPEL], "soldner-wuerttemberg", "bohnenberger")
    found = [[row[name] for name in ("hist_lat", "lon_ferro", "converg")] for row in result.rows()]
    printed = [
        [dms(48, 46, 36.92), dms(26, 50, 27.804), 343.57 / 3600],
        [dms(48, 4, 54.14), dms(26, 25, 33.3), -772.11 / 3600],
    ]
    assert np.abs(np.subtract(found, printed)).max() * 3600 < 0.006
    assert "printed coefficients" in result.info
    assert "more than 10 m" not in result.warnings


@pytest.mark.parametrize("method", SOLDNER_METHODS[1:])
def test_the_geometry_goes_through_the_tie_and_is_off_by_off_exact(method):
    exact, period = (place([CHAPEL], "soldner-wuerttemberg", m) for m in ("exact", method))
    apart = metres_apart(exact.points()[0][::-1], period.points()[0][::-1])
    assert period.rows()[0]["off_exact"] == pytest.approx(apart, abs=0.001)
    assert apart < 2
    assert "off_exact" not in exact.rows()[0]


@pytest.mark.parametrize("method, metres", [("jordan", 1e-4), ("bohnenberger", 0.5)])
def test_any_prussian_origin(method, metres):
    result = place([(-30e3, 25e3), (None, 1.0)], "soldner-27-celle", method)
    (row,), (*exact, convergence) = result.rows(), soldner_point(CELLE, -30e3, 25e3)
    apart = metres_apart(exact, (row["hist_lat"], row["lon_ferro"] - FERRO))
    assert apart < metres
    assert row["off_exact"] == pytest.approx(apart, abs=1e-6)
    assert row["converg"] == pytest.approx(convergence, abs=metres / 1e5)
    assert "empty" in result.rows("REJECTED")[0]["reason"]


def test_the_coefficients_are_printed_only_in_wuerttemberg():
    for system, same in (("soldner-wuerttemberg", False), ("soldner-baden", True)):
        printed, derived = (locate(get_system(system), *STUTTGART, m) for m in SOLDNER_METHODS[2:])
        assert (printed == derived) is same


@pytest.mark.parametrize("system", ["soldner-baden", "soldner-bavaria", "soldner-berlin"])
def test_axes_units_and_refinement_are_kept(system):
    refined = get_system(system, "prussian-rute", refinement=Refinement(12, -7, 20))
    exact, series = (locate(refined, 9000.0, -5000.0, method) for method in SOLDNER_METHODS[:2])
    assert exact[:2] == refined.to_dhdn(9000.0, -5000.0)
    assert np.abs(np.subtract(exact, series)[:5]).max() < 1e-8


def test_printed_coefficients_serve_in_any_unit():
    system = get_system("soldner-wuerttemberg")
    in_metres = get_system("soldner-wuerttemberg", "metre")
    metres = np.multiply(STUTTGART, system.unit.metres)
    expected = locate(system, *STUTTGART, "bohnenberger")
    assert locate(in_metres, *metres, "bohnenberger") == pytest.approx(expected, abs=1e-8)


def test_far_points_draw_a_warning_and_absurd_ones_are_rejected():
    result = place([(3e5, 3e5), (3e6, 9e6), (1e9, 0.0)], "soldner-27-celle", "bohnenberger")
    assert "more than 10 m from the exact result: 1," in result.warnings
    series, nowhere = (row["reason"] for row in result.rows("REJECTED"))
    assert "too far out for this series" in series
    assert "no place on earth" in nowhere


@pytest.mark.parametrize("system", ["double-projection", "gauss-krueger", "geographic-ferro"])
def test_a_period_method_needs_a_soldner_system(system, tmp_path):
    with pytest.raises(QgsProcessingException, match="for Soldner systems"):
        place([(1.0, 1.0)], system, "jordan", OUTPUT=str(tmp_path / "points.gpkg"))
    assert not list(tmp_path.iterdir())


def test_an_unknown_method_is_refused():
    with pytest.raises(CrsError, match="no method"):
        locate(get_system("soldner-baden"), 0, 0, "gauss")
