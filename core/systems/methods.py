"""From a system's coordinates to a place: exactly, or by a formula of the period."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..choices import EXACT, SOLDNER_METHODS
from ..errors import CrsError
from ..geodesy import soldner_series
from ..geodesy.arrays import Floats
from ..geodesy.ellipsoid import FERRO
from ..geodesy.vertical_sections import chord
from ..translation import tr
from .datum import Note
from .projected import DoubleProjectionSystem, SoldnerSystem
from .system import System

# Bohnenberger's polynomials stay within some metres of the exact result in his own country.
FAR_OFF = 10.0  # metres


class Located(NamedTuple):
    latitude: Floats  # on DHDN
    longitude: Floats  # on DHDN, from Greenwich
    survey_latitude: Floats
    survey_longitude: Floats  # from Ferro
    convergence: Floats
    off_exact: Floats  # metres


def check_method(system: System, method: str) -> None:
    """Raise unless `method` can compute `system`."""
    if method not in SOLDNER_METHODS:
        raise CrsError(
            tr("There is no method “{method}”; choose one of {methods}.").format(
                method=method, methods=", ".join(SOLDNER_METHODS)
            )
        )
    if method != EXACT and not isinstance(system, SoldnerSystem):
        raise CrsError(
            tr(
                "The method “{method}” is for Soldner systems, and {system} is none; "
                "set METHOD to “exact”."
            ).format(method=method, system=system.title)
        )


def method_notes(system: System, method: str) -> list[Note]:
    """Which formula a method of the period stands for in this system."""
    if method == EXACT:
        return []
    if method == "jordan":
        return [Note(tr("Method: the series of Jordan §78."))]
    if _as_printed(system, method):
        return [Note(tr("Method: Bohnenberger's polynomials, with the printed coefficients."))]
    return [Note(tr("Method: Bohnenberger's polynomials, derived for this system's origin."))]


def locate(system: System, x: Floats, y: Floats, method: str = EXACT) -> Located:
    """NaN where the coordinates are no place, or where a series leads to none."""
    check_method(system, method)
    if isinstance(system, SoldnerSystem):
        return _exact_soldner(system, x, y) if method == EXACT else _by_series(system, x, y, method)
    latitude, longitude = system.to_dhdn(x, y)
    if isinstance(system, DoubleProjectionSystem):
        convergence = system.projection.distortion(latitude, longitude).convergence
    else:
        convergence = system.distortion(x, y).convergence
    exact = np.zeros(np.shape(latitude))
    return Located(latitude, longitude, latitude, longitude + FERRO, convergence, exact)


def _exact_soldner(system: SoldnerSystem, x: Floats, y: Floats) -> Located:
    latitude, longitude = own = system.survey.inverse(*system.to_metres(x, y))
    on_dhdn = system.to_dhdn(x, y) if system.own_origin or system.refinement else own
    convergence = system.survey.distortion(latitude, longitude).convergence
    exact = np.zeros(np.shape(latitude))
    return Located(on_dhdn[0], on_dhdn[1], latitude, longitude + FERRO, convergence, exact)


def _by_series(system: SoldnerSystem, x: Floats, y: Floats, method: str) -> Located:
    survey = system.survey
    north, east = system.to_metres(x, y)
    exact_latitude, exact_longitude = survey.inverse(north, east)
    east = np.where(np.isfinite(exact_latitude + exact_longitude), east, np.nan)
    with np.errstate(all="ignore"):
        if method == "jordan":
            found = soldner_series.jordan(survey, north, east)
        else:
            printed = soldner_series.PRINTED if _as_printed(system, method) else None
            found = soldner_series.bohnenberger(survey, north, east, printed)
        off = chord(
            survey.ellipsoid, exact_latitude, found.latitude, found.longitude - exact_longitude
        )
    # The tie to DHDN is defined for the plane, so the series' result goes back there exactly.
    plane = system.from_metres(*survey.forward(found.latitude, found.longitude))
    return Located(
        *system.to_dhdn(*plane), found.latitude, found.longitude + FERRO, found.convergence, off
    )


def _as_printed(system: System, method: str) -> bool:
    return method == "bohnenberger" and system.id == "soldner-wuerttemberg"
