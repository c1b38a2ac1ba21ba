"""Noticing points far outside their system's region, and naming the likely cause."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..geodesy.ellipsoid import FERRO
from ..translation import tr
from .catalogue import nearest_soldner
from .datum import Note
from .projected import SoldnerSystem
from .region import EMPIRE
from .system import System


class RegionWatch:
    """Counts, batch by batch, the points that lie where `system` was never used."""

    def __init__(self, system: System) -> None:
        self._system = system
        self._causes: Counter[str] = Counter()

    def coordinates(
        self, x: np.ndarray, y: np.ndarray, latitude: np.ndarray, longitude: np.ndarray
    ) -> None:
        """Look at the system's own coordinates, and at where they fell."""
        system, far = self._system, self._far(latitude, longitude)
        if not far.any():
            return
        x, y, latitude, longitude = x[far], y[far], latitude[far], longitude[far]
        trials = [(tr("x and y may be swapped."), system.to_dhdn(y, x))]
        if system.angular:
            trials += self._meridian_trials(latitude, longitude)
        if isinstance(system, SoldnerSystem) and system.signs != (1, 1):
            text = tr("The signs may be turned: this system has {x} and {y}.")
            turned = system.to_dhdn(x * system.signs[0], y * system.signs[1])
            trials.append((text.format(x=system.axes[0], y=system.axes[1]), turned))
        self._count(trials, tr("The system may have the wrong origin, or the wrong unit."))

    def places(self, latitude: np.ndarray, longitude: np.ndarray) -> None:
        """Look at places that are to be given coordinates in the system."""
        far = self._far(latitude, longitude)
        if not far.any():
            return
        latitude, longitude = latitude[far], longitude[far]
        trials = [(tr("The layer's axes may be swapped."), (longitude, latitude))]
        trials += self._meridian_trials(latitude, longitude)[:1]
        otherwise = tr("The system may have the wrong origin, or the layer the wrong CRS.")
        if isinstance(self._system, SoldnerSystem) and EMPIRE.contains(latitude[0], longitude[0]):
            otherwise = tr("The system may have the wrong origin; the nearest is {system}.").format(
                system=nearest_soldner(latitude[0], longitude[0]).id
            )
        self._count(trials, otherwise)

    def notes(self) -> list[Note]:
        if not self._causes:
            return []
        text = tr("Points far outside the region of {system}: {count}. {cause}").format(
            system=self._system.title,
            count=sum(self._causes.values()),
            cause=self._causes.most_common(1)[0][0],
        )
        return [Note(text, True)]

    def _far(self, latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
        return np.isfinite(latitude + longitude) & ~self._system.region.contains(
            latitude, longitude
        )

    def _meridian_trials(self, latitude: np.ndarray, longitude: np.ndarray) -> list[tuple]:
        return [
            (
                tr("The longitudes may count from Ferro, not Greenwich."),
                (latitude, longitude - FERRO),
            ),
            (
                tr("The longitudes may count from Greenwich, not Ferro."),
                (latitude, longitude + FERRO),
            ),
        ]

    def _count(self, trials: list[tuple], otherwise: str) -> None:
        """Give each point the first cause whose remedy brings it into the region."""
        open_cases = np.ones(len(trials[0][1][0]), bool)
        for cause, place in trials:
            explained = open_cases & self._system.region.contains(*place)
            self._causes[cause] += int(explained.sum())
            open_cases &= ~explained
        self._causes[otherwise] += int(open_cases.sum())
