"""The `promise` command."""

import argparse
from dataclasses import replace

from foundry_planner._cli import console
from foundry_planner._cli.console import ExitCode
from foundry_planner._cli.inputs import options_of, read, require_plan
from foundry_planner._cli.interrupts import deferring_ctrl_c
from foundry_planner._cli.moves import move_lines, moved_json
from foundry_planner._cli.pins import require_legal_pins
from foundry_planner._cli.replan_flags import expected_actuals, read_question
from foundry_planner._cli.result_json import json_lines, number, result_json
from foundry_planner._cli.searching import deliver
from foundry_planner._cli.summary import listed, section
from foundry_planner._files.writing import check_output
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.promise import Answer, Offer, Question
from foundry_planner._model.promise_wording import costs, findings, offer_title
from foundry_planner._solvers.judge import judge
from foundry_planner._solvers.promising import answer_question
from foundry_planner._text import Message, tr


def promise(arguments: argparse.Namespace) -> int:
    question = _question(arguments)
    if arguments.output:
        check_output(arguments.output, overwrite=arguments.overwrite)
    with deferring_ctrl_c() as was_interrupted:
        answer = answer_question(
            question,
            seed=arguments.seed,
            time_limit=arguments.time_limit,
            stop=was_interrupted,
            on_answer=_News().tell,
        )
        offer = _offer_to_take(answer, give_way=arguments.give_way)
        lines = json_lines(_answer_json(answer, offer)) if arguments.json else _summary(answer, offer)
        if offer is None:
            console.answer(*lines)
            if arguments.output:
                console.tell(tr("There is no plan to offer, so nothing was saved."))
            return ExitCode.INCOMPLETE
        code = deliver(offer.result, lines, arguments)
    return code if _is_as_asked(offer, question) else ExitCode.INCOMPLETE


def _question(arguments: argparse.Namespace) -> Question:
    if arguments.give_way and arguments.by is None:
        raise InputError([Fault(Message("--give-way needs --by."))])
    reading = read(arguments.files, options_of(arguments))
    problem, plan = reading.problem, require_plan(reading, arguments.files[0])
    if arguments.today is not None:
        problem = replace(
            problem, actuals=expected_actuals(arguments.today, problem, plan, arguments.date_order)
        )
    require_legal_pins(problem, reading)
    return read_question(problem, plan, arguments)


class _News:
    """Tells of each new offer as it is found, since the whole search may take a while."""

    def __init__(self) -> None:
        self._told: Message | None = None

    def tell(self, answer: Answer) -> None:
        title = offer_title(answer.offers[0])
        if title != self._told:
            self._told = title
            console.tell(tr("Found so far: {offer}.", offer=title))


def _offer_to_take(answer: Answer, *, give_way: bool) -> Offer | None:
    if give_way and answer.pieces_by_the_day < answer.question.pieces:
        return answer.at_any_cost
    return answer.by_the_day or answer.earliest


def _is_as_asked(offer: Offer, question: Question) -> bool:
    is_in_time = question.by is None or offer.order.due <= question.by
    return is_in_time and offer.order.quantity == question.pieces


def _summary(answer: Answer, taken: Offer | None) -> list[str]:
    lines = [str(sentence) for sentence in findings(answer)]
    for offer in answer.offers:
        if offer is not taken:
            lines += _offer_lines(tr("Also possible: {offer}", offer=offer_title(offer)), offer)
    if taken:
        lines += _offer_lines(tr("The offered plan: {offer}", offer=offer_title(taken)), taken)
    if taken and taken.moved:
        lines += move_lines(taken.result.problem, taken.moved)
    return lines


def _offer_lines(title: str, offer: Offer) -> list[str]:
    return section(title, listed(costs(offer)), whole=True)


def _answer_json(answer: Answer, taken: Offer | None) -> dict[str, object]:
    """With no plan to offer, the keys of `replan` describe the present one."""
    question, earliest = answer.question, answer.earliest
    result = taken.result if taken else judge(question.problem, question.plan)
    return {
        **result_json(result),
        "moved": moved_json(taken.result.problem, taken.moved) if taken else [],
        "earliest_day": earliest.order.due if earliest else None,
        "earliest_is_estimate": earliest is not None and earliest.is_estimate,
        "earlier_is_impossible": answer.earlier_is_impossible,
        "impossible_through": answer.impossible_through,
        "earliest_day_below_floor": answer.below_floor.order.due if answer.below_floor else None,
        "offer": _offer_json(taken) if taken else None,
        "by": None if question.by is None else _by_json(answer),
    }


def _offer_json(offer: Offer) -> dict[str, object]:
    return {
        "order": offer.order.name,
        "product": offer.order.product,
        "pieces": number(offer.order.quantity),
        "due": offer.order.due,
        "added_changeovers": offer.added_changeovers,
        "give_way": _orders_json(offer.giving_way),
        "delayed": _orders_json(offer.delayed),
    }


def _by_json(answer: Answer) -> dict[str, object]:
    give_way = None
    if answer.at_any_cost:
        give_way = _orders_json(answer.at_any_cost.giving_way)
    elif answer.pieces_by_the_day == answer.question.pieces:
        give_way = []
    return {
        "day": answer.question.by,
        "pieces": number(answer.pieces_by_the_day),
        "give_way": give_way,
        "rest_is_impossible": answer.impossible_at_any_cost,
    }


def _orders_json(orders: tuple[Fulfilment, ...]) -> list[dict[str, object]]:
    return [{"order": order.order, "due": order.due, "day_complete": order.day_complete} for order in orders]
