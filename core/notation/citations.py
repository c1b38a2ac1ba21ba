"""Sheets as people cite them: 3545, MTB 3545/2, alt 1907, Teltow, KDR 301, NO XXXVIII 6."""

from __future__ import annotations

from difflib import SequenceMatcher

from ..errors import SheetError
from ..sheets.catalogue import get_series
from ..sheets.series import Series, Sheet
from ..systems.datum import Note
from ..translation import tr
from .citation_parts import KDR, MESSTISCHBLATT, Parts
from .findings import Finding, Readings, captions, find, old_number_notes
from .numbers import excerpt
from .spelling import plain_letters, sound_of, split_name


def sheet_readings(text: str, series: Series) -> list[Sheet]:
    """Every sheet that typed text can mean, likeliest first. `series` is the one to assume."""
    finding, parts = find(text, series)
    sheets = list(finding.sheets)
    if finding.bare and implies_new(finding.bare, parts):
        sheets = [sheet for sheet in sheets if _is(sheet, finding.bare.new)] or sheets
    for other in (MESSTISCHBLATT, KDR):
        if not sheets and other != series.id:
            sheets = list(find(text, get_series(other))[0].sheets)
    if parts.is_file or len(sheets) > 1:
        # Hardly anyone means an empty cell by the old number of a printed sheet.
        sheets = [s for s in sheets if s.is_published or s is sheets[0]]
    return sheets


def read_sheet(text: str, series: Series) -> tuple[Sheet, list[Note]]:
    """The one sheet that a SHEET parameter names. A bare number is today's, if it can be."""
    finding, parts = find(text, series)
    finding = settle_leniently(finding, parts, text)
    if not finding.problem:
        return finding.sheets[0], [*finding.notes, *series_notes(finding.sheets[0], series)]
    if not finding.sheets:
        raise SheetError(finding.problem)
    message = tr("{problem} Give one of these by its number: {sheets}.")
    raise SheetError(
        message.format(problem=finding.problem, sheets=captions(finding.sheets, series))
    )


def implies_new(bare: Readings, parts: Parts) -> bool:
    """Quadrants and the name TK25 came after the old numbers had gone."""
    return bool(bare.number.quadrant or parts.says_tk25)


def series_notes(sheet: Sheet, assumed: Series) -> list[Note]:
    """What the caller, who knows only `assumed`, would not say of this sheet."""
    notes = [] if sheet.series is assumed else list(sheet.series.notes())
    if not sheet.is_published:
        text = tr("As far as the table knows, sheet {sheet} was never published.")
        notes.append(Note(text.format(sheet=sheet.label), True))
    return notes


def settle_leniently(finding: Finding, parts: Parts, text: str) -> Finding:
    """Take a bare number's likeliest reading, and say what else it could be."""
    bare = finding.bare
    if not bare:
        return finding
    new, old = (
        next((sheet for sheet in finding.sheets if _is(sheet, reading)), None)
        for reading in (bare.new, bare.old)
    )
    if not old:
        return Finding(finding.sheets)
    fields = {"number": bare.number.digits, "old": old.caption, "text": excerpt(text, 80)}
    if new and (implies_new(bare, parts) or new is finding.sheets[0]):
        if _resembles(parts, old):
            problem = tr("The name in “{text}” is not in the table, but resembles {old}.")
            return Finding((old, new), problem.format(**fields))
        if implies_new(bare, parts) and new.is_published:
            return Finding((new,))
        sentence = tr(
            "{number} is read as today's number of {new}; the old number {number} is {old}: "
            "write “alt {number}” for that."
        )
        return Finding((new,), notes=(Note(sentence.format(new=new.caption, **fields)),))
    if new and new.is_published:
        sentence = tr("{number} is read as the old number of {old}; write {label} for {new}.")
        note = Note(sentence.format(label=new.label, new=new.caption, **fields), True)
    else:
        note = Note(tr("{number} is read as the old number of {old}.").format(**fields))
    return Finding((old,), notes=(note, *old_number_notes(old)))


def _is(sheet: Sheet, whole: Sheet | None) -> bool:
    return whole is not None and (sheet.row, sheet.column) == (whole.row, whole.column)


def _resembles(parts: Parts, sheet: Sheet) -> bool:
    """Whether the text holds what may be this sheet's name, mistyped."""
    name = sound_of(split_name(plain_letters(sheet.name)).key())
    cited = (sound_of(split_name(phrase).key()) for phrase in parts.phrases)
    return bool(name) and any(SequenceMatcher(None, one, name).ratio() > 0.75 for one in cited)
