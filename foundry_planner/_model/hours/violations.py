"""The rules that an hour plan breaks, in words."""

from collections.abc import Iterator, Sequence

from foundry_planner._model.detail import Violation
from foundry_planner._model.hours.rules import Breach
from foundry_planner._model.hours.shop import DAY, Shop
from foundry_planner._model.melt import metal_name
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.timing import duration, moment_of
from foundry_planner._text import Message


def find_violations(
    problem: Problem, plan: Plan, shop: Shop, breaches: Sequence[Breach]
) -> tuple[Violation, ...]:
    found = [*_outside_the_shop(plan, shop), *(_violation(problem, shop, breach) for breach in breaches)]
    return tuple(sorted(found, key=lambda violation: violation.day))


def _outside_the_shop(plan: Plan, shop: Shop) -> Iterator[Violation]:
    """Runs that a shop has no way to hold. Those that are past are not judged."""
    for run in plan.runs:
        start, end = run.start_minute, run.end_minute
        if 0 <= start < end <= shop.first_minute:
            continue
        names = {"machine": run.machine, "product": run.product}
        if run.machine not in shop.machine_index:
            rule, message = "machine", Message("There is no machine {machine}.", **names)
        elif run.product not in shop.product_index:
            rule, message = "product", Message("{machine} holds {product}, which has no order.", **names)
        elif end <= start:
            rule, message = "horizon", Message("{product} on {machine} ends before it starts.", **names)
        elif start < 0 or end > shop.last_minute:
            rule, message = "horizon", Message("{product} on {machine} lies outside the horizon.", **names)
        else:
            continue
        minute = start if start < 0 else max(start, shop.first_minute)
        yield Violation(rule, message, minute // DAY + 1, run.machine, run.product, minute)


def _violation(problem: Problem, shop: Shop, breach: Breach) -> Violation:
    machine = None if breach.machine is None else shop.machines[breach.machine]
    product = None if breach.product is None else shop.products[breach.product]
    day = breach.minute // DAY + 1
    if machine is None or product is None:
        return Violation(breach.rule, _of_a_day(problem, breach), day)
    message = _of_a_run(problem, shop, breach, machine, product)
    return Violation(breach.rule, message, day, machine, product, breach.minute)


def _of_a_run(problem: Problem, shop: Shop, breach: Breach, machine: str, product: str) -> Message:
    at = {"machine": machine, "product": product, "moment": moment_of(problem, breach.minute)}
    minutes = {"found": duration(int(breach.found)), "needed": duration(int(breach.allowed))}
    die = next((known.die_name for known in problem.products if known.name == product), product)
    match breach.rule:
        case "specialization":
            return Message("{machine} cannot make {product}.", machine=machine, product=product)
        case "overlap":
            other = shop.products[breach.other or 0]
            return Message("{machine} holds both {other} and {product} at {moment}.", other=other, **at)
        case "changeover":
            return Message(
                "{product} on {machine} from {moment} ends before its changeover does: it has {found} of "
                "the {needed}.",
                **at,
                **minutes,
            )
        case "under-way":
            return Message(
                "{machine} is being changed over to {product} at {moment}, and must finish that first.", **at
            )
        case "least-run":
            return Message(
                "{product} on {machine} from {moment} runs for {found}, but its least run needs {needed}.",
                **at,
                **minutes,
            )
        case "dies":
            return Message(
                "Die {die} has {n} [copy|copies], but is on {machines} from {moment}, when {machine} takes "
                "it for {product}.",
                die=die,
                n=breach.allowed,
                machines=Message("{n} [machine|machines]", n=breach.found),
                **at,
            )
        case "die-gone":
            return Message(
                "Die {die} has been used elsewhere while {machine} stood idle, so it cannot go on with "
                "{product} at {moment}. Run another die there first, or replan with the machine empty.",
                die=die,
                **at,
            )
        case "die-away":
            return Message(
                "Die {die} is away at {moment}, when {machine} needs it for {product}.", die=die, **at
            )
        case "setters":
            return Message(
                "{n} [changeover is|changeovers are] under way at {moment}, with that to {product} on "
                "{machine}; the setters can do {most} at once.",
                n=breach.found,
                most=breach.allowed,
                **at,
            )
    return Message("{machine} is not on {product} at {moment}, as pinned.", **at)


def _of_a_day(problem: Problem, breach: Breach) -> Message:
    """Today's figures are told for the whole day, with what was done before the plan begins."""
    day = day_of(problem, breach.minute // DAY + 1)
    excess = breach.found - breach.allowed
    if breach.rule == "changeovers":
        cap = problem.changeovers_per_day or 0
        return Message(
            "{n} [changeover|changeovers] on {day}; the setters can do {cap}.",
            n=cap + excess,
            day=day,
            cap=cap,
        )
    if breach.rule == "melt":
        line = problem.melt[breach.other or 0]
        return Message(
            "{poured} kg of {metal} are poured on {day}; the melt gives {limit} kg.",
            poured=line.kg_a_day + excess,
            metal=metal_name(line.alloy),
            day=day,
            limit=line.kg_a_day,
        )
    return Message(
        "{n} [piece is|pieces are] in stock at the end of {day}; the warehouse takes {most}.",
        n=breach.found,
        day=day,
        most=breach.allowed,
    )
