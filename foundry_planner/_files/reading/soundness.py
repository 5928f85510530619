"""The faults of a month that has been read, each told once and with its cells."""

from collections.abc import Sequence
from dataclasses import replace

from foundry_planner._files.reading.log import Log, located
from foundry_planner._model.faults import Fault, Place
from foundry_planner._model.problem import Problem
from foundry_planner._model.validation import find_faults
from foundry_planner._text import Message, Names

_MOST_TOLD_SINGLY = 3
"""A few unknown parts may be slips, and get a likely name each. More are new to the plant."""
_MOST_NAMED = 200


def all_faults(problem: Problem, unknown: Sequence[str], log: Log) -> tuple[Fault, ...]:
    """The log's, and then the problem's. `unknown` are the ordered products that the plant lacks."""
    strangers = set(unknown)
    listed = replace(problem, products=tuple(p for p in problem.products if p.name not in strangers))
    of_unknown: dict[str, Fault] = {}
    rateless, others = [], []
    for fault in (located(fault, log.addresses) for fault in find_faults(listed)):
        place = fault.places[0] if fault.places else Place("")
        if (place.table, place.field) == ("orders", "product") and place.row is not None:
            of_unknown.setdefault(problem.orders[place.row].product, fault)
        elif (place.table, place.field) == ("products", "rate") and not fault.cells and place.row is not None:
            rateless.append((listed.products[place.row].name, fault))
        else:
            others.append(fault)
    unsound = [*_together(of_unknown, listed), *_without_rates(dict(rateless), log), *others]
    # A value that stands in for a faulty cell must not bring a second fault on it.
    faulty = {fault.cells[0] for fault in log.faults if fault.cells}
    return tuple(dict.fromkeys([*log.faults, *(f for f in unsound if faulty.isdisjoint(f.cells[:1]))]))


def _together(of_unknown: dict[str, Fault], listed: Problem) -> list[Fault]:
    faults = list(of_unknown.values())
    if len(faults) <= _MOST_TOLD_SINGLY:
        return faults
    parts = Names(tuple(of_unknown), most=_MOST_NAMED)
    if not listed.products or any(product.departments for product in listed.products):
        message = Message(
            "{n} ordered [part is|parts are] missing from Specialization: {parts}.",
            n=len(faults),
            parts=parts,
        )
    else:
        message = Message(
            "{n} ordered [part is|parts are] missing from Products: {parts}.", n=len(faults), parts=parts
        )
    return [replace(faults[0], message=message)]


def _without_rates(rateless: dict[str, Fault], log: Log) -> list[Fault]:
    """These have no cell to point at, since no table has a column for their rate."""
    heading = log.addresses.get(Place("orders"))
    if not rateless or heading is None:
        return list(rateless.values())
    message = Message(
        "The orders have no Rate column, and no other table gives the pieces a shift of {products}.",
        products=Names(tuple(rateless), most=_MOST_NAMED),
    )
    return [Fault(message, tuple(fault.places[0] for fault in rateless.values()), (heading,))]
