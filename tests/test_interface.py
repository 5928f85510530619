import re
from dataclasses import fields, is_dataclass
from pathlib import Path

import foundry_planner
from foundry_planner._solvers.registry import METHODS
from tests.builders import make_problem

DOCS = Path(__file__).parents[1] / "docs"


def examples(page):
    blocks = re.findall(r"^( *)```python\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.S | re.M)
    assert blocks
    return [re.sub(f"^{indent}", "", code, flags=re.M) for indent, code in blocks]


def test_the_manuals_examples_print_what_they_say(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for code in examples("python.md"):
        exec(code, {})
        assert capsys.readouterr().out.splitlines() == re.findall(r"print.*  # (.*)", code)


def test_the_manual_names_all_that_is_public():
    page = (DOCS / "python.md").read_text(encoding="utf-8")
    for name in foundry_planner.__all__:
        value = getattr(foundry_planner, name)
        parts = [field.name for field in fields(value)] if is_dataclass(value) else []
        for word in (name, *(part for part in parts if not part.startswith("_"))):
            assert re.search(rf"`{word}\b", page), f"{name}: {word}"


def test_the_manuals_new_method_works(monkeypatch):
    names = {}
    exec(examples("architecture.md")[0], names)
    monkeypatch.setitem(METHODS, "fill", names["FILL"])
    evaluation = foundry_planner.solve(make_problem(("P", 200, 10), alpha=0.5), "fill").evaluation
    assert evaluation.changeovers == 1
    assert not evaluation.floor_misses


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_in_the_manual_leads_somewhere():
    for page in [DOCS.parent / "README.md", *DOCS.glob("*.md")]:
        for link in re.findall(r"\]\((?!https?:)([^)]+)", page.read_text(encoding="utf-8")):
            name, _, anchor = link.partition("#")
            target = page.parent / name if name else page
            assert target.exists(), f"{page.name}: {link}"
            assert not anchor or anchor in anchors_of(target), f"{page.name}: {link}"
