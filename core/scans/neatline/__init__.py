"""Find the inner neatline of a scanned sheet, and say how far the find can be trusted."""

from .find import Find, find_neatline
from .shape import check_shape

__all__ = ["Find", "check_shape", "find_neatline"]
