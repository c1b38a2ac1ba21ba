import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from landesaufnahme.core.errors import NotationError
from landesaufnahme.core.notation.angles import format_angle
from landesaufnahme.core.notation.numbers import format_number
from landesaufnahme.core.notation.pairs import PairReading, parse_pair


def plane(x, y, stated=False, zone=None):
    return PairReading(False, x, y, None, stated, zone)


def angles(x, y, stated=False, meridian=None):
    return PairReading(
        True, pytest.approx(x, abs=1e-12), pytest.approx(y, abs=1e-12), meridian, stated
    )


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("-33 444,70 -11 342,64", [plane(-33444.7, -11342.64)]),
        ("12345.67,-38577.38", [plane(12345.67, -38577.38)]),
        ("(12345,67; 4410,9)", [plane(12345.67, 4410.9)]),
        ("12345,67\t4410,9", [plane(12345.67, 4410.9)]),
        ("12345,67/4410,9", [plane(12345.67, 4410.9)]),
        ("5 812 000 4 584 000", [plane(5812000, 4584000)]),
        ("×961 422,62 + 12 345,67", [plane(-38577.38, 12345.67)]),
        ("x=1000 y=2000", [plane(1000, 2000, True)]),
        ("y 2000 x 1000", [plane(1000, 2000, True)]),
        ("y = ×961422,62, x = x8799,75", [plane(-1200.25, -38577.38, True)]),
        ("x8799,75 +25000,5", [plane(-1200.25, 25000.5), plane(8799.75, 25000.5, True)]),
        ("x8799,75 y1234", [plane(8799.75, 1234, True), plane(-1200.25, 1234, True)]),
        ("R 45 84 000 H 58 12 000", [plane(5812000, 4584000, True)]),
        ("Hochwert: 5812000 Rechtswert: 4584000", [plane(5812000, 4584000, True)]),
        ("E 384000 N 5812000", [plane(5812000, 384000, True)]),
        ("POINT(4584000 5812000)", [plane(5812000, 4584000, True)]),
        ("33U 384000 5812000", [plane(5812000, 384000, True, 33)]),
        ("UTM 33N 5812000mN 384000mE", [plane(5812000, 384000, True, 33)]),
        ("412.345 -38.577,38", [plane(412345, -38577.38)]),
        ("412.345 238.577", [plane(412.345, 238.577), plane(412345, 238577)]),
        ("52,4 13,2", [angles(52.4, 13.2), plane(52.4, 13.2)]),
        ("52.4, 13.2", [angles(52.4, 13.2), plane(52.4, 13.2)]),
        ("52 24 00 30 30 00", [angles(52.4, 30.5)]),
        ("52 24 30 30", [angles(52.4, 30.5)]),
        ("52°24'N13°30'E", [angles(52.4, 13.5, True)]),
        ("33°N 13°W", [angles(33, -13, True)]),
        ("L=30°30' ö. Ferro B=52°24'", [angles(52.4, 30.5, True, "ferro")]),
        ("52°24' 30°30' östl. v. Ferro", [angles(52.4, 30.5, True, "ferro")]),
        ("30°30' 52°24' (Ferro)", [angles(30.5, 52.4, False, "ferro")]),
        ("Länge 13,2 Breite 52,4", [angles(52.4, 13.2, True)]),
        ("lat: 52.4, lon: 13.2", [angles(52.4, 13.2, True)]),
    ],
)
def test_reads(text, readings):
    assert parse_pair(text) == readings


@pytest.mark.parametrize(
    "text",
    ["", "3545", "52°24'", "Teltow", "y=1 y=2", "52°N 13°N", "52°61' 13°", "1 " * 10**5],
    ids=lambda text: text[:12],
)
def test_refuses(text):
    with pytest.raises(NotationError, match="two coordinates"):
        parse_pair(text)


@given(
    st.floats(-6e6, 6e6),
    st.floats(-6e6, 6e6),
    st.sampled_from(".,"),
    st.booleans(),
    st.sampled_from(["{x} {y}", "{x}; {y}", "{x}, {y}", "{x}\t{y}", "y={y} x={x}", "R {y} H {x}"]),
)
def test_formatted_numbers_parse_back(x, y, mark, grouped, form):
    text = form.format(x=format_number(x, 2, mark, grouped), y=format_number(y, 2, mark, grouped))
    first = next(reading for reading in parse_pair(text) if not reading.angular)
    assert (first.x, first.y) == (round(x, 2), round(y, 2))


@given(
    st.floats(-90, 90),
    st.floats(-180, 180),
    st.sampled_from(["dms", "dm", "degrees"]),
    st.sampled_from([" ", ", ", ",", "/"]),
)
def test_formatted_angles_parse_back(x, y, style, gap):
    first = parse_pair(format_angle(x, style) + gap + format_angle(y, style))[0]
    assert first.angular
    assert (first.x, first.y) == pytest.approx((x, y), abs=2e-7)


@given(st.text() | st.text("0123456789.,;/°'\" \t-×xyNEU=()", max_size=240))
def test_any_text_gives_readings_or_a_notation_error(text):
    try:
        assert all(math.isfinite(r.x + r.y) for r in parse_pair(text))
    except NotationError as error:
        assert str(error).isprintable()
