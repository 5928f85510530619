"""Makes every run of the tests the same, whatever the machine's screen, language and luck."""

import ctypes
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


_EXIT_STATUS = pytest.StashKey[int]()


@pytest.hookimpl(trylast=True)
def pytest_sessionfinish(session, exitstatus):
    session.config.stash[_EXIT_STATUS] = int(exitstatus)


@pytest.hookimpl(trylast=True)
def pytest_unconfigure(config):
    """Under Wine, Qt may crash or hang as Python frees the widgets that tests left, after the last report.

    The application's own exit is tested in a process of its own.
    """
    is_wine = sys.platform == "win32" and hasattr(ctypes.windll.ntdll, "wine_get_version")
    if is_wine and _EXIT_STATUS in config.stash and not hasattr(config, "workerinput"):
        sys.stdout.flush()
        this_process = ctypes.c_void_p(-1)
        ctypes.windll.kernel32.TerminateProcess(this_process, config.stash[_EXIT_STATUS])
