"""The paper and the contents that were last chosen."""

from typing import Any

from foundry_planner._gui.printing.contents import PARTS, Contents
from foundry_planner._gui.shell import preferences

PAPERS = ("A4", "A3")
_REMEMBERED = (*(part for part in PARTS if part != "shifts"), "colour")
"""A shift list is for some days, and those are never the same twice."""


def last_paper() -> str:
    paper = preferences.recall("printing/paper", "")
    return paper if paper in PAPERS else PAPERS[0]


def remember_paper(paper: str) -> None:
    preferences.remember("printing/paper", paper)


def last_contents() -> Contents:
    usual = Contents()
    chosen: dict[str, Any] = {
        name: bool(preferences.recall(f"printing/{name}", int(getattr(usual, name)))) for name in _REMEMBERED
    }
    return Contents(**chosen)


def remember_contents(contents: Contents) -> None:
    for name in _REMEMBERED:
        preferences.remember(f"printing/{name}", int(getattr(contents, name)))
