"""Blocks of cells, as spreadsheets put them on the clipboard."""

import html
import re
from collections.abc import Sequence

from foundry_planner._files.reading.grids import delimited
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model.faults import InputError

Block = list[list[str]]


def block_of(text: str) -> Block:
    """Split as a text file is, into rows of one width. Raises Refusal."""
    try:
        return delimited.block_of(text)
    except InputError as error:
        raise Refusal(error) from None


def as_text(block: Block) -> str:
    return "".join("\t".join(map(_as_field, row)) + "\n" for row in block)


def _as_field(cell: str) -> str:
    """Quotation marks round a cell would be taken off, so such a cell is quoted in its turn."""
    text = re.sub(r"[\t\r\n]", " ", cell)
    return '"' + text.replace('"', '""') + '"' if text.startswith('"') else text


def as_html(block: Block, is_text: Sequence[bool]) -> str:
    """Spreadsheets prefer this form, in which `00417` and `=1+1` can be marked as text."""
    marks = [" style='mso-number-format:\"\\@\"' sdnum='1033;0;@'" if text else "" for text in is_text]
    rows = (
        "".join(f"<td{mark}>{html.escape(cell)}</td>" for cell, mark in zip(row, marks, strict=True))
        for row in block
    )
    return "<meta charset='utf-8'><table>" + "".join(f"<tr>{row}</tr>" for row in rows) + "</table>"
