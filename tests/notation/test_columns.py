import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from landesaufnahme.core.errors import NotationError
from landesaufnahme.core.notation.columns import DecimalEvidence, convert_cells, read_column
from landesaufnahme.core.notation.numbers import AmbiguousNumber, parse_number


@pytest.mark.parametrize(
    ("other", "value"),
    [("4410.9", 12.345), ("4410,9", 12345), ("5.812.000", 12345), ("1,000.5", 12.345)],
)
def test_a_neighbour_settles_the_mark(other, value):
    assert read_column(["12.345", other], False).values[0] == value


def test_evidence_spans_batches_and_columns():
    evidence = DecimalEvidence()
    evidence.add(["12.345", "700", 1.5, None, "lost"])
    with pytest.raises(AmbiguousNumber, match=r"12\.345.*DECIMAL"):
        evidence.settle()
    evidence.add(["0,5"])
    assert evidence.settle() == ","


def test_with_both_marks_only_the_ambiguous_cells_fail():
    values, reasons = read_column(["1,5", "2.5", "12.345"], False)
    assert values[:2].tolist() == [1.5, 2.5]
    assert list(reasons) == [2]
    assert "DECIMAL" in reasons[2]


def test_each_unreadable_cell_has_a_reason():
    cells = [7, 2.5, "× 9,5", None, " ", "lost", math.nan, math.inf, True, 10**400]
    values, reasons = read_column(cells, False)
    assert values[:3].tolist() == [7, 2.5, -0.5]
    assert np.isnan(values[3:]).all()
    assert sorted(reasons) == list(range(3, len(cells)))
    assert "lost" in reasons[5]


def test_angles_must_agree_with_their_column():
    cells = ["30.500", 30.5, "30°30' ö. Ferro", "13° E Greenwich", "52° N", 4584000]
    values, reasons = read_column(cells, True, axis="longitude", meridian="ferro")
    assert values[:3].tolist() == [30.5] * 3
    assert "SYSTEM" in reasons[3]
    assert "is a latitude" in reasons[4]
    assert "too large" in reasons[5]


@given(
    st.lists(st.sampled_from([*"07.,-+− ", "12", "345"]), max_size=7).map("".join),
    st.sampled_from([".", ",", None]),
)
def test_the_fast_path_agrees_with_the_parser(text, decimal):
    try:
        expected = parse_number(text, decimal)
    except NotationError:
        expected = math.nan
    np.testing.assert_equal(convert_cells([text], False, decimal).values + 0.0, [expected])
