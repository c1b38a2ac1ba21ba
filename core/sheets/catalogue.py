"""The named series."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

from ..choices import DEFAULT_SERIES
from ..errors import SheetError
from ..systems.catalogue import get_system, require_soldner
from ..systems.refinement import Refinement
from ..systems.units import UNITS
from ..translation import tr, translatable
from .lattice import GraticuleLattice, SoldnerLattice
from .numbering import (
    DegreeCell,
    Flurkarte,
    KarteDesDeutschenReiches,
    Messtischblatt,
    Uebersichtskarte,
)
from .series import Series


@cache
def named_series() -> dict[str, Series]:
    """Every series by its id."""
    messtischblatt = Messtischblatt(
        DEFAULT_SERIES,
        "Messtischblatt",
        25_000,
        GraticuleLattice(north=56 * 60, west=5 * 60 + 40, height=6, width=10),
        rows=range(1, 88),
        columns=range(110),
    )
    kdr = KarteDesDeutschenReiches(
        "kdr-100",
        "Karte des Deutschen Reiches",
        100_000,
        GraticuleLattice(north=56 * 60, west=5 * 60 + 50, height=15, width=30),
        rows=range(35),
        columns=range(35),
    )
    series = [
        messtischblatt,
        kdr,
        Uebersichtskarte(
            "uebersichtskarte-300",
            translatable("Übersichtskarte 1:300 000"),
            300_000,
            GraticuleLattice(north=60 * 60, west=20, height=60, width=120),
            rows=range(16),
            columns=range(19),
            covering=(messtischblatt, kdr),
            names=(("N53", "Berlin"), ("R55", "Königsberg")),
        ),
        DegreeCell(
            "degree-cell",
            translatable("Degree cell"),
            None,
            GraticuleLattice(north=60 * 60, west=-(17 * 60 + 40), height=60, width=60),
            rows=range(16),
            columns=range(18, 56),
            covering=(messtischblatt, kdr),
        ),
        Flurkarte(
            "flurkarte-wuerttemberg",
            "Flurkarte Württemberg",
            2500,
            _squares("soldner-wuerttemberg", 4000, "wuerttemberg-foot"),
            rows=range(-106, 98),
            columns=range(-57, 96),
        ),
        Flurkarte(
            "flurkarte-bavaria",
            translatable("Flurkarte Bavaria"),
            5000,
            _squares("soldner-bavaria", 8000, "bavarian-foot"),
            rows=range(-118, 43),
            columns=range(-82, 74),
        ),
    ]
    return {one.id: one for one in series}


def get_series(series_id: str = DEFAULT_SERIES, refinement: Refinement | None = None) -> Series:
    """A series by its id; `refinement` moves a Flurkarte series with its Soldner system."""
    if series_id not in named_series():
        raise SheetError(
            tr("There is no series “{series}”; choose one of {choices}.").format(
                series=series_id, choices=", ".join(named_series())
            )
        )
    series = named_series()[series_id]
    if refinement is None:
        return series
    if not isinstance(series.lattice, SoldnerLattice):
        raise SheetError(tr("Among the series, REFINEMENT serves only the Flurkarten."))
    system = replace(series.lattice.system, refinement=refinement)
    return replace(series, lattice=replace(series.lattice, system=system))


def _squares(system_id: str, feet: int, foot: str) -> SoldnerLattice:
    return SoldnerLattice(require_soldner(get_system(system_id)), feet * UNITS[foot].metres)
