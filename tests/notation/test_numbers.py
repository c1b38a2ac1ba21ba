import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from landesaufnahme.core.errors import NotationError
from landesaufnahme.core.notation.numbers import (
    AmbiguousNumber,
    format_number,
    number_readings,
    parse_number,
)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("12345,67", 12345.67),
        ("12.345,67", 12345.67),
        ("12,345.67", 12345.67),
        ("12'345.67", 12345.67),
        ("12’345,67", 12345.67),
        ("5.812.000", 5812000),
        ("5\u202f812\xa0000,5", 5812000.5),
        ("58 12 345,67", 5812345.67),
        ("12 345,678 9", 12345.6789),
        ("+ 12 345,67", 12345.67),
        ("− 8 210,05", -8210.05),
        ("– 25 000,50", -25000.5),
        ("8210,05-", -8210.05),
        ("30 000,—", 30000),
        ("± 0", 0),
        ("0.345", 0.345),
        (",5", 0.5),
        ("1234.567", 1234.567),
        ("4410,9 m", 4410.9),
        ("5,812E+06", 5812000),
        ("1e-3", 0.001),
        ("×961422,62", -38577.38),
        ("×961 422,62", -38577.38),
        ("x8799,75", -1200.25),
        ("×0123,5", -9876.5),
    ],
)
def test_reads(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize(
    "text",
    ["", "-", ".", "nan", "inf", "1e999", "1_000", "12 34", "1.2.3", "1,23.4", "±5", "--1", "5 km"],
)
def test_refuses(text):
    with pytest.raises(NotationError, match="is not a number"):
        parse_number(text)


@pytest.mark.parametrize(("text", "mark", "other"), [("12.345", ".", ","), ("12,345", ",", ".")])
def test_three_places_are_ambiguous_until_the_mark_is_known(text, mark, other):
    with pytest.raises(AmbiguousNumber, match=text) as raised:
        parse_number(text)
    assert raised.value.readings == number_readings(text) == [12.345, 12345]
    assert parse_number(text, mark) == 12.345
    assert parse_number(text, other) == 12345


def test_a_named_mark_is_not_overruled():
    with pytest.raises(NotationError, match="decimal mark"):
        parse_number("12.5", ",")


def test_formats():
    assert format_number(-38577.384, 2, ",", grouped=True) == "-38 577,38"
    assert format_number(-0.001, 2) == "0.00"


@given(st.floats(-1e8, 1e8), st.integers(0, 6), st.sampled_from(".,"), st.booleans())
def test_what_is_formatted_parses_back(value, decimals, mark, grouped):
    text = format_number(value, decimals, mark, grouped)
    assert parse_number(text, mark) == number_readings(text)[0] == round(value, decimals)


@given(st.text() | st.text("0123456789.,' +-−±×xeEm"))
def test_any_text_gives_finite_readings_or_none(text):
    assert all(map(math.isfinite, number_readings(text)))
