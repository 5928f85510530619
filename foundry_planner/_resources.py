"""Where the icon, translations and examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def resource_path(*parts: str) -> Path:
    """A file under `resources/`, which a wheel or a bundle carries inside the package."""
    packaged = _PACKAGE / "_data"
    return (packaged if packaged.is_dir() else _PACKAGE.parent / "resources").joinpath(*parts)
