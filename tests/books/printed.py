"""The books' figures as they print them."""

import numpy as np
from numpy.testing import assert_allclose

RHO = np.degrees(3600)
BERLIN = 52 + 30 / 60 + 16.7 / 3600  # the observatory


def angle(text):
    """Degrees from "52 30 16.7"; a number stays as it is."""
    if not isinstance(text, str):
        return text
    size = sum(abs(float(part)) / 60**place for place, part in enumerate(text.split()))
    return -size if text.startswith("-") else size


def same_angle(found, printed, seconds):
    assert np.isfinite(found).all()
    assert_allclose(((found - angle(printed) + 180) % 360 - 180) * 3600, 0, rtol=0, atol=seconds)


def same(found, printed, tolerance):
    assert_allclose(found, printed, rtol=0, atol=tolerance, equal_nan=False)


def table(text):
    """Rows set off by semicolons or line ends, and their cells by commas."""
    rows = [row.split(",") for row in text.replace("\n", ";").split(";") if row.strip()]
    return [tuple(angle(cell.strip()) for cell in row) for row in rows]
