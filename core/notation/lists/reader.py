"""A coordinate list, read in two streaming passes: one to survey it, one to convert it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Callable

import numpy as np

from ...errors import Cancelled, NotationError
from ...translation import tr
from ..angles import LATITUDE, LONGITUDE
from ..columns import Column, DecimalEvidence, convert_cells
from ..numbers import AmbiguousNumber, excerpt, number_readings
from .coordinate_columns import Coordinate
from .records import Record, Records
from .rows import ListSettings, StoredNumber, cell_at
from .statements import factor, title_warnings
from .tables import open_table, quoted

MOST_ROWS = 20_000_000
_MOST_COLUMNS = 1000
_BATCH_ROWS = 10_000


@dataclass
class Batch:
    """Consecutive rows. x and y are in the system's unit or degrees, NaN if unreadable."""

    lines: list[int]
    #: Each row's text under the list's `names`, "" where a cell is empty.
    cells: list[list[str]]
    x: np.ndarray
    y: np.ndarray
    #: Why a row is unreadable, by its index in the batch.
    reasons: dict[int, str]


class CoordinateList:
    """Opening surveys the whole file, and raises `NotationError` if it is unclear how to read it.

    `names` are the columns' headers ("" where there is none), `row_count` is the number of rows
    that `batches` gives, and `notes` and `warnings` tell the user how the file is read.
    """

    def __init__(
        self, path: str | Path, settings: ListSettings, cancelled: Callable[[], bool] = bool
    ) -> None:
        self._settings, self._cancelled = settings, cancelled
        try:
            self._table = open_table(Path(path), settings)
        except OSError as error:
            message = tr("The file “{name}” cannot be opened: {cause}.")
            raise NotationError(
                message.format(name=Path(path).name, cause=error.strerror)
            ) from error
        layout = self._layout = self._table.layout
        self._factors = [factor(c, layout, settings) for c in (layout.x, layout.y)]
        self.warnings = self._table.warnings + title_warnings(layout, settings)
        self.notes = [self._table.note]
        self.row_count = 0
        # An angle has no thousands, so either mark is safe in it.
        self._decimal = None if settings.angular else settings.decimal
        self._kept: list[int] = []
        self._describe_layout()
        self._survey()
        self.names = [cell_at(layout.names, column) for column in self._kept]

    def _describe_layout(self) -> None:
        layout = self._layout
        if layout.header:
            self.notes.append(tr("The header is in line {line}.").format(line=layout.header[0][0]))
        else:
            self.notes.append(tr("There is no header."))
        if layout.titles:
            titles = quoted([" ".join(filter(None, cells)) for _, cells in layout.titles])
            self.notes.append(tr("Above the header: {titles}.").format(titles=titles))
        for axis, coordinate, scale in zip("xy", (layout.x, layout.y), self._factors):
            name = " ".join(cell_at(layout.names, column) for column in coordinate.columns)
            numbers = " + ".join(str(column + 1) for column in coordinate.columns)
            if name.strip():
                message = tr("{axis} is read from column {number}, “{header}”.")
            else:
                message = tr("{axis} is read from column {number}.")
            self.notes.append(message.format(axis=axis, number=numbers, header=excerpt(name, 60)))
            if scale != 1:
                message = tr("As its header states, {axis} is multiplied by {factor}.")
                self.notes.append(message.format(axis=axis, factor=f"{scale:g}"))
        if layout.passed_over:
            message = tr(
                "Coordinates could also be in {headers}; to use those, set the columns "
                "(X_FIELD, Y_FIELD)."
            )
            self.notes.append(message.format(headers=quoted(layout.passed_over)))

    def _survey(self) -> None:
        """Count the rows, find the columns in use, and settle the decimal mark."""
        layout, evidence = self._layout, DecimalEvidence()
        needs_mark = self._decimal is None and not self._settings.angular
        used = {column for column, name in enumerate(layout.names) if name}
        records = Records(self._table, self._settings)
        for chunk in self._chunks(records):
            self.row_count += len(chunk)
            width = max(len(cells) for _, cells, _ in chunk)
            for column in set(range(min(width, _MOST_COLUMNS + 1))) - used:
                if any(cell_at(cells, column) for _, cells, _ in chunk):
                    used.add(column)
            if self.row_count > MOST_ROWS or max(used, default=0) >= _MOST_COLUMNS:
                message = tr("A list can have at most {rows} rows and {columns} columns.")
                raise NotationError(message.format(rows=MOST_ROWS, columns=_MOST_COLUMNS))
            if needs_mark:
                trusted = [record for record in chunk if not record[2]]
                pairs = zip(self._cells(layout.x, trusted), self._cells(layout.y, trusted))
                # A lone number, such as a date in a footer, must not settle the whole list.
                evidence.add(cell for pair in pairs if "" not in pair for cell in pair)
        self._kept = sorted(used)
        if needs_mark:
            self._settle(evidence)
        if self._decimal:
            self.notes.append(tr("The decimal mark is “{mark}”.").format(mark=self._decimal))
        if records.skipped:
            message = tr("Comments and repeated headers, left out: {count}.")
            self.notes.append(message.format(count=records.skipped))
        if not self.row_count:
            self.warnings.append(tr("The list has no rows below its header."))

    def _settle(self, evidence: DecimalEvidence) -> None:
        try:
            self._decimal = evidence.settle()
        except AmbiguousNumber as error:
            lines = (
                line
                for line, cells, _ in Records(self._table, self._settings)
                for cell in (self._layout.x.text(cells), self._layout.y.text(cells))
                if number_readings(cell) == error.readings
            )
            message = tr("Line {line}: {problem}").format(line=next(lines), problem=error)
            raise AmbiguousNumber(message, error.readings) from None
        if len(evidence.marks) > 1:
            self.warnings.append(
                tr("Both point and comma occur as decimal marks; each number is read by its own.")
            )

    def _chunks(self, records: Records) -> Iterator[list[Record]]:
        source = iter(records)
        while chunk := list(islice(source, _BATCH_ROWS)):
            if self._cancelled():
                raise Cancelled
            yield chunk

    def _cells(self, coordinate: Coordinate, chunk: list[Record]) -> list[object]:
        text, decimal = coordinate.text, self._decimal
        texts = [text(cells, decimal) for _, cells, _ in chunk]
        return [cell.value if isinstance(cell, StoredNumber) else cell for cell in texts]

    def _convert(self, coordinate: Coordinate, chunk: list[Record], axis: str) -> Column:
        settings, cells = self._settings, self._cells(coordinate, chunk)
        return convert_cells(cells, settings.angular, self._decimal, axis, settings.meridian)

    def batches(self) -> Iterator[Batch]:
        kept, (x_factor, y_factor) = self._kept, self._factors
        width = len(kept) if kept == list(range(len(kept))) else None
        for chunk in self._chunks(Records(self._table, self._settings)):
            x = self._convert(self._layout.x, chunk, LATITUDE)
            y = self._convert(self._layout.y, chunk, LONGITUDE)
            reasons = {
                index: tr("{axis}: {problem}").format(axis=axis, problem=problem)
                for axis, column in (("y", y), ("x", x))
                for index, problem in column.reasons.items()
            }
            reasons.update((index, doubt) for index, (_, _, doubt) in enumerate(chunk) if doubt)
            x.values[list(reasons)] = y.values[list(reasons)] = np.nan
            yield Batch(
                [line for line, _, _ in chunk],
                [
                    cells if len(cells) == width else [cell_at(cells, column) for column in kept]
                    for _, cells, _ in chunk
                ],
                x.values * x_factor,
                y.values * y_factor,
                reasons,
            )
