"""Landesaufnahme: old Prussian and German survey systems and map sheets for QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import is late so that `core` works without QGIS."""
    from .plugin.main import LandesaufnahmePlugin

    return LandesaufnahmePlugin(iface)
