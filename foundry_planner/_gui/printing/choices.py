"""The paper and the contents that were last chosen."""

from dataclasses import asdict, fields

from foundry_planner._gui.printing.printout import Contents
from foundry_planner._gui.shell import preferences

PAPERS = ("A4", "A3")


def last_paper() -> str:
    paper = preferences.recall("printing/paper", "")
    return paper if paper in PAPERS else PAPERS[0]


def remember_paper(paper: str) -> None:
    preferences.remember("printing/paper", paper)


def last_contents() -> Contents:
    return Contents(*(bool(preferences.recall(f"printing/{part.name}", 1)) for part in fields(Contents)))


def remember_contents(contents: Contents) -> None:
    for name, chosen in asdict(contents).items():
        preferences.remember(f"printing/{name}", int(chosen))
