"""Changes of orders in words, the same in the window and the terminal."""

from collections import Counter
from collections.abc import Sequence

from foundry_planner._model.open_orders import ChangeKind, OrderChange
from foundry_planner._model.problem import Order, Problem, day_of
from foundry_planner._text import Message, Names


def tally(changes: Sequence[OrderChange]) -> Message:
    if not changes:
        return Message("The list has the same orders as the plan.")
    counts = Counter(change.kind for change in changes)
    return Message(
        "Orders added: {added}, changed: {changed}, gone: {gone}.",
        added=counts[ChangeKind.ADDED],
        changed=counts[ChangeKind.CHANGED],
        gone=counts[ChangeKind.GONE],
    )


def what_changed(change: OrderChange, problem: Problem) -> Message:
    if change.old and change.new:
        return Message("Changed: {terms}", terms=Names(_changed_terms(change.old, change.new, problem)))
    terms = {"n": change.order.quantity, "day": day_of(problem, change.order.due)}
    if change.new:
        return Message("Added: {n} [piece|pieces], due {day}", **terms)
    return Message("Gone: {n} [piece|pieces], due {day}", **terms)


def _changed_terms(old: Order, new: Order, problem: Problem) -> tuple[Message, ...]:
    terms = (
        Message("product {old} → {new}", old=old.product, new=new.product),
        Message("quantity {old} → {new}", old=old.quantity, new=new.quantity),
        Message("due {old} → {new}", old=day_of(problem, old.due), new=day_of(problem, new.due)),
        Message("priority {old} → {new}", old=old.priority, new=new.priority),
    )
    return tuple(term for term in terms if term.fields["old"] != term.fields["new"])
