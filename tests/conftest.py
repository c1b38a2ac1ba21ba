import importlib.util
import sys

import pytest
from hypothesis import HealthCheck, settings
from qgis.core import QgsApplication

from support.shared import ROOT

# The checkout is the package, whatever its folder is called.
_spec = importlib.util.spec_from_file_location(
    "landesaufnahme", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["landesaufnahme"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["landesaufnahme"])

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def provider(qgis_processing):
    """The Processing provider, registered as `qgis_process` does it."""
    plugin = sys.modules["landesaufnahme"].classFactory(None)
    plugin.initProcessing()
    yield QgsApplication.processingRegistry().providerById("landesaufnahme")
    plugin.unload()
