"""A place in every system, as lines of text that can be typed in again."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..choices import DEFAULT_SERIES, MAX_QUADRANTS
from ..errors import CrsError
from ..geodesy.double_projection import DoubleProjection
from ..geodesy.ellipsoid import FERRO
from ..notation.angles import format_angle
from ..notation.numbers import format_number
from ..sheets.catalogue import named_series
from ..sheets.series import Series, Sheet
from ..systems.catalogue import get_system
from ..systems.datum import DatumShift, is_extrapolated
from ..systems.pipeline import Pipeline, utm_crs, utm_zone
from ..systems.projected import SoldnerSystem
from ..systems.system import System
from ..systems.units import METRE
from ..translation import tr
from .preferences import NEAREST, Preferences


class Line(NamedTuple):
    key: str  # stable, at most 10 characters: it names the field of a kept point
    label: str
    value: str
    remark: str = ""


class Describer:
    """For one thread. `decimal` is the decimal mark to write."""

    def __init__(self, preferences: Preferences, shift: DatumShift, decimal: str = ".") -> None:
        self._preferences, self._shift, self._decimal = preferences, shift, decimal

    def lines(self, latitude: float, longitude: float, sheet: Sheet | None = None) -> list[Line]:
        """The most wanted first. A `sheet` that was asked for stands in its series' line."""
        place, preferences = (latitude, longitude), self._preferences
        first = sheet.series if sheet else preferences.get_series()
        others = [preferences.get_series(name) for name in named_series() if name != first.id]
        soldner, double = preferences.soldner(*place), preferences.double_projection()
        gauss_krueger = get_system("gauss-krueger")
        b, l = DoubleProjection().on_sphere(*place)  # noqa: E741
        ferro = self._angles(latitude, longitude + FERRO)
        lines = [
            self._sheet(first, place, sheet)
            or Line(_key(first), first.title, "", tr("outside the series")),
            Line("ferro", tr("Bessel, Ferro"), f"{ferro} Ferro"),
            Line("greenwich", tr("Bessel, Greenwich"), f"{self._angles(*place)} Greenwich"),
            self._soldner(soldner, place),
            Line("double", tr("Double projection"), self._pair(double, place), self._unit(double)),
            Line("gk", tr("Gauss-Krüger"), self._pair(gauss_krueger, place, "H", "R")),
            *self._modern(place),
            Line(
                "double_cs",
                tr("Convergence, scale"),
                self._distortion(double, place),
                tr("in the double projection"),
            ),
            Line("sphere", tr("Gauss sphere"), f"b={self._angle(b)} l={self._angle(l)}"),
            *self._own_geographic(soldner, place),
            *(self._sheet(series, place) for series in others),
        ]
        return [line for line in lines if line]

    def _sheet(
        self, series: Series, place: tuple[float, float], sheet: Sheet | None = None
    ) -> Line | None:
        depth = MAX_QUADRANTS if series.id == DEFAULT_SERIES else 0
        sheet = sheet or series.sheet_at(*place, depth)
        if sheet is None:
            return None
        remarks = [note.text for note in series.notes()]
        if series.id == DEFAULT_SERIES and not sheet.is_published:
            remarks.append(tr("not in the catalogues"))
        # Pasted back, a bare serial number would be taken for an old Messtischblatt's.
        caption = f"KDR {sheet.caption}" if series.id == "kdr-100" else sheet.caption
        return Line(_key(series), series.title, caption, " ".join(remarks))

    def _soldner(self, system: System, place: tuple[float, float]) -> Line:
        nearest = self._preferences.system == NEAREST
        title = tr("nearest origin: {system}") if nearest else "{system}"
        name = system.title.removeprefix("Soldner").lstrip(", ")
        details = [title.format(system=name), ", ".join(system.axes), self._unit(system)]
        remarks = ["; ".join(filter(None, details)), *(note.text for note in system.notes())]
        if not system.region.contains(*place):
            remarks.append(tr("This place lies far outside the system's region."))
        return Line("soldner", "Soldner", self._pair(system, place), "\n".join(remarks))

    def _own_geographic(self, system: System, place: tuple[float, float]) -> Iterator[Line]:
        if isinstance(system, SoldnerSystem) and system.own_origin:
            own = system.survey_geographic(*system.from_dhdn(*place))
            if math.isfinite(sum(own)):
                remark = tr("on the survey's own ellipsoid and origin; not DHDN")
                yield Line("survey", system.title, f"{self._angles(*own)} Ferro", remark)

    def _modern(self, place: tuple[float, float]) -> Iterator[Line]:
        latitude, longitude = self._shift.to_etrs89(*place)
        utm = Pipeline(utm_crs(place[1]), self._shift)
        if math.isnan(latitude):
            raise CrsError(utm.why_not_from_dhdn())
        # In decimal degrees with a point, whatever the settings: web maps read nothing else.
        yield Line("wgs84", "WGS 84", f"{latitude:.7f}, {longitude:.7f}")
        east, north = map(self._number, utm.from_dhdn(*place))
        yield Line("utm", "UTM", f"{utm_zone(place[1])}N {east} {north}" if latitude > 0 else "")
        remarks = []
        if self._shift.lacks_grid:
            remarks.append(tr("The BeTA2007 grid is not installed."))
        if is_extrapolated(*place):
            remarks.append(tr("Extrapolated here: may be 6 m off, or more."))
        method = self._shift.describe(self._shift.method_at(*place))
        yield Line("datum", tr("Datum shift"), method, " ".join(remarks))

    def _pair(self, system: System, place: tuple[float, float], x: str = "x", y: str = "y") -> str:
        values = system.from_dhdn(*place)
        if not math.isfinite(sum(values)):
            return ""
        return f"{x}={self._number(values[0])} {y}={self._number(values[1])}"

    def _distortion(self, system: System, place: tuple[float, float]) -> str:
        convergence, scale, _ = system.distortion(*system.from_dhdn(*place))
        if not math.isfinite(convergence + scale):
            return ""
        return f"c={self._angle(convergence)} m={self._number(scale, 8)}"

    def _unit(self, system: System) -> str:
        return "" if system.unit == METRE else system.unit_name

    def _angles(self, latitude: float, longitude: float) -> str:
        return f"{self._angle(latitude)} {self._angle(longitude)}"

    def _angle(self, degrees: float) -> str:
        return format_angle(degrees, self._preferences.angle_format).replace(".", self._decimal)

    def _number(self, value: float, decimals: int = 2) -> str:
        return format_number(value, decimals, self._decimal)


def _key(series: Series) -> str:
    kind, _, rest = series.id.partition("-")
    return f"flur_{rest[:5]}" if kind == "flurkarte" else kind[:10]
