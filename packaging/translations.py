"""Keeps the Russian catalogue in step with the source.

    python packaging/translations.py          collect the strings into the .ts, and compile the .qm
    python packaging/translations.py check    list what is untranslated, wrong or out of date

Translate the .ts in between, with `pyside6-linguist` or any editor. Qt's `lupdate` cannot do the
collecting, as it does not know that a field named `n` asks for plural forms.
"""

import argparse
import ast
import re
import string
import subprocess
import sys
import xml.etree.ElementTree as ET
from pathlib import Path

import PySide6

from foundry_planner._text.russian import CONTEXT, Russian

ROOT = Path(__file__).resolve().parents[1]
SOURCE = ROOT / "foundry_planner"
CATALOGUE = ROOT / "resources" / "translations" / "foundry_planner_ru.ts"

COUNTS = (1, 2, 5)
"""A number for each Russian plural form, in Qt's order."""
_PLURAL = re.compile(r"\[[^\[\]|]*\|[^\[\]|]*\]")


class TemplateError(Exception):
    """Calls that cannot be translated, one a line."""


def collect(source: Path = SOURCE) -> dict[str, list[str]]:
    """Each template with the files that use it, in order of appearance."""
    templates: dict[str, list[str]] = {}
    errors = []
    for path in sorted(source.rglob("*.py")):
        name = path.relative_to(source.parent).as_posix()
        for call in _calls(ast.parse(path.read_text(encoding="utf-8"))):
            if error := _fault_of(call):
                errors.append(f"{name}:{call.lineno}: {error}")
            elif name not in (files := templates.setdefault(call.args[0].value, [])):
                files.append(name)
    if errors:
        raise TemplateError("\n".join(errors))
    return templates


def _calls(module: ast.Module) -> list[ast.Call]:
    # `tr` itself hands its template on to `Message`.
    statements = [node for node in module.body if getattr(node, "name", None) != "tr"]
    calls = [
        node
        for statement in statements
        for node in ast.walk(statement)
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", getattr(node.func, "attr", None)) in ("tr", "Message")
    ]
    return sorted(calls, key=lambda call: (call.lineno, call.col_offset))


def _fault_of(call: ast.Call) -> str | None:
    template = call.args[0].value if call.args and isinstance(call.args[0], ast.Constant) else None
    if not isinstance(template, str):
        return "the template is not a plain literal"
    given = {keyword.arg for keyword in call.keywords}
    needed = _fields(template) | ({"n"} if is_plural(template) else set())
    if None not in given and needed - given:
        return f"no value is given for {', '.join(sorted(needed - given))}"
    return None


def _fields(text: str) -> set[str]:
    return {field for _, field, _, _ in string.Formatter().parse(text) if field is not None}


def is_plural(template: str) -> bool:
    return "n" in _fields(template) or bool(_PLURAL.search(template))


def read_catalogue(catalogue: Path = CATALOGUE) -> dict[str, list[str]]:
    """Each template's forms: three for a plural, else one. An untranslated form is empty."""
    if not catalogue.exists():
        return {}
    return {
        message.findtext("source"): [
            form.text or "" for form in message.findall("*/numerusform") or message.findall("translation")
        ]
        for message in ET.parse(catalogue).iter("message")
    }


def write_catalogue(templates: dict[str, list[str]], known: dict[str, list[str]], catalogue: Path) -> None:
    root = ET.Element("TS", version="2.1", language="ru_RU", sourcelanguage="en")
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = CONTEXT
    for template, files in templates.items():
        plural = is_plural(template)
        message = ET.SubElement(context, "message", {"numerus": "yes"} if plural else {})
        # No line numbers: they would change the catalogue with every edit of the source.
        for name in files:
            ET.SubElement(message, "location", filename=f"../../{name}")
        ET.SubElement(message, "source").text = template
        forms = known.get(template) or [""] * (len(COUNTS) if plural else 1)
        translation = ET.SubElement(message, "translation", {} if all(forms) else {"type": "unfinished"})
        for form in forms:
            (ET.SubElement(translation, "numerusform") if plural else translation).text = form
    ET.indent(root)
    text = f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{ET.tostring(root, encoding="unicode")}\n'
    catalogue.write_text(text, encoding="utf-8", newline="\n")


def update(source: Path = SOURCE, catalogue: Path = CATALOGUE) -> None:
    """Keeps translations, adds new strings, drops vanished ones, and compiles."""
    write_catalogue(collect(source), read_catalogue(catalogue), catalogue)
    lrelease = Path(PySide6.__file__).with_name("lrelease")
    subprocess.run([lrelease, "-silent", catalogue, "-qm", catalogue.with_suffix(".qm")], check=True)


def check(source: Path = SOURCE, catalogue: Path = CATALOGUE) -> list[str]:
    """Everything that would show a Russian planner English or broken text."""
    templates, known = collect(source), read_catalogue(catalogue)
    compiled = Russian(catalogue.with_suffix(".qm"))
    faults = [f"no longer in the source: {template!r}" for template in known if template not in templates]
    for template in templates:
        if fault := _translation_fault(template, known.get(template, []), compiled):
            faults.append(f"{fault}: {template!r}")
    return faults


def _translation_fault(template: str, forms: list[str], compiled: Russian) -> str | None:
    counts = COUNTS if is_plural(template) else (None,)
    if len(forms) != len(counts) or not all(form.strip() for form in forms):
        return "not translated"
    try:
        # The form for 1 is also the form for 21, so it too must show its number.
        if any(_fields(form) != _fields(template) for form in forms):
            return "the fields differ"
    except ValueError:
        return "a brace is unmatched"
    if any(_PLURAL.search(form) for form in forms):
        return "an English plural is left"
    if [compiled.translate(template, n) for n in counts] != forms:
        return "the .qm is out of date"
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description="Keep the Russian catalogue in step with the source.")
    parser.add_argument("action", nargs="?", choices=["update", "check"], default="update")
    try:
        if parser.parse_args().action == "update":
            update()
            known = read_catalogue()
            print(f"{sum(map(all, known.values()))} of {len(known)} strings are translated.")
            return 0
        faults = check()
    except TemplateError as error:
        faults = [str(error)]
    print("\n".join(faults) or "The catalogue is complete and up to date.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
