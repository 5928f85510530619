import importlib
from pathlib import Path

import pytest


@pytest.fixture
def script(monkeypatch):
    """Imports a script of `packaging/` by name. As a package, the folder would shadow PyPI's `packaging`."""
    for folder in ("packaging", "packaging/bundle"):
        monkeypatch.syspath_prepend(Path(__file__).parents[2] / folder)
    return importlib.import_module
