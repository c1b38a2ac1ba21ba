"""Finding sheets by name or old number. Indexes are built on first use, and never change."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import chain
from typing import NamedTuple

from ..sheets.catalogue import get_series
from ..sheets.series import Series, Sheet
from .citation_parts import (
    KDR,
    LONGEST_CITATION,
    MESSTISCHBLATT,
    NEW,
    OLD,
    Number,
    is_quadrant,
    split_citation,
)
from .spelling import Name, additions_fit, plain_letters, sound_of, split_name

_MAIN, _OTHER, _UNCONFIRMED = range(3)
_MOST_WORDS = 5  # before a name's additions
# A border sheet has two names, one for each state; a few entries hold a later name as well.
_BETWEEN_NAMES = re.compile(r" - |\(neu:|\[")


class _Known(NamedTuple):
    sheet: Sheet
    text: str
    name: Name
    sound: str  # of the name without its additions
    standing: int


class NameMatch(NamedTuple):
    """What the table makes of some words."""

    best: tuple[Sheet, ...] = ()  # the sheets that they name
    others: tuple[Sheet, ...] = ()  # by another spelling, or by an unconfirmed name
    agreeing: frozenset[str] = frozenset()  # labels of all sheets whose number they would confirm
    firm: bool = False  # they are that name, and do not merely begin with it
    exact: bool = False  # the table knows the additions too
    confirmed: bool = False


def match_name(phrase: str, series: Series) -> NameMatch:
    """The sheets of `series` that a phrase of a citation names."""
    return _match(phrase, series.id) if _names(series.id) else NameMatch()


@lru_cache(maxsize=4096)
def _match(phrase: str, series_id: str) -> NameMatch:
    cited = split_name(phrase)
    heads = list(_heads(cited, 0, series_id))
    for stop, found in heads:
        additions = cited.additions(stop)
        fitting = [one for one in found if additions_fit(additions, one.name.additions())]
        if fitting:
            # A sheet that the table knows without additions may be meant just as well.
            qualified = {one.sheet.label for one in found if one.name.additions()}
            plain = [one for one in found if one.sheet.label not in qualified]
            agreeing = fitting if _names_one(fitting) else fitting + plain
            return _ranked(fitting, cited.key(0, stop), agreeing, firm=True, exact=True)
    anywhere = [
        one
        for start in range(len(cited.words))
        for _, found in _heads(cited, start, series_id)
        for one in found
    ]
    stop, found = heads[0] if heads else (0, [])
    return _ranked(found, cited.key(0, stop), anywhere, firm=stop >= cited.head, exact=False)


def _names_one(found: list[_Known]) -> bool:
    return len({one.sheet.label for one in found}) == 1


def _heads(cited: Name, start: int, series_id: str) -> Iterator[tuple[int, list[_Known]]]:
    """Each run of words from `start` that is a name: its end and its bearers, longest first."""
    for stop in range(min(len(cited.words), start + _MOST_WORDS), start, -1):
        found = _by_sound(series_id).get(_sound(cited, start, stop))
        if found:
            yield stop, found


def _ranked(
    found: list[_Known], key: str, agreeing: list[_Known], firm: bool, exact: bool
) -> NameMatch:
    confirmed = [one for one in found if one.standing != _UNCONFIRMED]
    likely = confirmed or found
    # Text in bare ASCII may have lost its umlauts: Munster can be Münster.
    alike = [one for one in likely if key in (one.name.key(), _without_umlauts(one.name.key()))]
    best = tuple(dict.fromkeys(one.sheet for one in alike or likely))
    others = tuple(dict.fromkeys(one.sheet for one in found if one.sheet not in best))
    labels = frozenset(one.sheet.label for one in agreeing)
    return NameMatch(best, others, labels, firm and bool(best), exact, bool(confirmed))


def _without_umlauts(key: str) -> str:
    return re.sub("(?<=[aou])e", "", key)


def _sound(name: Name, start: int, stop: int) -> str:
    spa = stop - start > 1 and name.words[start] == "bad"  # many towns gained the title later
    return sound_of(name.key(start + spa, stop))


@cache
def _names(series_id: str) -> list[_Known]:
    """Every name of a series, main names first."""
    series, known = get_series(series_id), []
    for cell, entry in series.published.items():
        for standing, texts in enumerate(((entry.name,), *entry[1:3])):
            for text in filter(None, texts):
                parts = _BETWEEN_NAMES.split(text)
                for part in dict.fromkeys([text, *parts]):
                    name = split_name(plain_letters(part))
                    sound = _sound(name, 0, name.head)
                    known.append(_Known(Sheet(series, *cell), text, name, sound, standing))
    return sorted(known, key=lambda one: one.standing)


@cache
def _by_sound(series_id: str) -> dict[str, list[_Known]]:
    index: dict[str, list[_Known]] = {}
    for one in _names(series_id):
        index.setdefault(one.sound, []).append(one)
    return index


@cache
def old_numbers() -> dict[int, Sheet]:
    """The Messtischblätter by their Prussian serial numbers."""
    series = get_series(MESSTISCHBLATT)
    return {
        int(entry.old_number): Sheet(series, *cell)
        for cell, entry in series.published.items()
        if entry.old_number
    }


def search_sheets(text: str, limit: int = 30) -> list[tuple[Sheet, str]]:
    """Sheets for text that is still being typed, each with the other name that matched, if any."""
    parts = split_citation(text)
    series_ids = [one for one in (MESSTISCHBLATT, KDR) if parts.series_id in ("", one)]
    # “Alt” or “Blatt” may begin a name, so without a number or a series all the words count.
    words = " ".join(parts.phrases) if parts.numbers or parts.series_id else text[:LONGEST_CITATION]
    name = split_name(plain_letters(words))
    if parts.numbers:
        hits = chain.from_iterable(_numbered(parts.numbers[0], name, one) for one in series_ids)
    else:
        hits = _named(words, name, series_ids)
    found: dict[tuple[str, str], tuple[Sheet, str]] = {}
    for sheet, other_name in hits:
        if len(found) >= limit:
            break
        found.setdefault((sheet.series.id, sheet.label), (sheet, other_name))
    return list(found.values())


def _numbered(number: Number, name: Name, series_id: str) -> Iterator[tuple[Sheet, str]]:
    """Whole numbers before those that only begin so; with a name, its bearers first."""
    digits, labels = number.digits, _labels(series_id)
    if series_id == KDR:
        digits = digits.lstrip("0") or digits
    new = {} if number.numbering == OLD else labels
    old = _old_labels() if series_id == MESSTISCHBLATT and number.numbering != NEW else {}
    if number.quadrant and new:
        old = {}
    whole = [new.get(digits), old.get(digits), new.get(f"0{digits}")]
    sheets = [sheet for sheet in whole if sheet]
    if number.quadrant:
        if is_quadrant(number.quadrant):
            yield from ((sheet.part(number.quadrant), "") for sheet in sheets)
        return
    if name.words:
        begun = sound_of(name.key())
        sheets.sort(key=lambda sheet: not sound_of(_key(sheet.name)).startswith(begun))
    else:
        for numbers in (new, old):
            sheets += [sheet for label, sheet in numbers.items() if label.startswith(digits)]
    yield from ((sheet, "") for sheet in sheets)


def _named(text: str, name: Name, series_ids: list[str]) -> Iterator[tuple[Sheet, str]]:
    letters, key = _key(text), name.key(0, len(name.words))
    if not letters:
        return
    sound = sound_of(name.key() + "".join(name.additions()))
    for series_id in series_ids:
        ranked = []
        for one, spelt, full, sounds in _searchable(series_id):
            if letters in spelt or key in full or sound in sounds:
                begins = spelt.startswith(letters)
                rank = (
                    one.sound != sound,
                    not (begins or full.startswith(key) or sounds.startswith(sound)),
                    letters not in spelt,
                    one.standing,
                )
                ranked.append((rank, one))
        ranked.sort(key=lambda hit: hit[0])
        by_main_name = {one.sheet.label for _, one in ranked if one.standing == _MAIN}
        for _, one in ranked:
            shown = one.standing == _OTHER and one.sheet.label not in by_main_name
            yield one.sheet, one.text if shown else ""


def _key(text: str) -> str:
    return "".join(filter(str.isalpha, plain_letters(text)))


@cache
def _searchable(series_id: str) -> list[tuple[_Known, str, str, str]]:
    """Each name as it is spelt, with abbreviations written out, and as it sounds."""
    rows = [
        (
            one,
            _key(one.text),
            one.name.key(0, len(one.name.words)),
            sound_of(one.name.key() + "".join(one.name.additions())),
        )
        for one in _names(series_id)
    ]
    return sorted(rows, key=lambda row: row[1])


@cache
def _labels(series_id: str) -> dict[str, Sheet]:
    series = get_series(series_id)
    sheets = (Sheet(series, *cell) for cell in series.published)
    return {sheet.label: sheet for sheet in sheets}


@cache
def _old_labels() -> dict[str, Sheet]:
    return {str(number): sheet for number, sheet in sorted(old_numbers().items())}
