"""Makes every run of the tests the same, whatever the machine's screen, language and luck."""

import gc
import os
import sys

import pytest
from hypothesis import HealthCheck, settings

from foundry_planner._text import Language, use_language

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if sys.platform == "win32":
    # Without a screen, Qt finds no fonts there by itself.
    os.environ.setdefault("QT_QPA_FONTDIR", os.path.expandvars(r"%WINDIR%\Fonts"))
# Inherited by the commands that tests start, too.
os.environ["FOUNDRY_PLANNER_LANGUAGE"] = "en"

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def english():
    use_language(Language())
    yield
    use_language(Language())


@pytest.fixture(autouse=True, scope="session")
def no_automatic_collection():
    """As in the application: the collector would run on any thread, and widgets must be freed on this one."""
    gc.collect()
    gc.freeze()
    gc.disable()


@pytest.fixture(autouse=True)
def young_garbage_collected():
    yield
    gc.collect(1)


@pytest.fixture(autouse=True, scope="module")
def all_garbage_collected():
    yield
    gc.collect()
