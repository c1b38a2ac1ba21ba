from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal

from landesaufnahme.core.errors import Cancelled
from landesaufnahme.core.scans.fit import invert, quality_of
from landesaufnahme.core.scans.frame import CORNERS, bilinear, bounds_frame, sheet_frame
from landesaufnahme.core.scans.georeference import Identity, Outputs, Settings, georeference
from landesaufnahme.core.scans.mosaic import write_mosaic
from landesaufnahme.core.scans.placement import Placement, fitting_crs
from landesaufnahme.core.scans.record import Record, read_record
from landesaufnahme.core.sheets.catalogue import get_series
from landesaufnahme.core.systems.extent import Extent
from support.drawn_sheets import draw_sheet, messtischblatt_shape, write_picture
from support.marked_sheets import from_dhdn, shown_at
from support.oracles import BESSEL

ALONG = np.linspace(0, 1, 4001)
TINT = (150, 200, 120)


def frame_of(label, series="messtischblatt"):
    return sheet_frame(get_series(series).sheet(label))


def edge(across=None, down=None):
    return np.column_stack(
        np.broadcast_arrays(*(ALONG if v is None else v for v in (across, down)))
    )


def warped(folder, name, picture, corners, frame, **settings):
    scan = write_picture(folder / f"{name}.png", picture, options=["ZLEVEL=1"])
    outputs = Outputs.beside(folder / f"{name}.tif")
    georeference(scan, Identity(frame), outputs, Settings(**settings), np.array(corners, float))
    return outputs.raster


def test_a_sheets_plane_has_the_lengths_of_its_geodesics():
    frame = frame_of("3545")
    longitude, latitude = frame.locate(CORNERS).T
    for one, other in ((0, 1), (1, 2), (2, 3), (3, 0), (0, 2)):
        true = BESSEL.Inverse(latitude[one], longitude[one], latitude[other], longitude[other])
        assert np.hypot(*(frame.shape[one] - frame.shape[other])) == pytest.approx(
            true["s12"], abs=0.01
        )


def test_the_north_edge_is_straight_and_not_the_parallel():
    line = BESSEL.InverseLine(52.5, 13 + 1 / 6, 52.5, 13 + 2 / 6)
    middle = line.Position(line.s13 / 2)
    longitude, latitude = frame_of("3545").locate(np.array([0.5, 0]))
    assert (latitude - 52.5) * 111_000 > 3
    assert BESSEL.Inverse(latitude, longitude, middle["lat2"], middle["lon2"])["s12"] < 0.03


def test_within_a_messtischblatt_the_shift_is_beta2007_to_a_centimetre():
    frame = frame_of("3545")
    places = np.random.default_rng(0).random((200, 2))
    expected = from_dhdn(frame.locate(places).T[::-1], "EPSG:25833", 15948)
    assert np.abs(Placement(frame, "EPSG:25833")(places) - expected).max() < 0.01


@pytest.mark.parametrize(
    ("series", "row", "column"),
    [
        ("messtischblatt", 35, 45),
        ("messtischblatt", 35, 59),  # 15°40′ E, the edge of BeTA2007, lies east of it
        ("messtischblatt", 6, 20),  # and 55°18′ N south of it
        ("kdr-100", 14, 19),
        ("uebersichtskarte-300", 7, 7),
        ("flurkarte-bavaria", -20, 30),
    ],
)
def test_neighbours_have_the_very_same_edges(series, row, column):
    here, east, south = (
        Placement(sheet_frame(get_series(series).sheet_in_cell(*cell)), "EPSG:25833")
        for cell in ((row, column), (row, column + 1), (row + 1, column))
    )
    assert np.abs(here(edge(across=1)) - east(edge(across=0))).max() < 1e-5
    assert np.abs(here(edge(down=1)) - south(edge(down=0))).max() < 1e-5


def test_each_corner_takes_the_shift_that_serves_it():
    frame = frame_of("3560")
    corners, placed = frame.locate(CORNERS).T[::-1], Placement(frame, "EPSG:25833")(CORNERS)
    on_grid = from_dhdn(corners[:, [0, 3]] - [[0], [1e-9]], "EPSG:25833", 15948)
    assert placed[[0, 3]] == pytest.approx(on_grid, abs=0.01)
    assert placed[1:3] == pytest.approx(from_dhdn(corners[:, 1:3], "EPSG:25833", 1776), abs=0.01)


def test_residual_and_shrinkage():
    shape = np.array([(0, 0), (1e4, 0), (1e4, -1e4), (0, -1e4)])
    corners = CORNERS * (990, 1000)
    quality = quality_of(corners, shape)
    assert quality.residual == pytest.approx(0, abs=1e-6)
    assert quality.shrinkage == pytest.approx(1)
    # 10 km at 1:100 000 is 10 cm, or 1016 pixels at 258.064 dpi.
    assert quality.paper_shrinkage(258.064, 100_000) == pytest.approx((2.56, 1.57), abs=0.011)
    assert quality.paper_shrinkage(600, 100_000) is None
    # Least squares spreads the error of one corner, 4 pixels of 10 m, evenly over the four.
    corners[2, 1] += 4
    assert quality_of(corners, shape).residual == pytest.approx(10, abs=0.05)


@pytest.mark.parametrize(
    ("place", "crs"),
    [
        ((13.2, 52.4), "EPSG:25833"),
        ((20.5, 54.7), "EPSG:25834"),
        ((-121.4, 47.4), "EPSG:32610"),
        ((13.2, 9.0), "EPSG:32633"),
        ((17.1, -22.6), "EPSG:32733"),
    ],
)
def test_the_fitting_zone(place, crs):
    assert fitting_crs(*place) == crs


@pytest.mark.parametrize(
    ("bounds", "crs"),
    [
        ((13.0, 52.4, 13.2, 52.5), "EPSG:25833"),
        ((20.0, 54.0, 22.0, 55.0), "EPSG:3857"),
        ((18.0, 52.0, 24.0, 56.0), "EPSG:4326"),
        ((18.0, 52.0, 24.0, 56.0), "EPSG:25832"),
    ],
)
def test_gdal_follows_the_exact_mapping_to_a_twentieth_of_a_pixel(tmp_path, bounds, crs):
    """Red and green are waves across and down, so each pixel tells where it was taken from."""
    corners = np.array([(130, 40), (1290, 70), (1345, 1230), (30, 1190)], float)
    wave = 2 * np.pi / 40
    y, x = np.indices((1280, 1400)) + 0.5
    picture = np.rint(128 + 120 * np.sin(wave * np.dstack((x, y, x)))).astype(np.uint8)
    frame = bounds_frame(Extent(*bounds, "EPSG:4314"))
    dataset = gdal.Open(str(warped(tmp_path, "waves", picture, corners, frame, crs=crs)))

    pixels = np.random.default_rng(1).random((5000, 2)) * (dataset.RasterXSize, dataset.RasterYSize)
    pixels = pixels.astype(int)
    west, x_size, _, north, _, y_size = dataset.GetGeoTransform()
    places = invert(Placement(frame, crs), (pixels + 0.5) * (x_size, y_size) + (west, north))
    phase = wave * bilinear(corners, places)
    steep = ((places > 0) & (places < 1)).all(axis=1)[:, None] & (np.abs(np.cos(phase)) > 0.9)
    values = dataset.ReadAsArray()[:2, pixels[:, 1], pixels[:, 0]].T
    off = ((values - 128.0 - 120 * np.sin(phase)) / (120 * wave * np.cos(phase)))[steep]
    assert len(off) > 1000
    assert np.sqrt(np.mean(off**2)) < 0.05
    assert np.abs(off).max() < 0.1  # rounding to bytes twice accounts for 0.06


@pytest.fixture(scope="module")
def block(tmp_path_factory):
    """Four tinted sheets round a corner on the edge of BeTA2007, on paper of another colour."""
    folder, rasters = tmp_path_factory.mktemp("block"), {}
    papers = {
        "3559": {"dpi": 50, "skew": 2.5, "shrinkage": (0.02, 0)},
        "3560": {"dpi": 61, "skew": -1.5, "shrinkage": (0, 0.015)},
        "3659": {"dpi": 50, "skew": 0},
        "3660": {"dpi": 44, "skew": -3, "shrinkage": (0.01, 0.005)},
    }
    for label, paper in papers.items():
        drawn = draw_sheet(messtischblatt_shape(label), content=0, erased="NESW", **paper)
        drawn.fill(drawn.ring(4.5 / drawn.per_mm), TINT)
        rasters[label] = warped(folder, label, drawn.picture, drawn.corners, frame_of(label))
    write_mosaic(list(rasters.values()), "EPSG:25833", folder / "mosaic.vrt")
    return rasters, folder / "mosaic.vrt"


def test_a_sheet_covers_its_ground_and_at_most_a_pixel_more(block):
    for label, raster in block[0].items():
        placement = Placement(frame_of(label), "EPSG:25833")
        pixel = gdal.Open(str(raster)).GetGeoTransform()[1] / 11_000
        for beyond, expected in ((-1e-9, True), (1.1 * pixel, False)):
            for side in (
                edge(-beyond),
                edge(1 + beyond),
                edge(None, -beyond),
                edge(None, 1 + beyond),
            ):
                assert (shown_at(raster, placement(side[1:-1])) == expected).all()


@pytest.mark.parametrize("reduction", [1, 1.7, 2, 3.3, 4, 8, 13])
@pytest.mark.parametrize("resampling", [gdal.GRIORA_NearestNeighbour, gdal.GRIORA_Average])
def test_the_mosaic_has_neither_gap_nor_fringe_at_any_scale(block, reduction, resampling):
    mosaic = gdal.Open(str(block[1]))
    width, height = mosaic.RasterXSize, mosaic.RasterYSize
    window = (int(0.04 * width), int(0.04 * height), int(0.92 * width), int(0.92 * height))
    size = {"buf_xsize": int(window[2] / reduction), "buf_ysize": int(window[3] / reduction)}
    bands = mosaic.ReadAsArray(*window, resample_alg=resampling, **size)
    assert (bands[3] == 255).all()
    assert np.abs(np.moveaxis(bands[:3], 0, -1).astype(int) - TINT).max() <= 3


def test_grey_and_coloured_sheets_share_a_mosaic_that_can_be_moved(tmp_path):
    folder = tmp_path / "Süd & <Ost>"
    folder.mkdir()
    corners = CORNERS * 200 + 20
    rasters = [
        warped(folder, "a&b", np.full((240, 240), 90, np.uint8), corners, frame_of("3545")),
        warped(folder, "c", np.full((240, 240, 3), TINT, np.uint8), corners, frame_of("3546")),
    ]
    write_mosaic(rasters, "EPSG:25833", folder / "mosaic.vrt")
    bands = gdal.Open(str(folder.rename(tmp_path / "moved") / "mosaic.vrt")).ReadAsArray()
    assert bands[:, 100, 100].tolist() == [90, 90, 90, 255]
    assert bands[:, 100, 300].tolist() == [*TINT, 255]
    assert bands[3, 0, -1] == 0


@pytest.mark.parametrize("stop_at", [0.1, 0.5, 0.8, 1.0])
def test_a_cancelled_run_leaves_the_earlier_result_and_nothing_else(tmp_path, stop_at):
    corners = CORNERS * 1100 + 20
    raster = warped(tmp_path, "a", np.zeros((1140, 1140), np.uint8), corners, frame_of("3545"))
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}

    def progress(share):
        if share >= stop_at:
            raise Cancelled

    job = Identity(frame_of("3546")), Outputs.beside(raster), Settings(), corners + 1, progress
    with pytest.raises(Cancelled):
        georeference(tmp_path / "a.png", *job)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


# As release 1.0 wrote it, but for the last key, which stands for one that a later release adds.
STORED_RECORD = (
    '{"format": 1, "scan": "../scans/7126.tif", "scan_bytes": 9, "scan_modified": '
    '1797730324512316574, "scan_crc32": 3421780262, "series": "messtischblatt", "sheet": "7126", '
    '"bounds": null, "frame_by_hand": false, "corners": [[639.48, 654.27], [7756.77, 669.76], '
    '[7739.85, 7131.78], [628.55, 7121.9]], "corners_by_hand": true, "doubt": "", "crs": '
    '"EPSG:25832", "placed": [[573204.086, 5416707.196], [585417.1, 5416881.201], [585587.5, '
    '5405766.529], [573350.123, 5405592.443]], "keep_margin": false, "compression": "deflate", '
    '"novelty": 1}'
)


def with_record(path, text):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 1, 1)
    dataset.SetMetadataItem("LANDESAUFNAHME", text)
    return Path(path)


def test_a_stored_record_of_format_1_is_read(tmp_path):
    record = read_record(with_record(tmp_path / "a.tif", STORED_RECORD))
    assert isinstance(record, Record)
    assert (record.frame().sheet.name, record.by_hand) == ("Aalen", True)
    assert record.corners[1] == [7756.77, 669.76]
    (tmp_path / "scan").write_text("123456789")  # CRC-32's published check value
    assert record.is_of(tmp_path / "scan")
    (tmp_path / "scan").write_text("123456780")
    assert not record.is_of(tmp_path / "scan")


@pytest.mark.parametrize(
    "text", ["", "[]", '{"format": 1}', STORED_RECORD.replace("[[639.48, 654.27], ", "[")]
)
def test_a_damaged_record_counts_as_none(tmp_path, text):
    assert read_record(with_record(tmp_path / "a.tif", text)) is None
