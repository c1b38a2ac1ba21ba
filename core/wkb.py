"""The coordinates of many geometries at once, read and changed in place in their WKB.

All WKB here is little-endian, as QGIS writes it on every platform that it runs on.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

_POINT, _LINE, _POLYGON = 1, 2, 3
_VERTEX_LISTS = (_LINE, 8)  # and the circular string
_RING_LISTS = (_POLYGON, 17)  # and the triangle
_HEADER = 5  # byte order and type
_OLD_Z_FLAG = 0x80000000


class Vertices:
    """Every vertex of `geometries`, of any type; a null geometry is empty bytes.

    Each geometry's vertices keep their order, but those of different geometries may interleave.
    """

    def __init__(self, geometries: Sequence[bytes]) -> None:
        sizes = np.fromiter(map(len, geometries), int, len(geometries))
        self._ends = np.cumsum(sizes)
        self._starts = self._ends - sizes
        self._buffer = bytearray().join([*geometries, bytes(16)])
        self._offsets, self.owner = self._locate()
        self._doubles = self._view("<f8")
        self.east, self.north = self._doubles[self._offsets], self._doubles[self._offsets + 8]
        #: How many vertices each geometry has. `owner` gives each vertex's geometry.
        self.counts = np.bincount(self.owner, minlength=len(geometries))

    def moved_to(self, east: np.ndarray, north: np.ndarray) -> list[bytes]:
        """The geometries with these coordinates; Z and M stay as they are."""
        self._doubles[self._offsets], self._doubles[self._offsets + 8] = east, north
        buffer = bytes(self._buffer)
        return [buffer[a:b] for a, b in zip(self._starts.tolist(), self._ends.tolist())]

    def _view(self, dtype: str) -> np.ndarray:
        """The value that starts at each byte."""
        return np.ndarray((len(self._buffer) - 7,), dtype, self._buffer, strides=(1,))

    def _locate(self) -> tuple[np.ndarray, np.ndarray]:
        """Step through all geometries side by side, one header or ring at a time.

        A collection's members follow its header directly, so nesting needs no stack.
        """
        words = self._view("<u4")
        owner = np.flatnonzero(self._ends > self._starts)
        cursor, rings, stride = self._starts[owner], np.zeros_like(owner), np.zeros_like(owner)
        runs = [(owner[:0],) * 4]
        while len(owner):
            in_ring = rings > 0
            code = words[cursor + 1].astype(np.int64)
            extra, kind = np.divmod(code & 0xFFFF, 1000)
            extra = (extra + 1) // 2 + ((code & _OLD_Z_FLAG) > 0)
            stride = np.where(in_ring, stride, 8 * (2 + extra))
            kind[in_ring] = _LINE
            cursor = cursor + _HEADER * ~in_ring
            listed = words[cursor].astype(np.int64)
            cursor = cursor + 4 * (kind != _POINT)
            count = np.where(np.isin(kind, _VERTEX_LISTS), listed, kind == _POINT)
            rings = np.where(np.isin(kind, _RING_LISTS), listed, rings - in_ring)
            runs.append((cursor, count, stride, owner))
            cursor = cursor + count * stride
            going = cursor < self._ends[owner]
            owner, cursor, rings, stride = owner[going], cursor[going], rings[going], stride[going]
        first, count, stride, owner = map(np.concatenate, zip(*runs))
        within = np.arange(count.sum()) - np.repeat(np.cumsum(count) - count, count)
        return np.repeat(first, count) + within * np.repeat(stride, count), np.repeat(owner, count)


def points(east: np.ndarray, north: np.ndarray) -> list[bytes]:
    return _encode([_POINT], np.reshape(east, (-1, 1)), np.reshape(north, (-1, 1)))


def lines(east: np.ndarray, north: np.ndarray) -> list[bytes]:
    """One line for each row of the arrays."""
    return _encode([_LINE, east.shape[1]], east, north)


def polygons(east: np.ndarray, north: np.ndarray) -> list[bytes]:
    """One polygon for each row of the arrays, which is its closed ring."""
    return _encode([_POLYGON, 1, east.shape[1]], east, north)


def _encode(words: list[int], east: np.ndarray, north: np.ndarray) -> list[bytes]:
    header = b"\x01" + np.array(words, "<u4").tobytes()
    body = np.stack([east, north], axis=-1).astype("<f8").tobytes()
    size = 16 * east.shape[1]
    return [header + body[start : start + size] for start in range(0, len(body), size)]
