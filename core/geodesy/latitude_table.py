"""Everything that Haentzschel tabulates against the latitude, a column at a time."""

from __future__ import annotations

import numpy as np

from . import latitudes
from .arrays import Floats
from .gauss_sphere import GaussSphere

GEOGRAPHIC, GAUSS = "geographic", "gauss-sphere"
_CONVERSIONS: dict[str, tuple[latitudes.Conversion, latitudes.Conversion]] = {
    "reduced": (latitudes.reduced, latitudes.from_reduced),
    "geocentric": (latitudes.geocentric, latitudes.from_geocentric),
    "authalic": (latitudes.authalic, latitudes.from_authalic),
    "conformal": (latitudes.conformal, latitudes.from_conformal),
}

# Height and width in degrees of a degree cell, a sheet 1:100 000 and a Messtischblatt.
_CELLS = {"cell_km2": (1.0, 1.0), "kdr_km2": (1 / 4, 1 / 2), "mtb_km2": (1 / 10, 1 / 6)}


def all_latitudes(sphere: GaussSphere, argument: np.ndarray, kind: str) -> dict[str, np.ndarray]:
    """The latitude of each of the `KINDS`, where `argument` is that of `kind`."""
    ellipsoid = sphere.ellipsoid
    if kind == GEOGRAPHIC:
        phi = argument
    elif kind == GAUSS:
        phi = sphere.ellipsoid_latitude(argument)
    else:
        phi = np.clip(_CONVERSIONS[kind][1](ellipsoid, argument), -90, 90)
    found = {name: convert(ellipsoid, phi) for name, (convert, _) in _CONVERSIONS.items()}
    return {GEOGRAPHIC: phi, **found, GAUSS: sphere.sphere_latitude(phi), kind: argument}


def measures(sphere: GaussSphere, phi: np.ndarray) -> dict[str, np.ndarray]:
    """Scales, radii and arcs in metres, and areas in km², by the name of their field.

    Degrees and sheets run north from φ, and are NaN where they would pass the pole. So is log m at
    a pole, where the Gauss sphere's scale drops to zero unless α = 1.
    """
    ellipsoid = sphere.ellipsoid
    at_pole = np.abs(phi) == 90
    along_meridian, along_parallel = latitudes.authalic_scales(ellipsoid, phi)
    arc = ellipsoid.meridian_arc(phi)
    return {
        "log_m": np.where(at_pole & (sphere.alpha > 1), np.nan, np.log10(sphere.scale(phi))),
        "scale_mer": along_meridian,
        "scale_par": along_parallel,
        "scale_red": latitudes.reduced_scales(ellipsoid, phi)[0],
        "scale_conf": latitudes.conformal_scale(ellipsoid, phi),
        "radius_m": ellipsoid.meridian_radius(phi),
        "radius_n": ellipsoid.normal_radius(phi),
        "radius_mn": ellipsoid.mean_radius(phi),
        "radius_geo": latitudes.geocentric_radius(ellipsoid, phi),
        "merid_arc": arc,
        "merid_deg": ellipsoid.meridian_arc(_north_of(phi, 1)) - arc,
        "parall_deg": np.where(at_pole, 0.0, ellipsoid.parallel_arc(phi, 1)),
        "zone_km2": ellipsoid.zone_area(phi) / 1e6,
        **{
            name: ellipsoid.quadrangle_area(phi, _north_of(phi, height), width) / 1e6
            for name, (height, width) in _CELLS.items()
        },
    }


def _north_of(phi: Floats, height: float) -> Floats:
    return np.where(phi + height <= 90 + 1e-12, phi + height, np.nan)
