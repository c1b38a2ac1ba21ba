"""The detector on drawn sheets, whose corners are known exactly."""

import numpy as np
import pytest

from landesaufnahme.core.scans.neatline import check_shape, find_neatline
from landesaufnahme.core.scans.scan import open_scan
from support.drawn_sheets import (
    FRAMES,
    draw_sheet,
    messtischblatt_shape,
    true_shape,
    write_picture,
)

TELTOW = messtischblatt_shape("3545")
AALEN = messtischblatt_shape("7126")
KDR = true_shape(12 + 5 / 6, 52.25, 13 + 1 / 3, 52.5)
FLURKARTE = np.array([(0, 1), (1, 1), (1, 0), (0, 0)]) * 1145.69
BARE = {"frame": "none", "content": 0, "lettering": False}


@pytest.fixture
def find(tmp_path):
    def find_in(picture, shape=TELTOW, scale=None, name="sheet.tif", **writing):
        with open_scan(write_picture(tmp_path / name, picture, **writing)) as scan:
            return find_neatline(scan, shape, scale)

    return find_in


def assert_found(found, corners, within=0.5):
    assert (found.status, found.reason) == ("ok", "")
    assert np.hypot(*(found.corners - corners).T).max() < within


@pytest.mark.parametrize("frame", FRAMES)
def test_the_inner_line_of_every_kind_of_frame(find, frame):
    drawn = draw_sheet(KDR, scale=100_000, dpi=150, frame=frame, skew=0.7, seed=1)
    assert_found(find(drawn.picture, KDR), drawn.corners)


@pytest.mark.parametrize(
    "style",
    [
        BARE,
        {**BARE, "grid": 20, "grid_turn": 1.5},
        {"content": 0},
        {"skew": 3, "shrinkage": (0.02, 0)},
        {"skew": -3, "shrinkage": (0, 0.02), "bed": True, "legend": True},
        {"grid": 40, "grid_offset": (1.5, 2.5), "grid_overrun": 6, "sea": 0.6},
        {"grid": 40, "grid_offset": (1.0, 30), "grid_turn": 0.4, "frame": "none"},
        {"bow": 0.7, "folds": True, "breakout": True},
        {"sag": 0.7, "dpi": 150},
        {"frame": "close band", "seed": 1, "content": 0, "grid": 40, "grid_offset": (22, 2.9)},
        {"frame_shift": (1.5, -1.0), "content": 2},
        {"content": 4, "tint": True, "ink": (120, 105, 90), "noise": 8},
    ],
    ids=str,
)
def test_what_real_scans_have(find, style):
    drawn = draw_sheet(TELTOW, **style)
    assert_found(find(drawn.picture), drawn.corners)


def test_waves_from_a_sheet_feeder(find):
    drawn = draw_sheet(TELTOW, dpi=200, frame="none")
    rows = np.arange(len(drawn.picture))
    shifts = np.rint(2 * np.sin(rows / 250) + 3 * (rows > 2000)).astype(int)
    wavy = np.array([np.roll(row, shift, axis=0) for row, shift in zip(drawn.picture, shifts)])
    moved = drawn.corners + np.outer(shifts[drawn.corners[:, 1].astype(int)], (1, 0))
    assert_found(find(wavy), moved, within=2)


def test_a_square_sheet(find):
    drawn = draw_sheet(FLURKARTE, scale=2500, frame="thin", skew=1)
    assert_found(find(drawn.picture, FLURKARTE), drawn.corners)


def test_a_fine_scan_in_coarse_jpeg(find):
    drawn = draw_sheet(KDR, scale=100_000, dpi=300, frame="band", skew=-1.2, content=0.5)
    found = find(drawn.picture, KDR, name="sheet.jpg", options=["QUALITY=30"])
    assert_found(found, drawn.corners)


@pytest.mark.parametrize("ink", [0, 1])
def test_one_bit_of_either_polarity(find, ink):
    drawn = draw_sheet(KDR, scale=100_000, dpi=150, neatline=0.3, skew=1)
    bits = (drawn.picture[..., 1] < 140) == ink
    assert_found(find(bits.astype(np.uint8), KDR, options=["NBITS=1"]), drawn.corners)


def test_the_edge_of_yellowed_paper_on_a_white_lid_is_no_frame(find):
    drawn = draw_sheet(TELTOW, frame="none", paper=(225, 205, 170), content=0.3)
    shadow = np.pad(drawn.picture, ((2, 2), (2, 2), (0, 0)), constant_values=90)
    on_lid = np.pad(shadow, ((60, 60), (60, 60), (0, 0)), constant_values=255)
    assert_found(find(on_lid), drawn.corners + 62)


@pytest.mark.parametrize(
    "style",
    [
        {"erased": "NESW"},
        {"erased": "NESW", "frame": "thin"},
        {"erased": "NESW", "frame": "heavy", "content": 0},
        {"erased": "NESW", "frame": "close band", "seed": 1},
        {"erased": "W", "grid": 40, "grid_offset": (2, 20)},
        {"erased": "N", "frame": "double"},
    ],
    ids=str,
)
def test_another_line_does_not_pass_for_a_lost_neatline(find, style):
    found = find(draw_sheet(TELTOW, **style).picture)
    assert found.status != "ok"
    assert found.reason.endswith(".")


def test_the_stated_resolution_gives_away_an_outer_frame_round_blank_sea(find):
    picture = draw_sheet(TELTOW, frame="thin", content=0, erased="NESW").picture
    found = find(picture, scale=25_000, dpi=100)
    assert found.status == "check"
    assert "2.7 % larger" in found.reason  # 2 × 6 mm on 449 mm


def test_a_stale_resolution_does_not_spoil_a_sound_find(find):
    drawn = draw_sheet(TELTOW, dpi=103)
    assert_found(find(drawn.picture, scale=25_000, dpi=100), drawn.corners)


def test_a_grid_line_does_not_pass_for_a_side_that_was_cropped_off(find):
    drawn = draw_sheet(TELTOW, grid=40, grid_offset=(5, 20))
    assert find(drawn.picture[:, int(drawn.corners[0, 0]) + 4 :]).status != "ok"


def test_another_series_or_a_scan_on_its_side_fails(find):
    picture = draw_sheet(AALEN, grid=40).picture
    for found in (find(picture, KDR), find(np.rot90(picture), AALEN)):
        assert (found.status, found.corners) == ("failed", None)
        assert "times as wide" in found.reason


@pytest.mark.parametrize(
    "picture",
    [
        np.full((900, 800), 255),
        np.zeros((900, 800)),
        np.zeros((1, 1)),
        np.random.default_rng(0).integers(0, 256, (900, 800)),
        np.random.default_rng(0).integers(0, 256, (201, 9001)),
        np.tile(np.arange(801) % 20 * 12, (901, 1)),
    ],
    ids=["white", "black", "a pixel", "noise", "a strip", "stripes"],
)
def test_a_picture_without_a_frame_fails(find, picture):
    found = find(picture.astype(np.uint8))
    assert (found.status, found.corners) == ("failed", None)
    assert found.reason


def pixels_of(shape, turn=0.0, stretch=1.0):
    points = ((shape - shape.mean(axis=0)) @ [0.3 * stretch, -0.3j]) * np.exp(1j * np.radians(turn))
    return np.column_stack((points.real, points.imag)) + 3000


@pytest.mark.parametrize("turn", [0, 3, 90, 180])
@pytest.mark.parametrize("stretch", [0.98, 1, 1.02])
def test_corners_by_hand_may_be_turned_and_shrunk(turn, stretch):
    assert check_shape(pixels_of(KDR, turn, stretch), KDR) == ""


@pytest.mark.parametrize(
    ("corners", "cause"),
    [
        (pixels_of(KDR, stretch=1.04), "times as wide"),
        (np.roll(pixels_of(KDR), 1, axis=0), "times as wide"),
        (pixels_of(KDR)[::-1], "clockwise"),
        (pixels_of(KDR)[[0, 1, 3, 2]], "clockwise"),
        (np.zeros((4, 2)), "clockwise"),
        (pixels_of(KDR) @ [(1, 0), (0.03, 1)], "out of square by 1.7°"),
        (pixels_of(KDR) + np.array([(120, 0), (0, 0), (0, 0), (0, 0)]), "One corner"),
        (pixels_of(KDR)[:3], "Four corners"),
        (np.full((4, 2), np.nan), "Four corners"),
    ],
)
def test_corners_by_hand_that_cannot_be_the_sheet(corners, cause):
    assert cause in check_shape(corners, KDR)
