import runpy
import string

import pytest
from qgis.core import QgsProcessingException

from landesaufnahme.core.translation import set_translator, tr
from landesaufnahme.plugin.language import use_language
from landesaufnahme.processing_algs.sheet_index import SheetIndex
from support.running import run
from support.shared import ROOT

COLLECTOR = runpy.run_path(str(ROOT / "scripts/collect_texts.py"))
GERMAN = COLLECTOR["translations"](ROOT / "i18n/landesaufnahme_de.ts")


@pytest.fixture
def german(provider):
    use_language("de_DE")
    yield
    set_translator()


def fields(text):
    return {part[1:] for part in string.Formatter().parse(text) if part[1] is not None}


def test_every_text_is_translated_and_keeps_its_fields():
    assert set(GERMAN) == set(COLLECTOR["source_texts"]()), "run scripts/translate"
    assert [text for text, german in GERMAN.items() if not german] == []
    assert [text for text, german in GERMAN.items() if fields(text) != fields(german)] == []


def test_the_compiled_translation_is_current(german):
    assert [text for text in GERMAN if tr(text) != GERMAN[text]] == [], "run scripts/translate"


def test_algorithms_and_errors_from_the_core_speak_german(german):
    assert SheetIndex().displayName().startswith("Blattschnitt")
    with pytest.raises(QgsProcessingException, match="außerhalb"):
        run("sheetindex", EXTENT="-4,-3,40,41 [EPSG:4326]")


def test_a_language_without_a_translation_is_english():
    use_language("fr")
    assert tr("Sheet") == "Sheet"
