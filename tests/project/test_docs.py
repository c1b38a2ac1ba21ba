"""The manual's commands and code run, and its links lead somewhere."""

import doctest
import os
import re
import shlex
import subprocess

import pytest
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextScope,
)

from landesaufnahme.core.choices import system_ids
from landesaufnahme.core.sheets.catalogue import named_series
from landesaufnahme.core.systems.units import UNITS
from support.marked_sheets import MarkedSheet, marked_messtischblatt
from support.shared import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
TEXTS = {page: page.read_text("utf-8") for page in PAGES}
BLOCKS = [
    (page, *block)
    for page, text in TEXTS.items()
    for block in re.findall(r"^```(\w*)\n(.*?)^```", text, re.S | re.M)
]


def blocks(language):
    return [pytest.param(code, id=page.stem) for page, kind, code in BLOCKS if kind == language]


def test_every_block_says_what_it_is():
    known = {"sh", "python", "pycon", "expression", "csv", "json", "text"}
    assert [(page.name, code) for page, kind, code in BLOCKS if kind not in known] == []


@pytest.fixture
def desk(tmp_path):
    """A folder with the files that the manual speaks of."""
    [listing] = [code for page, kind, code in BLOCKS if kind == "csv" and "Celle" in code]
    (tmp_path / "celle.csv").write_text(listing, "cp1252")
    teltow = marked_messtischblatt("3545", dpi=60)
    for name in ("scans/3545_1919.tif", "df_dk_0010001_3545_1919.tif"):
        teltow.write(tmp_path / name)
    soviet = MarkedSheet((80.5, 52 + 1 / 3, 81, 52 + 2 / 3), "krass", scale=100_000, dpi=80)
    soviet.write(tmp_path / "N-44-126.jpg")
    return tmp_path


@pytest.mark.parametrize("code", blocks("sh"))
def test_commands(code, desk):
    for line in code.replace("\\\n", "").splitlines():
        script, *arguments = shlex.split(line)
        assert os.access(ROOT / script, os.X_OK)
        # The other scripts run these very tests, or take minutes.
        if script == "scripts/run":
            done = subprocess.run(
                [ROOT / script, *arguments], cwd=desk, capture_output=True, text=True
            )
            assert done.returncode == 0, done.stdout + done.stderr
            assert "Rows rejected" not in done.stdout
            for name, _, value in (argument.partition("=") for argument in arguments):
                if name in ("OUTPUT", "MOSAIC", "REPORT"):
                    assert (desk / value).exists()


@pytest.mark.parametrize("code", blocks("python"))
def test_scripts(code, provider):
    assert "assert" in code
    exec(code, {})


@pytest.mark.parametrize("code", blocks("pycon"))
def test_sessions(code):
    example = doctest.DocTestParser().get_doctest(code, {}, "manual", None, 0)
    failed, attempted = doctest.DocTestRunner().run(example)
    assert attempted
    assert not failed


@pytest.mark.parametrize("code", blocks("expression"))
def test_expressions(code, provider):
    scope, context = QgsExpressionContextScope(), QgsExpressionContext()
    scope.setVariable("grid_axis", "x")
    scope.setVariable("grid_number", 13.5)
    context.appendScope(scope)
    for line in code.splitlines():
        call, result = (QgsExpression(part).evaluate(context) for part in line.split(" → "))
        assert call == result


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links(page):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", TEXTS[page]):
        target = (page.parent / file).resolve() if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", TEXTS[target], re.M)
            assert anchor in [
                re.sub(r"[^\w -]", "", one.lower()).replace(" ", "-") for one in headings
            ]


def test_the_reference_names_every_algorithm_parameter_and_choice(provider):
    manual = "".join(TEXTS.values())
    names = [
        *named_series(),
        *UNITS,
        *(re.sub(r"^soldner-(?=\d)", "", one) for one in system_ids()),
    ]
    for algorithm in (
        QgsApplication.processingRegistry().providerById("landesaufnahme").algorithms()
    ):
        names += [algorithm.name(), *(one.name() for one in algorithm.parameterDefinitions())]
    assert sorted({name for name in names if f"`{name}`" not in manual}) == []
