"""What QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..core.translation import set_translator
from ..processing_algs.provider import Provider
from .expressions import register_functions, unregister_functions
from .language import use_language


class LandesaufnahmePlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self._provider: Provider | None = None
        self._desktop: Any = None

    def initProcessing(self) -> None:
        """All that `qgis_process` calls; it has no interface."""
        if self._provider is None:
            use_language()
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            register_functions()

    def initGui(self) -> None:
        from .desktop import Desktop

        self.initProcessing()
        self._desktop = Desktop(self.iface)

    def unload(self) -> None:
        if self._desktop is not None:
            self._desktop.remove()
            self._desktop = None
        if self._provider is not None:
            unregister_functions()
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
            set_translator()
