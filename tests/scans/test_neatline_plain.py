"""The detector on plain sheets of upright boxes, drawn independently of `support.drawn_sheets`."""

import numpy as np
import pytest

from landesaufnahme.core.scans.neatline import find_neatline
from landesaufnahme.core.scans.scan import open_scan
from support.drawn_sheets import messtischblatt_shape, write_picture

WEST, NORTH, EAST, SOUTH = 160, 150, 1280, 1250
CORNERS = np.array([(WEST, NORTH), (EAST, NORTH), (EAST, SOUTH), (WEST, SOUTH)])
PAPER, INK = 235, 20


def box(picture, west, north, east, south, half_width=1):
    for x in (west, east):
        picture[north - half_width : south + half_width, x - half_width : x + half_width] = INK
    for y in (north, south):
        picture[y - half_width : y + half_width, west - half_width : east + half_width] = INK


def sheet(margins=None, mottled_from=None, grid=(), neatline=True):
    """`margins` are west, north, east, south; `grid` holds the first lines' offsets."""
    picture = np.full((1480, 1440), PAPER, np.uint8)
    if mottled_from is not None:
        inset = mottled_from
        face = picture[NORTH + inset : SOUTH - inset, WEST + inset : EAST - inset]
        face[:] = np.random.default_rng(0).integers(120, 250, face.shape)
    if grid:
        picture[NORTH:SOUTH, WEST + grid[0] : EAST : 99] = INK
        picture[NORTH + grid[1] : SOUTH : 99, WEST:EAST] = INK
    if neatline:
        box(picture, WEST, NORTH, EAST, SOUTH)
    if margins:
        box(picture, *np.add((WEST, NORTH, EAST, SOUTH), np.multiply(margins, (-1, -1, 1, 1))), 3)
    return picture


@pytest.fixture
def find(tmp_path):
    def find_in(picture):
        with open_scan(write_picture(tmp_path / "sheet.tif", picture)) as scan:
            return find_neatline(scan, messtischblatt_shape("3545"))

    return find_in


def assert_found(found):
    assert (found.status, found.reason) == ("ok", "")
    assert np.abs(found.corners - CORNERS).max() < 0.5


@pytest.mark.parametrize("inset", [4, 15, 35])
def test_a_map_that_stops_short_of_the_neatline(find, inset):
    assert_found(find(sheet((30,) * 4, mottled_from=inset)))


@pytest.mark.parametrize("face", [{}, {"grid": (9, 6)}, {"grid": (5, 14), "mottled_from": 0}])
def test_four_unequal_margins(find, face):
    assert_found(find(sheet((32, 18, 22, 40), **face)))


def test_a_flat_tint_inside_a_close_heavy_frame(find):
    picture = sheet((9,) * 4)
    picture[NORTH + 1 : SOUTH - 1, WEST + 1 : EAST - 1] = 180
    assert_found(find(picture))


def test_a_row_of_legend_boxes_below_a_bare_neatline(find):
    picture = sheet()
    for west in (WEST, WEST + 390, WEST + 780):
        box(picture, west, SOUTH + 28, west + 320, SOUTH + 95)
    assert_found(find(picture))


def test_a_wide_minute_band_on_the_neatline(find):
    picture = sheet((50,) * 4)
    box(picture, WEST - 18, NORTH - 18, EAST + 18, SOUTH + 18)
    for x in range(WEST, EAST, 224):
        picture[NORTH - 18 : NORTH, x : x + 130] = picture[SOUTH : SOUTH + 18, x : x + 130] = INK
    for y in range(NORTH, SOUTH, 368):
        picture[y : y + 184, WEST - 18 : WEST] = picture[y : y + 184, EAST : EAST + 18] = INK
    assert_found(find(picture))


@pytest.mark.parametrize("inset", [0, 35])
def test_the_rim_of_a_mottled_face_is_no_neatline(find, inset):
    assert find(sheet((30,) * 4, mottled_from=inset, neatline=False)).status != "ok"


def test_a_bare_grid_is_no_frame(find):
    assert find(sheet(grid=(15, 5), neatline=False)).status != "ok"
