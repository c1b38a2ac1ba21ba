"""What every named system offers, and the geographic systems, which need no more than that."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..geodesy.arrays import Distortion, Floats
from ..geodesy.ellipsoid import FERRO
from ..translation import tr
from . import wkt
from .datum import Note
from .pipeline import impossible_latitude, impossible_longitude
from .region import EMPIRE, Region
from .units import METRE, Unit


@dataclass(frozen=True)
class System(ABC):
    """x and y are the survey's own, in its unit. Latitudes and longitudes are on DHDN, and count
    from Greenwich. What cannot be converted becomes NaN."""

    id: str
    name: str  # English; `title` is for showing
    region: Region = EMPIRE
    unit: Unit = METRE

    angular: ClassVar[bool] = False

    @property
    def title(self) -> str:
        return tr(self.name)

    @property
    def axes(self) -> tuple[str, str]:
        """The labels of x and y."""
        return tr("x (north)"), tr("y (east)")

    @property
    def unit_name(self) -> str:
        return tr("degree") if self.angular else tr(self.unit.name)

    @abstractmethod
    def from_dhdn(self, latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
        """x and y."""

    @abstractmethod
    def to_dhdn(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Latitude and longitude."""

    @abstractmethod
    def distortion(self, x: Floats, y: Floats) -> Distortion:
        """Convergence and scales, as the survey itself had them."""

    @abstractmethod
    def crs(self) -> str:
        """The WKT of the CRS in which `to_geometry` gives coordinates."""

    def survey_geographic(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """The survey's own latitude, and longitude from Ferro."""
        latitude, longitude = self.to_dhdn(x, y)
        return latitude, longitude + FERRO

    def to_geometry(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Easting and northing."""
        return y, x

    def from_geometry(self, easting: Floats, northing: Floats) -> tuple[Floats, Floats]:
        """x and y."""
        return northing, easting

    def for_layer_at(self, longitude: float) -> System:
        """The system with a single CRS for a layer near `longitude`."""
        return self

    def notes(self) -> list[Note]:
        """What a user should know wherever this system is used."""
        return []

    def why_not(self, x: float, y: float) -> str:
        """The reason why `to_dhdn` gave NaN."""
        if not (np.isfinite(x) and np.isfinite(y)):
            return tr("A coordinate is not a number (NaN or infinite).")
        return self._why_not_finite(x, y)

    def why_not_from_dhdn(self) -> str:
        """The reason why `from_dhdn` gave NaN for a valid point."""
        return tr("The point is too far from the origin of {system}.").format(system=self.title)

    def _why_not_finite(self, x: float, y: float) -> str:
        return tr("x = {x:.10g}, y = {y:.10g} is no place on earth in {system}.").format(
            x=x, y=y, system=self.title
        )


@dataclass(frozen=True)
class GeographicSystem(System):
    """x is the latitude and y the longitude, from Ferro or from Greenwich."""

    ferro: bool = False

    angular: ClassVar[bool] = True

    @property
    def axes(self) -> tuple[str, str]:
        longitude = tr("Longitude (Ferro)") if self.ferro else tr("Longitude (Greenwich)")
        return tr("Latitude"), longitude

    def from_dhdn(self, latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
        return _possible(latitude, np.add(longitude, FERRO * self.ferro))

    def to_dhdn(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        latitude, longitude = _possible(x, y)
        return latitude, longitude - FERRO * self.ferro

    def distortion(self, x: Floats, y: Floats) -> Distortion:
        """A graticule has no convergence, and degrees have no scale."""
        zero = np.multiply(x, 0.0) + np.multiply(y, 0.0) + 0.0
        return Distortion(zero, zero + np.nan, zero + np.nan)

    def crs(self) -> str:
        return wkt.GEOGRAPHIC_FERRO if self.ferro else wkt.GEOGRAPHIC_GREENWICH

    def _why_not_finite(self, x: float, y: float) -> str:
        return impossible_latitude(x) if abs(x) > 90 else impossible_longitude(y)


def _possible(latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
    possible = (np.abs(latitude) <= 90) & (np.abs(longitude) <= 360)
    return np.where(possible, latitude, np.nan)[()], np.where(possible, longitude, np.nan)[()]
