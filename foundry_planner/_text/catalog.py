"""The languages on offer, and which one the system asks for."""

import os
import re
import sys

from foundry_planner._text.language import Language

LANGUAGES = {"en": "English", "ru": "Русский"}
"""Each code with the language's own name for itself."""


def load_language(code: str | None = None) -> Language:
    """None follows the system. A language that is not on offer gives English."""
    if (code or system_language()) != "ru":
        return Language()
    try:
        from foundry_planner._text.russian import Russian
    except ImportError:
        # The command line also runs on servers that lack Qt's system libraries.
        return Language()
    return Russian()


def system_language() -> str:
    """The first of the user's preferred languages that is on offer."""
    for name in _preferences():
        # From a name such as ru_RU.UTF-8 or ru-RU.
        code = re.split(r"[-_.@]", name.lower())[0]
        if code in LANGUAGES:
            return code
    return "en"


def _preferences() -> list[str]:
    if chosen := os.environ.get("FOUNDRY_PLANNER_LANGUAGE"):
        return [chosen]
    if sys.platform in ("win32", "darwin"):
        from PySide6.QtCore import QLocale

        return QLocale.system().uiLanguages()
    # As gettext does it, which spares an English command line the loading of Qt.
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "C")
    return [] if locale in ("C", "POSIX") else [*os.environ.get("LANGUAGE", "").split(":"), locale]
