import importlib.util
import sys

import pytest
from hypothesis import HealthCheck, settings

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
def _headless_plugin(qgis_processing):
    plugin = sys.modules["landesaufnahme"].classFactory(None)
    yield plugin
    plugin.unload()


@pytest.fixture(scope="session")
def provider(_headless_plugin):
    """The algorithms and expression functions, loaded as `qgis_process` does it."""
    _headless_plugin.initProcessing()


@pytest.fixture
def no_plugin_loaded(provider, _headless_plugin):
    """For a test that loads the plugin itself."""
    _headless_plugin.unload()
    yield
    _headless_plugin.initProcessing()
