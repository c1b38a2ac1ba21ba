"""Translation without Qt: the plugin hands in its translator, and English needs none."""

from __future__ import annotations

from typing import Callable

_translator: Callable[[str], str] = str


def set_translator(translator: Callable[[str], str] = str) -> None:
    """Route `tr` through `translator`; without an argument, go back to English."""
    global _translator
    _translator = translator


def tr(text: str) -> str:
    """`text` in the user's language. `scripts/translate` collects the literals passed here."""
    return _translator(text)


def translatable(text: str) -> str:
    """Mark a constant for collection; pass it through `tr` where it is shown."""
    return text
