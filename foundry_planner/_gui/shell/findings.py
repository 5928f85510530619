"""Everything that stands between a month and a complete plan, as lines that lead somewhere."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from itertools import groupby
from operator import itemgetter

from foundry_planner._gui.checks import is_planned, unplaced_products, with_owner
from foundry_planner._gui.document import Selection
from foundry_planner._model.faults import Fault, Place
from foundry_planner._model.floor_cost import floor_cost
from foundry_planner._model.melt import days_over_the_melt
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.result import Reason, Remedy, Result
from foundry_planner._model.spans import next_run
from foundry_planner._model.timing import whole_days
from foundry_planner._model.validation import faults_of
from foundry_planner._model.whole_pieces import whole_missing
from foundry_planner._solvers.registry import DEFAULT_METHOD, METHODS
from foundry_planner._text import tr


class Listing(Enum):
    """A line can open one of these lists."""

    AT_RISK = auto()


@dataclass(frozen=True)
class Finding:
    """One line of the Problems list, and what a click on it leads to."""

    text: str
    target: Selection | Place | Remedy | Listing | None = None


@dataclass(frozen=True)
class Group:
    """Findings of one sort, under a heading."""

    title: str
    kind: str
    """The name of its icon."""
    findings: tuple[Finding, ...]


def findings_of(result: Result, refusal: tuple[Fault, ...] = ()) -> list[Group]:
    """Causes come before symptoms. `refusal` is what a search has already refused this problem for."""
    problem, planned = result.problem, is_planned(result)
    faults = faults_of(problem) or refusal
    # Before there is a plan, only what holds for every plan is worth saying.
    reasons = [reason for reason in result.reasons if planned or reason.proven]
    groups = (
        (tr("Faults in the data"), "fault", (_fault(fault, problem) for fault in faults)),
        (tr("Broken rules"), "fault", _broken_rules(result) if planned else ()),
        (tr("Why"), "warning", (_reason(reason, result) for reason in reasons)),
        (tr("What would work"), "remedy", _remedies(result) if planned else ()),
        (tr("What next"), "info", _advice(result)),
        (tr("Late orders"), "warning", _late_orders(result) if planned else ()),
        (tr("Under the floor"), "warning", _floor_misses(result) if planned else ()),
    )
    return [Group(title, kind, found) for title, kind, findings in groups if (found := tuple(findings))]


def remarks_on(result: Result) -> list[Group]:
    """What is worth knowing of a plan, though it breaks no rule."""
    if not is_planned(result) or faults_of(result.problem):
        return []
    groups = []
    if over := days_over_the_melt(result.problem, result.evaluation.melt):
        findings = tuple(Finding(str(sentence)) for sentence in over)
        groups.append(Group(tr("Over the melt's limit"), "warning", findings))
    if cost := floor_cost(result):
        text = " ".join(map(str, cost.sentences))
        groups.append(Group(tr("What the floor costs"), "remedy", (Finding(text, cost.remedy),)))
    if at_risk := result.evaluation.at_risk:
        text = tr(
            "{n} [order is|orders are] on time with no working day to spare. Click to list.", n=len(at_risk)
        )
        groups.append(Group(tr("At risk"), "info", (Finding(text, Listing.AT_RISK),)))
    return groups


def _fault(fault: Fault, problem: Problem) -> Finding:
    return Finding(with_owner(fault, problem), fault.places[0] if fault.places else None)


def _reason(reason: Reason, result: Result) -> Finding:
    """It leads to the order that suffers most, or to the tick that is missing."""
    if reason.kind == "specialization" and (unplaced := unplaced_products(result.problem)):
        return Finding(str(reason), unplaced[0].places[0])
    named = set(reason.orders)
    orders = (order for order in result.evaluation.orders if order.order in named)
    if worst := max(orders, key=lambda order: order.missing, default=None):
        return Finding(str(reason), Selection(worst.product, worst.order, day=reason.day))
    return Finding(str(reason), Selection(day=reason.day) if reason.day else None)


def _remedies(result: Result) -> Iterator[Finding]:
    if not result.evaluation.complete:
        yield from (Finding(str(remedy), remedy) for remedy in result.remedies)


def _advice(result: Result) -> Iterator[Finding]:
    if not is_planned(result) or result.evaluation.complete or result.remedies:
        return
    if not result.algorithm:
        if not faults_of(result.problem) and not result.proven_infeasible:
            yield Finding(tr("Repair (F6) mends the plan with few changes. Pin first what must stay."))
    elif result.algorithm != DEFAULT_METHOD:
        best = METHODS[DEFAULT_METHOD].label
        yield Finding(tr("Solve with the method {best}: it searches further, and tries remedies.", best=best))
    elif result.cut_short:
        yield Finding(tr("The search was cut short. With more time it searches further, and tries remedies."))


def _broken_rules(result: Result) -> Iterator[Finding]:
    for rule in result.evaluation.violations:
        minute = whole_days(rule.day, rule.day).start_minute if rule.minute is None else rule.minute
        run = next_run(result.plan.runs, rule.machine, rule.product, minute)
        if rule.rule == "pin":
            run = None  # The fault is that no run is there.
        yield Finding(
            str(rule),
            Selection(rule.product, run=run, machine=rule.machine, day=rule.day, minute=rule.minute),
        )


def _late_orders(result: Result) -> Iterator[Finding]:
    for order in sorted(result.evaluation.shortfalls, key=lambda order: order.due):
        fields = {
            "order": order.title,
            "n": whole_missing(order.missing),
            "due": day_of(result.problem, order.due),
        }
        if order.day_complete:
            done = day_of(result.problem, order.day_complete)
            text = tr("{order}: {n} [piece|pieces] short on {due}; complete on {done}.", done=done, **fields)
        else:
            text = tr("{order}: {n} [piece|pieces] short on {due}; not complete this month.", **fields)
        yield Finding(text, Selection(order.product, order.order, day=order.due))


def _floor_misses(result: Result) -> Iterator[Finding]:
    """One line for each stretch of days."""
    # Days in a row keep the same distance from their places in the list.
    numbered = ((miss.day - place, miss) for place, miss in enumerate(result.evaluation.floor_misses))
    for _, stretch in groupby(numbered, itemgetter(0)):
        misses = [miss for _, miss in stretch]
        first, last = (day_of(result.problem, miss.day) for miss in (misses[0], misses[-1]))
        n = whole_missing(max(miss.pieces for miss in misses))
        if first == last:
            text = tr("{n} [piece|pieces] short on {day}.", n=n, day=first)
        else:
            text = tr(
                "Up to {n} [piece|pieces] a day short, from {first} to {last}.", n=n, first=first, last=last
            )
        yield Finding(text, Selection(day=first.number))
