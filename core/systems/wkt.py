"""CRS definitions as WKT2.

They name the datum DHDN and carry no TOWGS84, because only the name survives a Shapefile.
"""

from __future__ import annotations

import math

from ..choices import spelt_out
from ..geodesy.ellipsoid import BESSEL, FERRO
from .proj import spatial_reference
from .units import Unit

SOLDNER = 'METHOD["Cassini-Soldner",ID["EPSG",9806]]'
DOUBLE_PROJECTION = 'METHOD["Gauss Schreiber Transverse Mercator"]'
TRANSVERSE_MERCATOR = 'METHOD["Transverse Mercator",ID["EPSG",9807]]'

_DEGREE = f'ANGLEUNIT["degree",{math.pi / 180:.15g}]'
_DATUM = (
    'DATUM["Deutsches Hauptdreiecksnetz",'
    f'ELLIPSOID["Bessel 1841",{BESSEL.a},{1 / BESSEL.f:.7f},LENGTHUNIT["metre",1]],ID["EPSG",6314]]'
)
_GREENWICH = f'PRIMEM["Greenwich",0,{_DEGREE}]'
_GEOGRAPHIC_AXES = f'CS[ellipsoidal,2],AXIS["latitude",north],AXIS["longitude",east],{_DEGREE}'

GEOGRAPHIC_GREENWICH = f'GEOGCRS["DHDN",{_DATUM},{_GREENWICH},{_GEOGRAPHIC_AXES},ID["EPSG",4314]]'
GEOGRAPHIC_FERRO = (
    f'GEOGCRS["DHDN (Ferro)",{_DATUM},PRIMEM["Ferro",{-FERRO:.15g},{_DEGREE}],{_GEOGRAPHIC_AXES}]'
)


def registered(epsg: int) -> str:
    return spatial_reference(f"EPSG:{epsg}").ExportToWkt(["FORMAT=WKT2_2018"])


def projected(
    name: str,
    method: str,
    origin: tuple[float, float],
    false_origin: tuple[float, float],
    unit: Unit,
) -> str:
    """A CRS on DHDN. `origin` is latitude and longitude, `false_origin` metres north and east."""
    name = spelt_out(name)  # QGIS 3.22 garbles umlauts in a WKT
    length = f'LENGTHUNIT["{spelt_out(unit.name)}",{unit.metres!r}]'
    north, east = (float(value) / unit.metres for value in false_origin)
    parameters = [
        f'PARAMETER["Latitude of natural origin",{float(origin[0])!r},{_DEGREE},ID["EPSG",8801]]',
        f'PARAMETER["Longitude of natural origin",{float(origin[1])!r},{_DEGREE},ID["EPSG",8802]]',
        f'PARAMETER["False easting",{east!r},{length},ID["EPSG",8806]]',
        f'PARAMETER["False northing",{north!r},{length},ID["EPSG",8807]]',
    ]
    if method != SOLDNER:
        scale = 'PARAMETER["Scale factor at natural origin",1,SCALEUNIT["unity",1],ID["EPSG",8805]]'
        parameters.insert(2, scale)
    return (
        f'PROJCRS["DHDN / {name}",BASEGEOGCRS["DHDN",{_DATUM},{_GREENWICH},ID["EPSG",4314]],'
        f'CONVERSION["{name}",{method},{",".join(parameters)}],CS[Cartesian,2],'
        f'AXIS["(E)",east,ORDER[1],{length}],AXIS["(N)",north,ORDER[2],{length}]]'
    )
