import gc
import os
import threading

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "quick",
    max_examples=40,
    deadline=None,
    derandomize=True,
    database=None,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("quick")


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """No test sees the user's settings, shifts or records."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("SSBGUI_HOME", str(folder))
    return folder


@pytest.fixture(autouse=True, scope="module")
def no_old_windows():
    """Qt objects that earlier tests left must not be collected on a thread of the search or the study."""
    gc.collect()


@pytest.fixture(autouse=True)
def no_leaked_threads():
    before = set(threading.enumerate())
    yield
    for thread in set(threading.enumerate()) - before:
        if not thread.daemon:
            thread.join(5)
            assert not thread.is_alive(), f"{thread.name} outlived the test"
