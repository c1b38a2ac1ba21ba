"""Latitudes and longitudes in degrees, minutes and seconds, in German and English."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..errors import NotationError
from ..translation import tr
from .numbers import LONGEST_TEXT, excerpt, plain_characters, wrong_mark

LATITUDE, LONGITUDE = "latitude", "longitude"
FERRO, GREENWICH = "ferro", "greenwich"

_ADJECTIVE = r"(?:l|lich|liche[rn]?|en)?"
# What each word beside the figures says: its axis, its sign (0 for none) and its meridian.
_WORDS = [
    (re.compile(pattern), axis, sign, meridian)
    for pattern, axis, sign, meridian in [
        (rf"n|nb|nbr|north|n(?:o|ö|oe)rd{_ADJECTIVE}", LATITUDE, 1, None),
        (rf"s|south|s(?:u|ü|ue)d{_ADJECTIVE}", LATITUDE, -1, None),
        (rf"[eoö]|oe|öl|east|(?:o|ö|oe)st{_ADJECTIVE}", LONGITUDE, 1, None),
        (rf"w|west{_ADJECTIVE}", LONGITUDE, -1, None),
        (r"b|br|breite|lat|latitude|φ|ϕ|phi", LATITUDE, 0, None),
        (r"l|lg|l(?:ä|ae)nge|lon|lng|long|longitude|λ|lambda", LONGITUDE, 0, None),
        (r"f|ferro|hierro", LONGITUDE, 0, FERRO),
        (r"gr|grw|greenw|greenwich", LONGITUDE, 0, GREENWICH),
        (r"v|von|of|from|geogr|geographische|geografische", None, 0, None),
    ]
]

_PART = r"(?:[0-9]+(?:[.,][0-9]+)?)"
_ANGLE = re.compile(
    rf"""(?P<before>[^0-9+-]*?) (?P<sign>[-+])? [ ]?
    (?: (?P<gon>{_PART}) [ ]?gon
      | (?P<d1>[0-9]+) \. (?P<m1>[0-9]{{2}}) \. (?P<s1>[0-9]{{2}}(?:[.,][0-9]+)?)
      | (?P<d2>{_PART}) [ ]?d[ ]? (?P<m2>{_PART}) [ ]?m (?:[ ]?(?P<s2>{_PART})s)?
      | (?P<d3>{_PART})
        (?: (?:[ ]?(?:°|grad|gr\.?|degrees?|deg\.?|[do*:-])[ ]?|[ ]) (?P<m3>{_PART})
            (?: (?:[ ]?(?:'|minute[ns]?|min\.?|[:-])[ ]?|[ ]) (?P<s3>{_PART})
                (?:[ ]?(?:"|sekunden?|seconds?|se[ck]\.?))?
              | [ ]?(?:'|minute[ns]?|min\.?) )?
          | [ ]?(?:°|grad|degrees?|deg) )?
    ) (?P<after>[^0-9]*)""",
    re.VERBOSE,
)
# The books put the unit over the decimal mark: 00",5. A further unit or mark rules that out.
_UNIT_BEFORE_FRACTION = re.compile(r"""(?<=[0-9])([°'"])([.,][0-9]+)(?![0-9°'".,])""")
_WORD_GAP = re.compile(r"[ .,:=()]+")


@dataclass(frozen=True)
class Angle:
    """Signed `degrees`, with the `axis` and `meridian` that the text states, else None."""

    degrees: float
    axis: str | None = None
    meridian: str | None = None


def parse_angle(text: str, decimal: str | None = None) -> Angle:
    """Read `52°24'`, `52 24 0,5`, `52:24:00 N`, `30°50' ö. Ferro` or decimal degrees.

    An angle has no thousands, so either decimal mark is read unless `decimal` names one.
    """
    plain = " ".join(plain_characters(text[: LONGEST_TEXT + 1]).lower().split())
    plain = _UNIT_BEFORE_FRACTION.sub(r"\2\1", plain.replace("''", '"'))
    match = _ANGLE.fullmatch(plain) if len(text) <= LONGEST_TEXT else None
    # ".5" and "N.5" would lose their point to the words before them.
    if not match or (match["before"][-1:] in (".", ",") and len(match["before"]) < 3):
        raise _not_an_angle(text)
    parts = [part for part in match.groups()[2:-1] if part is not None]
    if decimal is not None and any(not part.replace(decimal, "").isdigit() for part in parts):
        raise wrong_mark(text, decimal)
    if not all(part.isdigit() for part in parts[:-1]):
        raise _not_an_angle(text)
    degrees, minutes, seconds = (float(p.replace(",", ".")) for p in [*parts, "0", "0"][:3])
    if minutes >= 60 or seconds >= 60:
        message = tr("“{text}” has minutes or seconds of 60 or more.")
        raise NotationError(message.format(text=excerpt(text)))
    degrees = degrees * 0.9 if match["gon"] else degrees + (minutes + seconds / 60) / 60
    axis, sign, meridian = _read_words(match["before"] + " " + match["after"], text)
    if sign < 0 and match["sign"]:
        raise _contradiction(text)
    if degrees > (90 if axis == LATITUDE else 360):
        message = tr("“{text}” is too large for a latitude or longitude.")
        raise NotationError(message.format(text=excerpt(text)))
    negative = degrees and (sign < 0 or match["sign"] == "-")
    return Angle(-degrees if negative else degrees, axis, meridian)


def _read_words(words: str, text: str) -> tuple[str | None, int, str | None]:
    axes, signs, meridians = set(), [], set()
    for word in filter(None, _WORD_GAP.split(words)):
        meaning = next((entry for entry in _WORDS if entry[0].fullmatch(word)), None)
        if meaning is None:
            raise _not_an_angle(text)
        _, axis, sign, meridian = meaning
        if axis:
            axes.add(axis)
        if sign:
            signs.append(sign)
        if meridian:
            meridians.add(meridian)
    if len(axes) > 1 or len(signs) > 1 or len(meridians) > 1:
        raise _contradiction(text)
    return next(iter(axes), None), signs[0] if signs else 0, next(iter(meridians), None)


def _not_an_angle(text: str) -> NotationError:
    return NotationError(tr("“{text}” is not an angle.").format(text=excerpt(text)))


def _contradiction(text: str) -> NotationError:
    message = tr("The sign and the directions in “{text}” contradict each other.")
    return NotationError(message.format(text=excerpt(text)))


# Per style: how many of its last unit make a degree, and the places that resolve a few centimetres.
_STYLES = {"dms": (3600, 3), "dm": (60, 5), "degrees": (1, 7)}


def format_angle(degrees: float, style: str = "dms", decimals: int | None = None) -> str:
    """`52°24′00.500″` (style "dms"), `52°24.00833′` ("dm") or `52.4001389°` ("degrees").

    `decimals` counts the places of the last unit; the defaults are those shown.
    """
    per_degree, default_decimals = _STYLES[style]
    places = default_decimals if decimals is None else decimals
    # Round once, in the last place shown, so that 59.9999″ carries into the minutes.
    ticks = round(abs(float(degrees)) * per_degree * 10**places)
    units, fraction = divmod(ticks, 10**places)
    tail = f".{fraction:0{places}d}" if places else ""
    sign = "-" if degrees < 0 and ticks else ""
    if style == "degrees":
        return f"{sign}{units}{tail}°"
    if style == "dm":
        return f"{sign}{units // 60}°{units % 60:02d}{tail}′"
    return f"{sign}{units // 3600}°{units // 60 % 60:02d}′{units % 60:02d}{tail}″"
