"""The choices that shape a query."""

from __future__ import annotations

from dataclasses import dataclass

from ..choices import DEFAULT_SERIES, OWN_UNIT
from ..errors import NotationError
from ..geodesy.ellipsoid import FERRO
from ..notation.pairs import parse_pair
from ..sheets.catalogue import get_series
from ..sheets.lattice import SoldnerLattice
from ..sheets.series import Series
from ..systems.catalogue import get_system, nearest_soldner
from ..systems.refinement import Refinement
from ..systems.system import System
from ..translation import tr

NEAREST = "nearest"


@dataclass(frozen=True)
class Preferences:
    """All are text, as the user gave it. The field names are stored as settings keys."""

    system: str = NEAREST  # or the id of a Soldner system
    unit: str = OWN_UNIT
    angle_format: str = "dms"
    series: str = DEFAULT_SERIES
    datum_shift: str = "auto"
    origin: str = ""  # of soldner-custom
    refinement: str = ""  # of the chosen system

    def soldner(self, latitude: float, longitude: float) -> System:
        """The chosen Soldner system, or the one whose origin is nearest to a place."""
        if self.system == NEAREST:
            return get_system(nearest_soldner(latitude, longitude).id, self._unit)
        origin = self._origin() if self.system == "soldner-custom" else None
        return get_system(self.system, self._unit, origin, refinement=self._refinement())

    def double_projection(self) -> System:
        return get_system("double-projection", self._unit)

    def get_series(self, series_id: str | None = None) -> Series:
        """A Flurkarte series follows the refinement of its system, if that is the chosen one."""
        series = get_series(series_id or self.series)
        if isinstance(series.lattice, SoldnerLattice) and series.lattice.system.id == self.system:
            return get_series(series.id, self._refinement())
        return series

    @property
    def _unit(self) -> str | None:
        return None if self.unit == OWN_UNIT else self.unit

    def _refinement(self) -> Refinement | None:
        return Refinement.parse(self.refinement) if self.refinement.strip() else None

    def _origin(self) -> tuple[float, float]:
        for pair in parse_pair(self.origin) if self.origin.strip() else ():
            if pair.angular and pair.meridian:
                return pair.x, pair.y - FERRO * (pair.meridian == "ferro")
        raise NotationError(
            tr("Give the custom origin with its prime meridian, as in 52°30′ 31°00′ Ferro.")
        )
