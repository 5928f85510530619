"""What is ordered, and what is in stock to serve it."""

from dataclasses import dataclass
from typing import Annotated

from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.kinds import (
    Amount,
    DayNumber,
    Name,
    Refers,
    Unit,
)
from foundry_planner._text import Message


@dataclass(frozen=True)
class Order:
    """An order asks for pieces by a day, which is below 1 for backlog and may lie past the horizon."""

    name: Annotated[
        str,
        Field(
            Message("Order"),
            Name(),
            Message("The order's name or number. Replace the example rows with your own."),
            since=1,
        ),
    ]
    product: Annotated[
        str,
        Field(
            Message("Product"),
            Name(Refers.PRODUCT),
            Message("Optional: what is cast. If empty, the order's name. Orders may share a product."),
            since=1,
        ),
    ]
    quantity: Annotated[
        float, Field(Message("Quantity"), Amount(Unit.PIECES), Message("Pieces ordered."), since=1)
    ]
    due: Annotated[
        int,
        Field(
            Message("Due"),
            DayNumber(),
            Message("The day by whose end it is needed: a number from 1 or, given a start date, a date."),
            since=1,
        ),
    ]
    priority: Annotated[
        float,
        Field(
            Message("Priority"),
            Amount(),
            Message("Optional: if not all fits, a late order counts this many times. Empty: 1."),
            since=1,
        ),
    ] = 1.0
    customer: Annotated[
        str | None, Field(Message("Customer"), Name(), Message("Optional: who ordered it."))
    ] = None


@dataclass(frozen=True)
class Stock:
    """This is a product's finished pieces that came or went otherwise than by this month's runs."""

    product: Annotated[
        str,
        Field(
            Message("Product"),
            Name(Refers.PRODUCT),
            Message("A row for each product with stock or deliveries."),
        ),
    ]
    opening: Annotated[
        float,
        Field(
            Message("Opening stock"),
            Amount(Unit.PIECES, least=0),
            Message("Good pieces in hand on the morning of day 1."),
            "начальный запас|stock|запас|остаток|остатки|остаток на складе|на складе|в наличии|on hand"
            "|in stock|stock on hand|qty on hand|on hand qty|stock qty|inventory|начальный остаток",
        ),
    ] = 0.0
    delivered: Annotated[
        float,
        Field(
            Message("Delivered so far"),
            Amount(Unit.PIECES, least=0),
            Message("Pieces gone to customers since day 1. The orders no longer ask for them."),
            "отгружено с начала плана",
        ),
    ] = 0.0
    unaccounted: Annotated[
        float,
        Field(
            Message("Unaccounted"),
            Amount(Unit.PIECES, least=0),
            Message("The part of the deliveries that was more than was known to be in hand."),
            "из них сверх учета",
        ),
    ] = 0.0
