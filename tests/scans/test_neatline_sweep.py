"""Random sheets, sound and spoilt: no wrong frame may pass as `ok`.

    NEATLINE_SEEDS=800-940 scripts/test tests/scans/test_neatline_sweep.py -s

runs the long sweep and prints its counts.
"""

import os
from collections import Counter

import numpy as np

from landesaufnahme.core.scans.neatline import find_neatline
from landesaufnahme.core.scans.scan import open_scan
from support.drawn_sheets import FRAMES, Style, draw_sheet, true_shape, write_picture

# Width and height in degrees, and scale.
SERIES = [(1 / 6, 0.1, 25_000)] * 3 + [(0.5, 0.25, 100_000)] * 2 + [(1, 2 / 3, 200_000)]
FAULTS = ["none"] * 5 + ["erased", "side erased", "cropped", "wrong series", "turned"]


def random_style(random, scale):
    def either(*choices):
        return choices[random.integers(len(choices))]

    return Style(
        scale=scale,
        dpi=either(100, 100, 120, 150, 150, 200) * (1.5 if scale == 100_000 else 1),
        skew=either(0, random.uniform(-0.5, 0.5), random.uniform(-3, 3)),
        shrinkage=tuple(random.permutation([random.uniform(0, 0.02), 0])),
        bow=either(0, random.uniform(-0.6, 0.6)),
        frame=either(*FRAMES),
        frame_shift=either(*[(0, 0)] * 7, tuple(random.uniform(-1.5, 1.5, 2))),
        neatline=random.uniform(0.1, 0.3),
        content=either(0, 0.2, 1, 1, 2, 4),
        sea=either(0, 0, random.uniform(0, 0.9)),
        tint=either(False, False, True),
        grid=either(0, 20, 40, 40),
        grid_offset=tuple(either(random.uniform(0.7, 4), random.uniform(1, 40)) for _ in "xy"),
        grid_turn=either(0, random.uniform(-0.4, 0.4), random.uniform(-2.5, 2.5)),
        grid_overrun=either(0, 6),
        lettering=either(True, True, False),
        legend=either(True, False),
        bed=either(True, False),
        folds=either(True, False, False),
        breakout=either(True, False, False, False),
        ink=either((30, 30, 30), (60, 50, 45), (120, 105, 90)),
        noise=either(0, 3, 8),
        seed=int(random.integers(1000)),
    )


def random_case(seed, folder):
    """The fault, the scan's path, the shape it is offered as, its corners and its style."""
    random = np.random.default_rng(seed)
    fault = FAULTS[seed % len(FAULTS)]
    width, height, scale = SERIES[random.integers(len(SERIES))]
    south = random.uniform(47.5, 55.5)
    shape = true_shape(12, south, 12 + width, south + height)
    if fault == "turned" and abs(np.log(np.ptp(shape[:, 0]) / np.ptp(shape[:, 1]))) < 0.025:
        shape = true_shape(12, 48, 12 + width, 48 + height)  # a square sheet cannot tell
    style = random_style(random, scale)
    erased = {"erased": "NESW", "side erased": "NESW"[random.integers(4)]}.get(fault, "")
    drawn = draw_sheet(shape, style, erased=erased)
    picture, corners = drawn.picture, drawn.corners
    if fault == "cropped":
        cut = int(corners[1:3, 0].min() - random.uniform(0.2, 8) * drawn.per_mm)
        picture = picture[:, :cut]
    elif fault == "wrong series":
        width, height, _ = SERIES[0 if scale != 25_000 else 3]
        shape, corners = true_shape(12, south, 12 + width, south + height), None
    elif fault == "turned":
        picture, corners = np.rot90(picture), None
    quality = random.choice([0, 50, 85])
    name, options = ("sheet.jpg", [f"QUALITY={quality}"]) if quality else ("sheet.tif", [])
    return fault, write_picture(folder / name, picture, options=options), shape, corners, style


def outcome(find, corners):
    if find.status != "ok":
        return find.status
    is_right = corners is not None and np.hypot(*(find.corners - corners).T).max() < 1
    return "right" if is_right else "wrong"


def test_no_wrong_frame_is_ok(tmp_path):
    counts, wrong = Counter(), []
    first, last = map(int, os.environ.get("NEATLINE_SEEDS", f"0-{len(FAULTS)}").split("-"))
    for seed in range(first, last):
        fault, path, shape, corners, _ = random_case(seed, tmp_path)
        with open_scan(path) as scan:
            result = outcome(find_neatline(scan, shape), corners)
        counts[fault, result] += 1
        wrong += [seed] * (result == "wrong")
    for (fault, result), count in sorted(counts.items()):
        print(f"{fault}: {count} {result}")
    assert wrong == []
    sound = sum(count for (fault, _), count in counts.items() if fault == "none")
    assert counts["none", "right"] >= 0.9 * sound
