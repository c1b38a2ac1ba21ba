"""Sheets as people cite them."""

from __future__ import annotations

from ..sheets.series import Series, Sheet
from ..systems.datum import Note


def read_sheet(text: str, series: Series) -> tuple[Sheet, list[Note]]:
    """The one sheet that a SHEET parameter names."""
    return series.sheet(text), []
