"""Puts the plugin into QGIS's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..core.translation import set_translator

_CONTEXT = "Landesaufnahme"


def use_language(language: str | None = None) -> None:
    """`language` is a code such as `de`; by default QGIS's own. Without a translation: English."""
    language = (language or QgsApplication.locale())[:2]
    translator = QTranslator()
    if translator.load(str(Path(__file__).parents[1] / "i18n" / f"landesaufnahme_{language}.qm")):
        # As bytes, because PyQt would encode a str as ASCII.
        set_translator(lambda text: translator.translate(_CONTEXT, text.encode()) or text)
    else:
        set_translator()
