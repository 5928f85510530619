"""The headings of declared fields. They mean something only in their own table.

Words such as Stock, Weight and Hours are common in other programs' exports, where they are not ours.
"""

from collections.abc import Mapping
from functools import lru_cache

from foundry_planner._files.reading.conversions import without_units
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.vocabulary import Ranks, index_of, phrasings
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.tables import PRODUCTS, SETTINGS, STOCK, TABLES

OPENING_STOCK = STOCK.fields["opening"]
COLUMNS: Mapping[str, tuple[Field, ...]] = {
    **{table.name: tuple(table.fields.values()) for table in TABLES},
    "products": (*PRODUCTS.fields.values(), OPENING_STOCK),
}
"""By the kind of table."""
DETAILS = tuple(field for field in COLUMNS["products"] if field.since > 1)
"""What only the Products table says of a product. Its rate and dies may stand in the orders too."""

_LONGEST = 80


def _phrases(field: Field) -> str:
    return f"{field.role}|{field.phrases}" if field.since > 1 else field.phrases


_INDEXES = {
    kind: index_of({field.role: _phrases(field) for field in fields}) for kind, fields in COLUMNS.items()
}
_INDEXES["settings"] = index_of(
    {name: _phrases(field) for name, field in SETTINGS.items() if field.since > 1}
)


def newer_roles(kind: str) -> tuple[str, ...]:
    return tuple(field.role for field in COLUMNS[kind] if field.since > 1)


def own_meaning(kind: str | None, cell: Cell) -> Ranks:
    """What the cell means as a heading in that kind of table, or as a label among the settings."""
    if not isinstance(cell.value, str) or len(cell.value) > _LONGEST:
        return {}
    return meaning_in(kind, cell.text)


@lru_cache(maxsize=16_384)
def meaning_in(kind: str | None, text: str) -> Ranks:
    if kind not in _INDEXES:
        return {}
    index = _INDEXES[kind]
    forms = (*phrasings(text), *without_units(text))
    return next((index[form] for form in forms if form in index), {})
