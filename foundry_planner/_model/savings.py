"""What the cheapest plan found saves against the fewest changeovers, and against the planner's own plan."""

from collections.abc import Sequence

from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.problem import Goal
from foundry_planner._model.result import Result
from foundry_planner._text import Message, current_language


def savings(results: Sequence[Result]) -> list[Message]:
    """Of the same data under any goals, the latest last. A result with no method is the planner's own."""
    costed = [result for result in results if result.evaluation.cost and result.plan.runs]
    cheapest = _best_for(Goal.COST, costed)
    if cheapest is None or not cheapest.evaluation.complete:
        return []
    sentences = [Message("The cheapest plan found costs {cost}.", cost=_money(total_cost(cheapest)))]
    if fewest := _best_for(Goal.CHANGEOVERS, costed):
        sentences.append(_against(cheapest, fewest, Message("the plan with the fewest changeovers")))
    if own := [result for result in costed if result.algorithm is None]:
        sentences.append(_against(cheapest, own[-1], Message("your own plan")))
    return sentences


def total_cost(result: Result) -> float:
    return result.evaluation.cost.total if result.evaluation.cost else 0.0


def _best_for(goal: Goal, results: Sequence[Result]) -> Result | None:
    solves = (result for result in results if result.algorithm and result.problem.goal == goal)
    return min(solves, key=lambda solve: detail_of(solve.evaluation).rank, default=None)


def _against(cheapest: Result, other: Result, name: Message) -> Message:
    saved = _money(total_cost(other) - total_cost(cheapest))
    if saved > 0:
        percent = current_language().number(100 * saved / total_cost(other), 1)
        sentence = Message(
            "It saves {saved} ({percent}%) against {plan}.", saved=saved, percent=percent, plan=name
        )
    elif saved < 0:
        sentence = Message("It costs {more} more than {plan}.", more=-saved, plan=name)
    else:
        sentence = Message("It costs the same as {plan}.", plan=name)
    if other.evaluation.complete:
        return sentence
    return Message("{saving} That plan is not complete.", saving=sentence)


def _money(amount: float) -> float:
    return round(amount, 2 if abs(amount) < 1000 else 0)
