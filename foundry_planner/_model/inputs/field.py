"""The declaration of an input field: `scrap: Annotated[float, Field(...)] = 0.0` in a row's dataclass."""

import dataclasses
from collections.abc import Mapping
from dataclasses import MISSING, dataclass, replace
from functools import cache
from typing import Any

from foundry_planner._model.inputs.kinds import Amount, Kind, Unit
from foundry_planner._text import Message


@dataclass(frozen=True, eq=False)
class Field:
    """A field is a column of an input table, or a setting."""

    label: Message
    """Its heading, which is written in the planner's language."""
    kind: Kind
    help: Message
    phrases: str = ""
    """Its Russian heading and any others, in lower case and parted by `|`. Those after a `>` are less sure.

    Headings that many tables share, such as Product and Rate, are in the reader's vocabulary instead.
    """
    since: int = 2
    """The oldest format of workbook that holds it."""
    hours_only: bool = False
    """Whether a day plan leaves it out."""
    name: str = ""
    """The attribute's name. `declared` fills this in, and the default."""
    default: Any = None
    required: bool = False

    @property
    def role(self) -> str:
        """What the reader calls its column."""
        return self.label.template.lower()

    @property
    def unit(self) -> Unit | None:
        return self.kind.unit if isinstance(self.kind, Amount) else None

    @property
    def label_with_unit(self) -> Message:
        """A label such as "Shift hours" says its unit itself."""
        if self.unit is None or {"hours", "kg"} & set(self.role.split()):
            return self.label
        return Message("{what}, {unit}", what=self.label, unit=self.unit.value)

    def of(self, row: object) -> Any:
        return getattr(row, self.name)

    def or_default(self, value: Any) -> Any:
        return self.default if value is None else value

    def is_set(self, row: object) -> bool:
        return self.required or bool(self.of(row) != self.default)


@cache
def declared(row_type: Any) -> Mapping[str, Field]:
    """A dataclass's declared fields, by their attributes' names."""
    found = {}
    for attribute in dataclasses.fields(row_type):
        for field in getattr(attribute.type, "__metadata__", ()):
            required = attribute.default is MISSING
            default = None if required else attribute.default
            found[attribute.name] = replace(field, name=attribute.name, default=default, required=required)
    return found
