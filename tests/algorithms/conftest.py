import pytest


@pytest.fixture(autouse=True)
def _provider(provider):
    """Every test here runs algorithms."""
