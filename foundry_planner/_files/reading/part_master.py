"""The Products table, which may be a part master that was kept for other purposes."""

import re
from collections.abc import Sequence
from dataclasses import replace

from foundry_planner._files.reading import units
from foundry_planner._files.reading.declared_words import DETAILS
from foundry_planner._files.reading.headings import fields_of
from foundry_planner._files.reading.places import PLACE_ROLES
from foundry_planner._files.reading.table import Table
from foundry_planner._files.reading.vocabulary import sheet_kind, words

_OF_THE_MAKING = ("cycle", "cavities", "tonnage")
_BY_PLACE = ("rate", "cycle", "cavities", "least run")
_COMMERCIAL = re.compile(r"\b(currency|curr|price|tax|gst|vat|hsn|discount|валюта|цена|ндс|скидка)\b")


def has_details(table: Table) -> bool:
    """Whether it says more of the products than their rates and dies."""
    return bool(table.rows) and any(field.role in table.columns for field in DETAILS)


def is_an_exports_master(table: Table) -> bool:
    """Of a table that came with an order list. Unless it says how parts are made, it is not the plant's."""
    is_only_so_named = sheet_kind(table.sheet.name)[0] == "products" and table.kind == "products"
    is_ours = table.exact or any(role in table.columns for role in _OF_THE_MAKING)
    is_bare = not table.others and all(fields_of(cell).get(role) == 0 for role, cell in table.columns.items())
    return is_only_so_named and not is_ours and not is_bare


def without_prices(tables: Sequence[Table], *, orders_give_rates: bool) -> list[Table]:
    """Where something else gives the rates, a column such as "Unit rate" or "Rate, $" is not ours."""
    kept = []
    for table in tables:
        has_other_rates = orders_give_rates or "cycle" in table.columns
        if "rate" in table.columns and has_other_rates and not table.exact and _may_be_a_price(table):
            if not has_details(table):
                continue
            table.others.append(table.columns.pop("rate"))
        kept.append(table)
    return kept


def _may_be_a_price(table: Table) -> bool:
    heading = table.columns["rate"]
    if "rate" not in fields_of(heading) or units.has_foreign_unit("rate", heading):
        return True
    is_commercial = any(_COMMERCIAL.search(words(other.text)) for other in table.others)
    return words(heading.text) == "rate" and is_commercial and "cycle" in table.columns


def routings_in(master: Table, *, are_wanted: bool) -> list[Table]:
    """Takes from the master its column that says where each product is made.

    If a product then has several rows, its rate and cycle belong to the place.
    """
    places = {role: master.columns.pop(role) for role in PLACE_ROLES if role in master.columns}
    master.others += places.values()
    rows = [
        row
        for row in master.rows
        if any(master.sheet.cell(row, heading.column).value is not None for heading in places.values())
    ]
    if not rows or not are_wanted:
        return []
    routings = replace(master, kind="routings", columns={"product": master.columns["product"], **places})
    routings.rows, routings.others = rows, []
    if len(routings.keys(master.columns["product"])) < len(rows) == len(master.rows):
        routings.columns |= {role: master.columns.pop(role) for role in _BY_PLACE if role in master.columns}
    return [routings]
