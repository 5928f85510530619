"""Makes every run of the tests the same, whatever the machine's screen, language and luck."""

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
