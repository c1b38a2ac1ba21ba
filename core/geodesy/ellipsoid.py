"""The ellipsoid of revolution: radii, arcs and areas (Haentzschel I §9–18)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..errors import LandesaufnahmeError
from ..translation import tr
from .arrays import Floats, SineSeries

# Ferro lies this far west of Greenwich by definition. The measured 17°39′46″ would be 260 m off.
FERRO = 17 + 40 / 60


def degrees(whole: float, minutes: float = 0, seconds: float = 0) -> float:
    """A positive sexagesimal angle in decimal degrees."""
    return whole + minutes / 60 + seconds / 3600


@dataclass(frozen=True)
class Ellipsoid:
    """Semi-major axis `a` in metres and flattening `f`; f = 0 is a sphere."""

    a: float
    f: float

    def __post_init__(self) -> None:
        if not (0 < self.a < math.inf and 0 <= self.f <= 0.02):
            raise LandesaufnahmeError(
                tr("An ellipsoid needs a positive axis and a flattening from 0 to 1/50.")
            )

    @property
    def b(self) -> float:
        return self.a * (1 - self.f)

    @property
    def e2(self) -> float:
        return self.f * (2 - self.f)

    @property
    def e(self) -> float:
        return math.sqrt(self.e2)

    @property
    def second_e2(self) -> float:
        return self.e2 / (1 - self.e2)

    def meridian_radius(self, latitude: Floats) -> Floats:
        """M, the radius of curvature along the meridian."""
        return self.normal_radius(latitude) ** 3 * (1 - self.e2) / self.a**2

    def normal_radius(self, latitude: Floats) -> Floats:
        """N, the radius of curvature across the meridian."""
        return self.a / np.sqrt(1 - self.e2 * np.sin(np.radians(latitude)) ** 2)

    def mean_radius(self, latitude: Floats) -> Floats:
        """√(MN)."""
        return self.normal_radius(latitude) ** 2 * (1 - self.f) / self.a

    def parallel_arc(self, latitude: Floats, longitude_span: Floats) -> Floats:
        """Length of `longitude_span` degrees of a parallel."""
        radius = self.normal_radius(latitude) * np.cos(np.radians(latitude))
        return radius * np.radians(longitude_span)

    def meridian_arc(self, latitude: Floats) -> Floats:
        """Length of the meridian from the equator."""
        phi = np.radians(latitude)
        beta = np.arctan2((1 - self.f) * np.sin(phi), np.cos(phi))
        return self.arc_at_reduced(beta, np.tan(beta), np.cos(beta) ** 2)

    def latitude_of_arc(self, arc: Floats) -> Floats:
        """The inverse of `meridian_arc`."""
        beta = self.reduced_at_arc(np.asarray(arc, float))
        return np.degrees(np.arctan2(np.sin(beta), (1 - self.f) * np.cos(beta)))

    def arc_at_reduced(self, beta: Floats, tangent: Floats, cos2: Floats) -> Floats:
        """The meridian arc up to the reduced latitude `beta` (radians), given tan β and cos² β."""
        radius, forward, _ = self._arc_series
        arc = forward(tangent, cos2)
        arc += beta
        arc *= radius
        return arc

    def reduced_at_arc(self, arc: Floats) -> Floats:
        """The reduced latitude (radians) at the end of a meridian arc; NaN beyond the pole."""
        radius, _, inverse = self._arc_series
        mu = np.where(np.abs(arc) <= radius * (np.pi / 2 + 1e-15), arc / radius, np.nan)
        tangent = np.tan(mu)
        return mu + inverse(tangent, 1 / (1 + tangent * tangent))

    @cached_property
    def _arc_series(self) -> tuple[float, SineSeries, SineSeries]:
        """The rectifying radius, and the series from reduced to rectifying latitude and back."""
        samples = 64
        beta = np.arange(samples) * (np.pi / samples)
        # The arc element is periodic, so its Fourier series integrates term by term.
        element = self.b * np.sqrt(1 + self.second_e2 * np.sin(beta) ** 2)
        spectrum = np.fft.rfft(element).real / samples
        orders = np.arange(1, 13)
        excess = np.sin(2 * np.outer(beta, orders)) @ (spectrum[orders] / orders) / spectrum[0]
        return (
            float(spectrum[0]),
            SineSeries(beta, excess),
            SineSeries(beta + excess, -excess),
        )

    def cartesian(self, latitude: Floats, longitude: Floats) -> np.ndarray:
        """Geocentric X, Y and Z along the last axis."""
        phi, lam = np.broadcast_arrays(np.radians(latitude), np.radians(longitude))
        normal = self.normal_radius(latitude)
        across, up = normal * np.cos(phi), normal * (1 - self.e2) * np.sin(phi)
        return np.stack([across * np.cos(lam), across * np.sin(lam), up], axis=-1)

    def rough_distance(
        self, latitude: Floats, longitude: Floats, to_latitude: Floats, to_longitude: Floats
    ) -> Floats:
        """The chord, bent to the mean radius: within 1 cm at 50 km, and 3 m at 500 km."""
        difference = self.cartesian(latitude, longitude) - self.cartesian(to_latitude, to_longitude)
        diameter = 2 * self.mean_radius(np.add(latitude, to_latitude) / 2)
        return diameter * np.arcsin(np.minimum(np.linalg.norm(difference, axis=-1) / diameter, 1))

    def zone_area(self, latitude: Floats) -> Floats:
        """Area in m² between the equator and a parallel, all round the earth."""
        sine = np.sin(np.radians(latitude))
        logarithmic = np.arctanh(self.e * sine) / self.e if self.f else sine
        return np.pi * self.b**2 * (sine / (1 - self.e2 * sine**2) + logarithmic)

    def quadrangle_area(self, south: Floats, north: Floats, longitude_span: Floats) -> Floats:
        """Area in m² of a sheet between two parallels and two meridians."""
        return (self.zone_area(north) - self.zone_area(south)) * np.divide(longitude_span, 360)

    @property
    def authalic_radius(self) -> float:
        """Radius of the sphere that has the same surface."""
        return math.sqrt(self.zone_area(90) / (2 * math.pi))

    def isometric_latitude(self, tangent: Floats) -> Floats:
        """Mercator's ψ in radians, from the tangent of the latitude."""
        sine = tangent / np.sqrt(1 + tangent * tangent)
        return np.arcsinh(tangent) - self.e * np.arctanh(self.e * sine)

    def latitude_of_isometric(self, psi: Floats) -> Floats:
        """The latitude in degrees that has the isometric latitude `psi`."""
        tangent = np.sinh(psi)
        excess = self._conformal_series(tangent, 1 / (1 + tangent * tangent))
        return (np.arctan(tangent) + excess) * (180 / np.pi)

    @cached_property
    def _conformal_series(self) -> SineSeries:
        phi = np.linspace(0, np.pi / 2, 64, endpoint=False)
        chi = np.arctan(np.sinh(self.isometric_latitude(np.tan(phi))))
        return SineSeries(chi, phi - chi)


BESSEL = Ellipsoid(6_377_397.155, 1 / 299.1528128)
GRS80 = Ellipsoid(6_378_137.0, 1 / 298.257222101)
WGS84 = Ellipsoid(6_378_137.0, 1 / 298.257223563)

TOISE = 864 / 443.296  # metres: the legal metre is 443.296 of the toise's 864 lines

# The Württemberg survey (§123) gives b in toises and in its own feet, and e² by its logarithm.
_BOHNENBERGER_B = 3_261_208.3 * TOISE
_BOHNENBERGER_RATIO = math.sqrt(1 - 10 ** (7.8052071 - 10))
BOHNENBERGER = Ellipsoid(_BOHNENBERGER_B / _BOHNENBERGER_RATIO, 1 - _BOHNENBERGER_RATIO)
WUERTTEMBERG_FOOT = _BOHNENBERGER_B / 10**7.3461912
