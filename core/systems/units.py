"""The units of length of the old surveys."""

from __future__ import annotations

from typing import NamedTuple

from ..errors import CrsError
from ..geodesy.ellipsoid import TOISE, WUERTTEMBERG_FOOT
from ..translation import tr, translatable


class Unit(NamedTuple):
    id: str
    name: str  # English; pass it through `tr` to show it
    metres: float


_PRUSSIAN_FOOT = 139.13 / 864 * TOISE  # 139.13 Paris lines, by the law of 1816
_BAVARIAN_RUTE = 2.91859

UNITS = {
    unit.id: unit
    for unit in (
        Unit("metre", translatable("metre"), 1.0),
        Unit("prussian-rute", translatable("Prussian Rute"), 12 * _PRUSSIAN_FOOT),
        Unit("prussian-foot", translatable("Prussian foot"), _PRUSSIAN_FOOT),
        Unit("prussian-decimal-foot", translatable("Prussian decimal foot"), 1.2 * _PRUSSIAN_FOOT),
        Unit("wuerttemberg-foot", translatable("Württemberg foot"), WUERTTEMBERG_FOOT),
        Unit("bavarian-rute", translatable("Bavarian Rute"), _BAVARIAN_RUTE),
        Unit("bavarian-foot", translatable("Bavarian foot"), _BAVARIAN_RUTE / 10),
        Unit("baden-rute", translatable("Baden Rute"), 3.0),
    )
}
METRE = UNITS["metre"]


def get_unit(unit_id: str) -> Unit:
    if unit_id not in UNITS:
        raise CrsError(
            tr("There is no unit “{unit}”; choose one of {units}.").format(
                unit=unit_id, units=", ".join(UNITS)
            )
        )
    return UNITS[unit_id]
