"""An answer to "When can we deliver?" in sentences, the same in the window and the terminal."""

from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.problem import Goal, Problem, day_of
from foundry_planner._model.promise import Answer, Offer
from foundry_planner._model.replan import machine_days_in, machine_hours_in
from foundry_planner._model.whole_pieces import whole_missing
from foundry_planner._text import Message, Names

_MANY_CHANGEOVERS = 3


def findings(answer: Answer) -> list[Message]:
    """The direct answer comes first."""
    sentences = []
    by = answer.question.by
    if by is not None and (answer.pieces_by_the_day or _is_thorough(answer)):
        sentences += _about_the_day(answer, by)
    sentences += _about_the_earliest_day(answer)
    if by is None and answer.earliest and answer.earliest.added_changeovers >= _MANY_CHANGEOVERS:
        sentences.append(Message("A later day may cost fewer changeovers: ask again with a day."))
    if answer.cut_short:
        sentences.append(Message("The search was cut short, so a better answer may exist."))
    return sentences


def offer_title(offer: Offer) -> Message:
    order = offer.order
    day = day_of(offer.result.problem, order.due)
    if offer.is_estimate:
        return Message("{n} [piece|pieces] by about {day}", n=order.quantity, day=day)
    return Message("{n} [piece|pieces] by {day}", n=order.quantity, day=day)


def costs(offer: Offer) -> list[Message]:
    """What taking the offer would change."""
    problem = offer.result.problem
    sentences = _changes_to_the_plan(offer)
    if giving_way := offer.giving_way:
        late = _with_new_days(giving_way, problem)
        sentences.append(
            Message(
                "{n} [order gives|orders give] way, and would be late: {orders}.",
                n=len(giving_way),
                orders=late,
            )
        )
    else:
        sentences.append(Message("Every order that is on time now stays on time."))
    if delayed := offer.delayed:
        later = _with_new_days(delayed, problem)
        sentences.append(
            Message("{n} late [order|orders] would be later still: {orders}.", n=len(delayed), orders=later)
        )
    if further := _further_short(offer):
        sentences.append(
            Message(
                "Orders that are late already would lack more on their due days: {orders}.",
                orders=Names(further),
            )
        )
    if days := offer.days_newly_below_floor:
        sentences.append(Message("Output would fall under the floor on {n} more [day|days].", n=days))
    return sentences


def _further_short(offer: Offer) -> tuple[Message, ...]:
    """A new order may take the pieces that a late one would have had, and yet not delay its last piece."""
    phrases = []
    for old, new in zip(offer.before.evaluation.orders, offer.result.evaluation.orders[:-1], strict=True):
        more = whole_missing(new.missing) - whole_missing(old.missing)
        if old.missing and more > 0:
            phrases.append(Message("{order} by {n} [piece|pieces]", order=new.title, n=more))
    return tuple(phrases)


def _is_thorough(answer: Answer) -> bool:
    """Whether what it lacks was looked for."""
    return answer.is_final and not answer.cut_short


def _about_the_day(answer: Answer, by: int) -> list[Message]:
    question, possible = answer.question, answer.pieces_by_the_day
    day = day_of(question.problem, by)
    fields = {"n": question.pieces, "product": question.product, "day": day}
    if possible == question.pieces:
        return [Message("Yes: {n} [piece|pieces] of {product} can be ready by {day}.", **fields)]
    if possible:
        first = Message(
            "By {day}, {count} of the {n} [piece|pieces] of {product} can be ready "
            "without making an order late.",
            count=possible,
            **fields,
        )
    else:
        first = Message(
            "No way was found to have any of {product} by {day} without making an order late.",
            product=question.product,
            day=day,
        )
    if answer.at_any_cost:
        giving_way = tuple(order.title for order in answer.at_any_cost.giving_way)
        rest = Message("For the rest, these would have to give way: {orders}.", orders=Names(giving_way))
        return [first, rest] if giving_way else [first]
    if not _is_thorough(answer):
        return [first]
    if answer.impossible_at_any_cost:
        return [first, Message("The rest cannot be made by then, even if all other products give way.")]
    return [first, Message("No way was found to make the rest by then, even with other orders giving way.")]


def _about_the_earliest_day(answer: Answer) -> list[Message]:
    question, problem = answer.question, answer.question.problem
    if answer.earliest is None:
        return [Message("No day was found for all of the pieces.")]
    fields = {
        "n": question.pieces,
        "product": question.product,
        "day": day_of(problem, answer.earliest.order.due),
    }
    if not answer.earliest.is_estimate:
        earliest = Message("The earliest day for {n} [piece|pieces] of {product} is {day}.", **fields)
        return [earliest, _what_is_proven(answer)]
    return [
        Message("The earliest day for {n} [piece|pieces] of {product} is about {day}.", **fields),
        Message(
            "That is an estimate: the plan ends on {last}, and it counts on one machine working every "
            "shift from then on.",
            last=day_of(problem, problem.days),
        ),
        _what_is_proven(answer),
    ]


def _what_is_proven(answer: Answer) -> Message:
    problem = answer.question.problem
    if answer.impossible_through == problem.days:
        return Message("Every day within the plan is proven impossible.")
    if answer.below_floor:
        day = day_of(problem, answer.below_floor.order.due)
        return Message("They can be ready by {day} if the daily floor may be missed.", day=day)
    if answer.earlier_is_impossible:
        return Message("An earlier day is proven impossible.")
    if answer.impossible_through < problem.today:
        return Message("An earlier day was not found, but is not proven impossible.")
    return Message(
        "The days up to {day} are proven impossible. For those in between, no plan was found and no proof.",
        day=day_of(problem, answer.impossible_through),
    )


def _changes_to_the_plan(offer: Offer) -> list[Message]:
    if not offer.moved:
        return [Message("Nothing has to move, and it costs no changeover.")]
    machines = tuple(dict.fromkeys(change.machine for change in offer.moved))
    if offer.result.problem.by_hour:
        hours = Message(
            "{n} [machine-hour|machine-hours] would change, on {machines}.",
            n=machine_hours_in(offer.moved),
            machines=Names(machines),
        )
        return [_change_of_objective(offer), hours]
    moves = Message(
        "{n} [machine-day|machine-days] would change, on {machines}.",
        n=machine_days_in(offer.moved),
        machines=Names(machines),
    )
    added = offer.added_changeovers
    if added > 0:
        return [Message("It costs {n} more [changeover|changeovers].", n=added), moves]
    if added < 0:
        return [Message("It saves {n} [changeover|changeovers].", n=-added), moves]
    return [Message("It costs no more changeovers."), moves]


def _change_of_objective(offer: Offer) -> Message:
    """That of an hour plan, whose changeovers differ too much in length to be counted."""
    figure = Message("Cost") if offer.result.problem.goal == Goal.COST else Message("Changeover hours")
    old, new = offer.before.evaluation.objective, offer.result.evaluation.objective
    if round(old, 2) == round(new, 2):
        return Message("{figure}: still {value}", figure=figure, value=new)
    return Message("{figure}: {old} → {new}", figure=figure, old=old, new=new)


def _with_new_days(orders: tuple[Fulfilment, ...], problem: Problem) -> Names:
    phrases = []
    for order in orders:
        if order.day_complete:
            day = day_of(problem, order.day_complete)
            phrases.append(Message("{order} ready on {day}", order=order.title, day=day))
        else:
            phrases.append(Message("{order} not ready within the plan", order=order.title))
    return Names(tuple(phrases), most=len(phrases))
