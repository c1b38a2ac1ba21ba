"""The named systems. A Prussian cadastral origin is a row of `soldner_origins.csv`."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

import numpy as np

from ..choices import CUSTOM_SYSTEMS, DEFAULT_SYSTEM, ZONES, cadastral_origins
from ..errors import CrsError
from ..geodesy.double_projection import DoubleProjection
from ..geodesy.ellipsoid import BESSEL, BOHNENBERGER, FERRO, degrees
from ..geodesy.gauss_sphere import GaussSphere
from ..geodesy.soldner import Soldner
from ..translation import tr, translatable
from .gauss_krueger import GaussKruegerSystem
from .projected import DoubleProjectionSystem, SoldnerSystem
from .refinement import Refinement
from .region import Region
from .system import GeographicSystem, System
from .units import UNITS, get_unit

# Cadastral districts were narrow, to keep ordinates short, but could run far north and south.
_DISTRICT_KM = (200, 150)
_CUSTOM_KM = (700, 700)


@cache
def named_systems() -> dict[str, System]:
    """Every system that needs no origin from the user, by id."""
    cadastral = [_cadastral(*origin) for origin in cadastral_origins().items()]
    mueggelberg = cadastral[17]
    origin = mueggelberg.projection
    systems = [
        DoubleProjectionSystem(DEFAULT_SYSTEM, translatable("Gauss double projection")),
        *cadastral,
        replace(
            mueggelberg,
            id="soldner-berlin",
            name="Soldner Berlin",
            region=Region.around(origin.latitude, origin.longitude, 80, 80),
            false_origin=(10_000.0, 40_000.0),
            epsg=3068,
        ),
        *_southern(),
        GaussKruegerSystem("gauss-krueger", translatable("Gauss-Krüger")),
        GeographicSystem("geographic-ferro", translatable("Bessel, from Ferro"), ferro=True),
        GeographicSystem("geographic-greenwich", translatable("Bessel, from Greenwich")),
    ]
    return {system.id: system for system in systems}


def get_system(
    system_id: str = DEFAULT_SYSTEM,
    unit: str | None = None,
    origin: tuple[float, float] | None = None,
    zone: int | None = None,
    refinement: Refinement | None = None,
) -> System:
    """A system by its id. `origin` is latitude and longitude on DHDN, from Greenwich.

    A setting that the system cannot use is an error, so that none is ignored unnoticed.
    """
    if system_id in CUSTOM_SYSTEMS:
        system = _custom(system_id, origin)
    elif system_id not in named_systems():
        raise CrsError(tr("There is no system “{system}”.").format(system=system_id))
    elif origin is not None:
        raise CrsError(tr("ORIGIN serves only soldner-custom and double-projection-custom."))
    else:
        system = named_systems()[system_id]
    if unit is not None:
        if system.angular:
            raise CrsError(tr("A geographic system is in degrees; leave UNIT as it is."))
        system = replace(system, unit=get_unit(unit))
    if zone is not None:
        if not isinstance(system, GaussKruegerSystem) or zone not in ZONES:
            raise CrsError(tr("ZONE serves only gauss-krueger, and runs from 2 to 8."))
        system = replace(system, zone=zone)
    if refinement is not None:
        system = replace(require_soldner(system), refinement=refinement)
    return system


def require_soldner(system: System) -> SoldnerSystem:
    if not isinstance(system, SoldnerSystem):
        raise CrsError(
            tr("This needs a Soldner system, and {system} is none.").format(system=system.title)
        )
    return system


def nearest_soldner(latitude: float, longitude: float) -> SoldnerSystem:
    """The system whose origin is nearest. That need not be the one a district really used."""
    systems = [s for s in named_systems().values() if isinstance(s, SoldnerSystem)]
    origins = [s.projection.latitude for s in systems], [s.projection.longitude for s in systems]
    return systems[int(np.argmin(BESSEL.rough_distance(*origins, latitude, longitude)))]


def _cadastral(system_id: str, row: dict[str, str]) -> SoldnerSystem:
    latitude, longitude = (
        degrees(*map(float, row[column].split())) for column in ("latitude", "longitude_ferro")
    )
    return SoldnerSystem(
        system_id,
        f"Soldner {row['number']} {row['name']}",
        Region.around(latitude, longitude - FERRO, *_DISTRICT_KM),
        projection=Soldner(latitude, longitude - FERRO),
    )


def _southern() -> list[SoldnerSystem]:
    """Each survey's plane is laid on Bessel about its origin on DHDN, length for length."""
    return [
        SoldnerSystem(
            "soldner-wuerttemberg",
            "Soldner Württemberg",
            Region(7.9, 47.3, 10.8, 49.9),
            UNITS["wuerttemberg-foot"],
            Soldner(degrees(48, 31, 14.7), degrees(9, 3, 6.7)),
            tie=translatable(
                "The Württemberg survey is tied to DHDN by its origin alone, to ±20 m; "
                "its axis may be turned by 15.6″, which is 8 m in 100 km."
            ),
            own_origin=Soldner(degrees(48, 31, 12.4), degrees(26, 42, 51) - FERRO, BOHNENBERGER),
        ),
        SoldnerSystem(
            "soldner-bavaria",
            translatable("Soldner Bavaria"),
            Region(8.7, 47.0, 14.1, 50.8),
            projection=Soldner(degrees(48, 8, 22.528), degrees(11, 34, 27.735)),
            signs=(1, -1),
            tie=translatable(
                "The Bavarian survey is tied to DHDN by its origin alone. The tie is unchecked: "
                "the error of its orientation is not known, and grows with distance from Munich."
            ),
            sphere_radius=6_388_172.0,
        ),
        SoldnerSystem(
            "soldner-baden",
            "Soldner Baden",
            Region(7.2, 47.3, 10.2, 50.0),
            projection=Soldner(degrees(49, 29, 15), degrees(8, 27, 38)),
            signs=(-1, -1),
            tie=translatable(
                "The Baden survey is tied to DHDN by its origin alone, which is known to 1″ "
                "(±30 m). Its orientation is unchecked."
            ),
        ),
    ]


def _custom(system_id: str, origin: tuple[float, float] | None) -> System:
    if origin is None:
        raise CrsError(tr("The system {system} needs an ORIGIN.").format(system=system_id))
    latitude, longitude = origin
    if not (abs(latitude) < 90 and abs(longitude) <= 180):
        raise CrsError(tr("ORIGIN is no place on earth; give it as longitude, latitude."))
    region = Region.around(latitude, longitude, *_CUSTOM_KM)
    if system_id == "soldner-custom":
        name = translatable("Soldner, custom origin")
        return SoldnerSystem(system_id, name, region, projection=Soldner(latitude, longitude))
    projection = DoubleProjection(GaussSphere.at_ellipsoid_latitude(BESSEL, latitude), longitude)
    name = translatable("Double projection, custom origin")
    return DoubleProjectionSystem(system_id, name, region, projection=projection)
