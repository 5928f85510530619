"""What a workbook says of itself: its title, an office's labels, and the lock on its tabs."""

from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.packaging.core import DocumentProperties
from openpyxl.packaging.custom import CustomPropertyList
from openpyxl.workbook.protection import WorkbookProtection

from foundry_planner._files.writing.ownership import RECORD_PREFIX, part_of

_DESCRIPTIONS = ("title", "subject", "description", "keywords", "category")


def copy_properties(path: Path, book: Workbook) -> None:
    """From a workbook that we saved, and the planner may have described since."""
    # The types that openpyxl declares for trees do not fit the standard library's.
    parts: list[Any] = [
        part_of(path, f"{name}.xml") for name in ("docProps/core", "docProps/custom", "xl/workbook")
    ]
    core, custom, workbook = parts

    described = DocumentProperties.from_tree(core)
    for name in _DESCRIPTIONS:
        setattr(book.properties, name, getattr(described, name))

    labels: CustomPropertyList[Any] = CustomPropertyList.from_tree(custom)
    for label in labels:
        if not label.name.startswith(RECORD_PREFIX):
            book.custom_doc_props.append(label)  # type: ignore[attr-defined]

    if (lock := workbook.find("{*}workbookProtection")) is not None:
        book.security = WorkbookProtection.from_tree(lock)
