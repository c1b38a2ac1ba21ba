"""How each series numbers its sheets. Tables load on first use."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import product

from ..systems.datum import Note
from ..tables import read_table
from ..translation import tr
from .lattice import GraticuleLattice
from .series import Cell, Entry, Series

_STRIP_LETTERS = "GHJKLMNOPQRSTUVWXYZ"
_ROMAN = {"C": 100, "XC": 90, "L": 50, "XL": 40, "X": 10, "IX": 9, "V": 5, "IV": 4, "I": 1}


class Messtischblatt(Series):
    """Two digits of row, then two or three of column."""

    def label_of(self, row: int, column: int) -> str:
        return f"{row:02}{column:02}"

    def cell_of(self, label: str) -> Cell | None:
        return (int(label[:2]), int(label[2:])) if re.fullmatch("[0-9]{4,5}", label) else None

    def place_in_degree_cell(self, row: int, column: int) -> int:
        return 6 * (row % 10) + (column + 2) % 6 + 1

    @cached_property
    def published(self) -> Mapping[Cell, Entry]:
        return {
            (int(row["sheet"][:2]), int(row["sheet"][2:])): Entry(
                row["name"],
                _names(row["other_names"]),
                _names(row["unconfirmed_names"]),
                row["old_number"],
                row["old_number_basis"],
            )
            for row in read_table(__file__, "messtischblatt.csv")
        }


class KarteDesDeutschenReiches(Series):
    """Serial numbers, so a cell that was never printed has none."""

    def label_of(self, row: int, column: int) -> str | None:
        return self._table.get((row, column), {}).get("sheet")

    def cell_of(self, label: str) -> Cell | None:
        return next((cell for cell, row in self._table.items() if row["sheet"] == label), None)

    @cached_property
    def published(self) -> Mapping[Cell, Entry]:
        return {
            cell: Entry(row["name"], _names(row["other_names"]))
            for cell, row in self._table.items()
        }

    @cached_property
    def _table(self) -> dict[Cell, dict[str, str]]:
        rows = read_table(__file__, "karte_des_deutschen_reiches.csv")
        return {(int(row["row"]), int(row["column"])): row for row in rows}


@dataclass(frozen=True)
class _Overview(Series):
    """A small-scale series with no list at hand: it is taken to cover what larger scales do."""

    lattice: GraticuleLattice
    covering: tuple[Series, ...] = ()
    names: tuple[tuple[str, str], ...] = ()

    @cached_property
    def published(self) -> Mapping[Cell, Entry]:
        cells: set[Cell] = set()
        for series in self.covering:
            for row, column in series.published:
                here = self.lattice.from_dhdn(*series.lattice.to_dhdn(row + 0.5, column + 0.5))
                cells.add((math.floor(here[0]), math.floor(here[1])))
        names = dict(self.names)
        return {cell: Entry(names.get(self.label_of(*cell) or "", "")) for cell in sorted(cells)}

    def coverage_notes(self) -> list[Note]:
        text = tr(
            "No list of this series is at hand: “published” gives the cells that hold "
            "a Messtischblatt or a sheet of the Karte des Deutschen Reiches."
        )
        return [Note(text)]

    def _north(self, row: int) -> int:
        return round(self.lattice.north / 60) - row


class Uebersichtskarte(_Overview):
    """A letter for the strip, and the latitude of the north edge."""

    def label_of(self, row: int, column: int) -> str:
        return f"{_STRIP_LETTERS[column]}{self._north(row)}"

    def cell_of(self, label: str) -> Cell | None:
        match = re.fullmatch(f"([{_STRIP_LETTERS}])([0-9]{{2}})", label)
        return (self._north(int(match[2])), _STRIP_LETTERS.index(match[1])) if match else None


class DegreeCell(_Overview):
    """Labelled by its bounds; the column is the longitude of its west edge from Ferro."""

    def label_of(self, row: int, column: int) -> str:
        north = self._north(row)
        return f"{north - 1}°–{north}° N, {column}°–{column + 1}° Ferro"

    def cell_of(self, label: str) -> Cell | None:
        match = re.fullmatch("[0-9]{2}°–([0-9]{2})° N, ([0-9]{2})°–[0-9]{2}° Ferro", label)
        return (self._north(int(match[1])), int(match[2])) if match else None


class Flurkarte(Series):
    """The quarter about the origin, a Roman row and an Arabic column, both counted from 1."""

    def label_of(self, row: int, column: int) -> str:
        quarter = ("N" if row < 0 else "S") + ("W" if column < 0 else "O")
        return f"{quarter} {roman(max(-row, row + 1))} {max(-column, column + 1)}"

    def cell_of(self, label: str) -> Cell | None:
        match = re.fullmatch("([NS])([OW]) ([IVXLC]+) ([0-9]{1,3})", label)
        row = match and roman_value(match[3])
        if not (match and row):
            return None
        column = int(match[4])
        return (-row if match[1] == "N" else row - 1, -column if match[2] == "W" else column - 1)

    @cached_property
    def published(self) -> Mapping[Cell, Entry]:
        return dict.fromkeys(product(self.rows, self.columns), Entry())

    def coverage_notes(self) -> list[Note]:
        text = tr(
            "No list of the printed Flurkarten is at hand: the index fills the box round the state."
        )
        return [Note(text)]


@cache
def roman(number: int) -> str:
    numeral = ""
    for letters, value in _ROMAN.items():
        count, number = divmod(number, value)
        numeral += letters * count
    return numeral


def roman_value(numeral: str) -> int | None:
    """The number up to 399 that `roman` writes as `numeral`."""
    return next((number for number in range(1, 400) if roman(number) == numeral), None)


def _names(cell: str) -> tuple[str, ...]:
    return tuple(cell.split("|")) if cell else ()
