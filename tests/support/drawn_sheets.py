"""Sheets drawn for the tests, whose corners are known exactly.

    drawn = draw_sheet(true_shape(13.17, 52.4, 13.33, 52.5), Style(dpi=150, skew=1.5))
    drawn.mark(drawn.to_pixels([[0, 0]])[0], colour=(255, 0, 0))
    write_picture(path, drawn.picture)

Lengths in a `Style` are millimetres on the paper.
"""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array
from pyproj import Proj

# The lines round the neatline: how far outside it their middles lie, and their widths.
FRAMES = {
    "none": (),
    "heavy": ((8.0, 1.2),),
    "thin": ((6.0, 0.2),),
    "messtischblatt": ((7.0, 0.12), (8.4, 1.1), (9.8, 0.12)),
    "band": ((6.5, 0.12), (7.5, 0.12), (10.0, 1.0)),
    "close band": ((1.2, 0.12), (6.0, 0.12), (7.2, 0.9)),
    "double": ((2.0, 0.15), (3.0, 0.15), (9.0, 1.4)),
    "wide": ((14.0, 0.2), (15.2, 1.1), (16.4, 0.2)),
}
# Where the minute band lies, whose every other minute is filled.
BANDS = {"band": (6.5, 7.5), "close band": (0.0, 1.2), "double": (2.0, 3.0)}


@dataclass(frozen=True)
class Style:
    scale: float = 25_000
    dpi: float = 100
    skew: float = 0.0  # degrees, clockwise
    shrinkage: tuple = (0.0, 0.0)  # fractions: across, down
    bow: float = 0.0
    sag: float = 0.0  # a further bow of the neatline alone, inside a straight frame
    frame: str = "messtischblatt"
    frame_shift: tuple = (0.0, 0.0)  # makes the margins unequal
    neatline: float = 0.15  # its width
    erased: str = ""  # sides of the neatline to leave out, of "NESW"
    content: float = 1.0  # 0 is blank, 3 is dense
    sea: float = 0.0  # the blank share of the face, from the west
    tint: bool = False
    grid: float = 0.0  # spacing; 0 for none
    grid_offset: tuple = (13.0, 22.0)  # of the first lines from the north-west corner
    grid_turn: float = 0.0  # degrees
    grid_overrun: float = 0.0  # how far the grid runs out into the margin
    lettering: bool = True
    legend: bool = False
    bed: bool = False  # a black scanner bed with a colour chart
    folds: bool = False
    breakout: bool = False  # a piece of map that breaks the eastern frame
    paper: tuple = (240, 232, 212)
    ink: tuple = (40, 35, 30)
    noise: float = 0.0
    seed: int = 0


def true_shape(west, south, east, north):
    """NW, NE, SE, SW of a graticule sheet in metres, in a plane about its own middle."""
    plane = Proj(proj="tmerc", lon_0=(west + east) / 2, lat_0=(south + north) / 2, ellps="bessel")
    return np.column_stack(plane([west, east, east, west], [north, north, south, south]))


def messtischblatt_shape(number):
    row, column = int(number[:2]), int(number[2:])
    north, west = 56 - row / 10, 5 + 40 / 60 + column / 6
    return true_shape(west, north - 0.1, west + 1 / 6, north)


class DrawnSheet:
    """`picture` is (rows, columns, 3) bytes, `corners` the neatline's NW, NE, SE, SW in pixels."""

    def __init__(self, shape, style):
        self.style = style
        self.random = np.random.default_rng(style.seed)
        self.centre = np.mean(shape, axis=0)
        self.face = self._on_paper(shape)
        self.half = np.abs(self.face).max(axis=0)
        self.per_mm = style.dpi / 25.4
        cos, sin = np.cos(np.radians(style.skew)), np.sin(np.radians(style.skew))
        shrunk = 1 - np.array(style.shrinkage)
        self.matrix = np.array([[cos, -sin], [sin, cos]]) * shrunk * self.per_mm
        self.paper_box = (
            -self.half - self.random.uniform(24, 36, 2),
            self.half + self.random.uniform(24, 36, 2) + (0, 35 * style.legend),
        )
        reach = _box(self.paper_box[0] - 6, self.paper_box[1] + (6, 6 + 34 * style.bed))
        reach = reach @ self.matrix.T
        self.origin = -reach.min(axis=0)
        width, height = np.ptp(reach, axis=0).astype(int)
        self.picture = np.empty((height, width, 3), np.uint8)
        self.corners = self.to_pixels(shape)

    def to_pixels(self, points):
        """Where points of the shape's plane (easting, northing) lie in the picture."""
        return self.place(self._on_paper(points))

    def mark(self, pixel, radius=4.0, colour=(255, 0, 0)):
        """A disc centred exactly on `pixel`."""
        x, y = np.meshgrid(*(np.arange(int(c - radius - 1), int(c + radius + 2)) for c in pixel))
        distance = np.hypot(x + 0.5 - pixel[0], y + 0.5 - pixel[1])
        self._blend(x, y, np.clip(radius + 0.5 - distance, 0, 1), colour)

    def _on_paper(self, points):
        return (np.asarray(points, float) - self.centre) * (1000, -1000) / self.style.scale

    def place(self, paper):
        """Pixels of points given in millimetres from the middle of the face, y downwards."""
        paper = np.asarray(paper, float)
        bowed = paper + self.style.bow * (1 - (paper[..., ::-1] / self.half[::-1]) ** 2)
        return bowed @ self.matrix.T + self.origin

    def ring(self, offset):
        return self.face + offset * _box((-1, -1), (1, 1))

    def line(self, start, end, width, colour=None):
        path = self.place(np.linspace(start, end, 33))
        steep = int(np.ptp(path[:, 1]) > np.ptp(path[:, 0]))
        along, across = path[np.argsort(path[:, steep])].T[:: 1 - 2 * steep]
        steps = np.arange(round(along[0]), round(along[-1]))
        self._stroke(steps, np.interp(steps + 0.5, along, across), width, steep, colour)

    def outline(self, corners, width, without=""):
        for side, start, end in zip("NESW", corners, np.roll(corners, -1, axis=0)):
            if side not in without:
                square_end = (end - start) / np.hypot(*(end - start)) * width / 2
                self.line(start - square_end, end + square_end, width)

    def scribble(self, points, length, width, colour=None, keep=None):
        """A short curved stroke through each point, cut to where `keep` holds."""
        steps = np.arange(-1 - int(length * self.per_mm / 2), 1 + int(length * self.per_mm / 2))
        for steep in (0, 1):
            middles = self.place(points[steep::2])[:, :: 1 - 2 * steep]
            slope, curve = self.random.uniform(-1, 1, (2, len(middles), 1))
            along = middles[:, :1].astype(int) + steps
            across = middles[:, 1:] + slope * steps + curve * steps**2 / len(steps)
            along, across = along.ravel(), across.ravel()
            if keep:
                pixels = np.column_stack((along + 0.5, across))[:, :: 1 - 2 * steep]
                kept = keep(self._unplace(pixels))
                along, across = along[kept], across[kept]
            self._stroke(along, across, width, steep, colour)

    def fill(self, corners, colour):
        """Fill a convex outline."""
        edges = self.place(np.linspace(corners, np.roll(corners, -1, axis=0), 20_000))
        x, y = np.clip(edges.reshape(-1, 2), 0, np.array(self.picture.shape[1::-1]) - 1).T
        left, right = np.full(len(self.picture), np.inf), np.zeros(len(self.picture))
        np.minimum.at(left, y.astype(int), x)
        np.maximum.at(right, y.astype(int), x)
        for row in np.flatnonzero(right > left):
            self.picture[row, round(left[row]) : round(right[row])] = colour

    def _unplace(self, pixels):
        bowed = (pixels - self.origin) @ np.linalg.inv(self.matrix).T
        return bowed - self.style.bow * (1 - (bowed[:, ::-1] / self.half[::-1]) ** 2)

    def _stroke(self, along, middle, width, steep, colour):
        half = width * self.per_mm / 2
        for step in range(int(2 * half) + 2):
            across = np.floor(middle - half).astype(int) + step
            cover = np.minimum(across + 1, middle + half) - np.maximum(across, middle - half)
            x, y = (across, along) if steep else (along, across)
            self._blend(x, y, cover, colour or self.style.ink)

    def _blend(self, x, y, cover, colour):
        height, width = self.picture.shape[:2]
        seen = (cover > 0) & (x >= 0) & (x < width) & (y >= 0) & (y < height)
        x, y, cover = x[seen], y[seen], cover[seen][:, None]
        self.picture[y, x] = self.picture[y, x] * (1 - cover) + np.array(colour) * cover + 0.5


def draw_sheet(shape, style=None, **changes):
    """Draw the sheet whose true corners are `shape`; `changes` override fields of `style`."""
    style = replace(style or Style(), **changes)
    sheet = DrawnSheet(np.asarray(shape, float), style)
    _draw_paper(sheet)
    _draw_content(sheet)
    if style.grid:
        _draw_grid(sheet)
    _draw_frame(sheet)
    if style.lettering:
        _draw_lettering(sheet)
    if style.legend:
        _draw_legend(sheet)
    if style.breakout:
        _draw_breakout(sheet)
    if style.folds:
        low, high = sheet.paper_box
        x, y = sheet.random.uniform(-0.95, 0.95, 2) * sheet.half
        sheet.line((x, low[1]), (x + 1, high[1]), 0.5, (150, 140, 125))
        sheet.line((low[0], y), (high[0], y - 1), 0.5, (150, 140, 125))
    if style.noise:
        for rows in np.array_split(sheet.picture, 1 + len(sheet.picture) // 256):
            grain = sheet.random.standard_normal((*rows.shape[:2], 1), np.float32)
            rows[:] = np.clip(rows + grain * style.noise + 0.5, 0, 255)
    return sheet


def write_picture(path, picture, dpi=None, options=(), palette=None):
    """Write (rows, columns[, bands]) in the format of the path's suffix; returns the path."""
    drivers = {".tif": "GTiff", ".jpg": "JPEG", ".png": "PNG", ".jp2": "JP2OpenJPEG", ".gif": "GIF"}
    planes = np.moveaxis(np.atleast_3d(picture), -1, 0)
    source = gdal_array.OpenArray(np.ascontiguousarray(planes))
    suffix = Path(path).suffix.lower()
    if dpi and suffix == ".tif":
        tags = {"XRESOLUTION": dpi, "YRESOLUTION": dpi, "RESOLUTIONUNIT": 2}
        source.SetMetadata({f"TIFFTAG_{tag}": str(value) for tag, value in tags.items()})
    if palette is not None:
        table = gdal.ColorTable()
        for index, colour in enumerate(palette):
            table.SetColorEntry(index, tuple(int(value) for value in colour))
        source.GetRasterBand(1).SetColorTable(table)
    gdal.GetDriverByName(drivers[suffix]).CreateCopy(str(path), source, options=list(options))
    return path


def _box(low, high):
    return np.array([low, (high[0], low[1]), high, (low[0], high[1])], float)


def _draw_paper(sheet):
    style, (low, high) = sheet.style, sheet.paper_box
    sheet.picture[:1] = (22, 22, 24) if style.bed else style.paper
    sheet.picture[1:] = sheet.picture[:1]
    if style.bed:
        sheet.fill(_box(low, high), style.paper)
        sheet.fill(_box((-110, high[1] + 5), (110, high[1] + 35)), (235, 235, 235))
        for x in range(-105, 100, 15):
            patch = _box((x, high[1] + 9), (x + 14, high[1] + 30))
            sheet.fill(patch, sheet.random.integers(0, 255, 3))


def _draw_content(sheet):
    style, (north_west, _, _, south_west) = sheet.style, sheet.face
    if style.tint:
        sheet.fill(sheet.face, tuple(np.array(style.paper) * (0.85, 0.95, 0.75)))

    def on_land(points):
        x, y = points.T
        west = np.interp(y, (north_west[1], south_west[1]), (north_west[0], south_west[0]))
        coast = (2.4 * style.sea - 1.2) * sheet.half[0] + 20 * np.sin(y / 40)
        return (np.abs(x) < -west) & (np.abs(y) < sheet.half[1]) & (x > coast)

    kinds = ((400, 40, 0.12, (170, 110, 60)), (4000, 60, 0.3, None), (40, 1.5, 0.2, None))
    for area_each, length, width, colour in kinds:
        count = int(style.content * 4 * sheet.half.prod() / area_each)
        points = sheet.random.uniform(-1.04, 1.04, (count, 2)) * sheet.half
        sheet.scribble(points, length, width, colour, on_land)


def _draw_grid(sheet):
    style = sheet.style
    reach = sheet.half + style.grid_overrun
    for axis, lean in enumerate(np.tan(np.radians(style.grid_turn)) * np.array([1, -1])):
        for step in range(-3, 4 + int(2 * sheet.half[axis] / style.grid)):
            across = sheet.face[0, axis] + style.grid_offset[axis] + step * style.grid
            along = np.linspace(-reach[1 - axis], reach[1 - axis], 2000)
            points = np.column_stack((across + lean * (along + sheet.half[1 - axis]), along))
            points = points[np.abs(points[:, 0]) < np.abs(sheet.face[:, axis]).min()]
            if len(points) > 10:
                sheet.line(*points[[0, -1]][:, :: 1 - 2 * axis], 0.13)


def _draw_frame(sheet):
    style = sheet.style
    sheet.style = replace(style, bow=style.bow + style.sag)
    sheet.outline(sheet.face, style.neatline, style.erased)
    sheet.style = style
    for offset, width in FRAMES[style.frame]:
        sheet.outline(sheet.ring(offset) + np.array(style.frame_shift) * (offset > 5), width)
    if style.frame in BANDS:
        inner, outer = BANDS[style.frame]
        middle = sheet.ring((inner + outer) / 2) + np.array(style.frame_shift) * (inner > 5)
        for start, end in zip(middle, np.roll(middle, -1, axis=0)):
            minutes = np.linspace(start, end, 16)
            for first, last in zip(minutes[1:-1:2], minutes[2::2]):
                sheet.line(first, last, (outer - inner) * (1.0 if style.seed % 2 else 0.25))


def _write_words(sheet, start, end, height):
    count = int(2.5 * np.hypot(*np.subtract(end, start)) / height)
    sheet.scribble(np.linspace(start, end, count), 0.7 * height, height / 8)


def _draw_lettering(sheet):
    _write_words(sheet, (-40, -sheet.half[1] - 20), (40, -sheet.half[1] - 20), 5)
    labels = sheet.ring(4.5)
    for start, end in zip(labels, np.roll(labels, -1, axis=0)):
        for share in np.linspace(0, 0.97, 11):
            _write_words(sheet, *(start + (end - start) * s for s in (share, share + 0.015)), 2)


def _draw_legend(sheet):
    (east, south), top = sheet.half, sheet.half[1] + 21
    for west_end, east_end in ((-east, -0.3 * east), (0.2 * east, east)):
        sheet.outline(_box((west_end, top), (east_end, south + 52)), 0.2)
        for y in np.arange(top + 4, south + 50, 5):
            sheet.line((west_end + 4, y), (west_end + 30, y), 0.3)
            _write_words(sheet, (west_end + 35, y), (east_end - 6, y), 2)


def _draw_breakout(sheet):
    low = np.array([sheet.half[0] - 3, sheet.random.uniform(-0.8, 0.5) * sheet.half[1]])
    high = low + np.array([21, 0.25 * sheet.half[1]])
    sheet.fill(_box(low, high), sheet.style.paper)
    sheet.scribble(sheet.random.uniform(low, high, (120, 2)), 5, 0.2)
