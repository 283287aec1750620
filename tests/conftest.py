import os
from contextlib import suppress

import pytest
from hypothesis import HealthCheck, settings
from serving import serving

import crosswalk

# Seeded, so a run is repeatable. HYPOTHESIS_PROFILE=search looks harder, and anew each time.
common = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("seeded", derandomize=True, max_examples=150, **common)
settings.register_profile("search", max_examples=4000, **common)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "seeded"))
# Hypothesis also draws the constants of our imported modules, so the order of the tests would change the examples.
if settings().derandomize:
    with suppress(ImportError):
        from hypothesis.internal.conjecture import providers

        providers.is_local_module_file = lambda _: False


@pytest.fixture(scope="session")
def converter():
    return crosswalk.Converter()


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working directory."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("server")) as server:
        yield server
