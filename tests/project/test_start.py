"""QGIS's start pays only for declarations, whose choices agree with what they choose."""

import subprocess
import sys

from landesaufnahme.core import choices
from landesaufnahme.core.geodesy.arc_measurement import named_ellipsoids
from landesaufnahme.core.sheets.catalogue import named_series
from landesaufnahme.core.systems.catalogue import named_systems
from landesaufnahme.core.systems.datum import METHODS
from landesaufnahme.core.systems.units import UNITS
from support.shared import ROOT


def test_the_choices_are_those_of_the_catalogues():
    assert choices.system_ids() == [*named_systems(), *choices.CUSTOM_SYSTEMS]
    assert tuple(named_series()) == choices.SERIES_IDS
    assert tuple(UNITS) == choices.UNIT_IDS
    assert ("auto", *METHODS) == choices.DATUM_SHIFTS
    assert tuple(named_ellipsoids()) == choices.ELLIPSOID_IDS


def test_loading_the_plugin_imports_nothing_that_computes(tmp_path):
    (tmp_path / "landesaufnahme").symlink_to(ROOT)
    script = f"""
import os, sys
sys.path.append({str(ROOT / "tests")!r})
from qgis.core import QgsApplication
application = QgsApplication([], True)
from support.window import Window
import landesaufnahme
window = Window()
plugin = landesaufnahme.classFactory(window)
plugin.initGui()
print(*sorted(name for name in sys.modules if name.startswith("landesaufnahme.core.")), flush=True)
os._exit(0)
"""
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True
    )
    loaded = [name.rpartition(".")[2] for name in done.stdout.split()]
    assert loaded == ["choices", "errors", "tables", "translation"], done.stderr
