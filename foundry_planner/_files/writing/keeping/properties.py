"""What a workbook says of itself: its title, an office's labels, and the lock on its tabs."""

from pathlib import Path

from openpyxl import Workbook
from openpyxl.packaging.core import DocumentProperties
from openpyxl.packaging.custom import CustomPropertyList
from openpyxl.workbook.protection import WorkbookProtection

from foundry_planner._files.writing.ownership import RECORD_PREFIX, part_of

_DESCRIPTIONS = ("title", "subject", "description", "keywords", "category")


def copy_properties(path: Path, book: Workbook) -> None:
    """From a workbook that we saved, and the planner may have described since."""
    described = DocumentProperties.from_tree(part_of(path, "docProps/core.xml"))
    for name in _DESCRIPTIONS:
        setattr(book.properties, name, getattr(described, name))

    for entry in CustomPropertyList.from_tree(part_of(path, "docProps/custom.xml")):
        if not entry.name.startswith(RECORD_PREFIX):
            book.custom_doc_props.append(entry)  # type: ignore[attr-defined]

    lock = part_of(path, "xl/workbook.xml").find("{*}workbookProtection")
    if lock is not None:
        book.security = WorkbookProtection.from_tree(lock)
