import pytest
from hypothesis import given
from hypothesis import strategies as st

from landesaufnahme.core.errors import NotationError
from landesaufnahme.core.notation.angles import Angle, format_angle, parse_angle

HALF_SECOND = 0.5 / 3600


@pytest.mark.parametrize(
    ("text", "degrees", "axis", "meridian"),
    [
        ("52°24'", 52.4, None, None),
        ("52 24 0,5", 52.4 + HALF_SECOND, None, None),
        ("52° 24′ 00″ N", 52.4, "latitude", None),
        ("52º24’00”", 52.4, None, None),
        ("52°24'00''", 52.4, None, None),
        ("52°24'00\",5", 52.4 + HALF_SECOND, None, None),
        ("52°24',5", 52 + 24.5 / 60, None, None),
        ("52°,4", 52.4, None, None),
        ("52:24:00", 52.4, None, None),
        ("52-24-00", 52.4, None, None),
        ("52.24.00,5", 52.4 + HALF_SECOND, None, None),
        ("52d24m00.5s", 52.4 + HALF_SECOND, None, None),
        ("52 Grad 24 Min. 0,5 Sek.", 52.4 + HALF_SECOND, None, None),
        ("52.345", 52.345, None, None),
        ("50 gon", 45, None, None),
        ("−0°30'", -0.5, None, None),
        ("S 33 30", -33.5, "latitude", None),
        ("52°24' n. Br.", 52.4, "latitude", None),
        ("O 13°30'", 13.5, "longitude", None),
        ("3°30'W", -3.5, "longitude", None),
        ("30°30' ö. Ferro", 30.5, "longitude", "ferro"),
        ("30°30' östl. v. Ferro", 30.5, "longitude", "ferro"),
        ("13°30' ö. L. v. Gr.", 13.5, "longitude", "greenwich"),
        ("13.5 east of Greenwich", 13.5, "longitude", "greenwich"),
    ],
)
def test_reads(text, degrees, axis, meridian):
    assert parse_angle(text) == Angle(pytest.approx(degrees, abs=1e-12), axis, meridian)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("52°60'", "60 or more"),
        ("52 24 60", "60 or more"),
        ("91 N", "too large"),
        ("361", "too large"),
        ("-3 W", "contradict"),
        ("52 N Ferro", "contradict"),
        ("52,5°24'", "not an angle"),
        ('52°30"', "not an angle"),
        ("52 24 00 30", "not an angle"),
        ("11° ö. Paris", "not an angle"),
        (".5", "not an angle"),
        ("", "not an angle"),
    ],
)
def test_refuses(text, cause):
    with pytest.raises(NotationError, match=cause):
        parse_angle(text)


@pytest.mark.parametrize(
    ("degrees", "style", "decimals", "text"),
    [
        (52.4 + HALF_SECOND, "dms", None, "52°24′00.500″"),
        (53 - 0.0001 / 3600, "dms", 2, "53°00′00.00″"),
        (-0.5, "dms", 0, "-0°30′00″"),
        (-1e-12, "dm", 1, "0°00.0′"),
        (52.4, "degrees", 3, "52.400°"),
    ],
)
def test_formats(degrees, style, decimals, text):
    assert format_angle(degrees, style, decimals) == text


@given(
    st.floats(-180, 180),
    st.sampled_from([("dms", 3600), ("dm", 60), ("degrees", 1)]),
    st.integers(0, 6),
)
def test_what_is_formatted_parses_back(degrees, style, decimals):
    read = parse_angle(format_angle(degrees, style[0], decimals)).degrees
    assert read == pytest.approx(degrees, abs=0.5 / 10**decimals / style[1] + 1e-12)


@given(st.text() | st.text("0123456789.,:°'\" -NSEWöv"))
def test_any_text_is_an_angle_or_a_notation_error(text):
    try:
        assert abs(parse_angle(text).degrees) <= 360
    except NotationError as error:
        assert str(error).isprintable()
