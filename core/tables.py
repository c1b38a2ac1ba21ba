"""The tables that ship with the package."""

from __future__ import annotations

import csv
from pathlib import Path


def read_table(module_file: str, name: str) -> list[dict[str, str]]:
    """The rows of the CSV file `name`, relative to a module's folder."""
    with (Path(module_file).parent / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
