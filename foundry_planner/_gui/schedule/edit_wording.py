"""What the schedule says of an edit, before it is made and after."""

from collections import Counter

from foundry_planner._gui.schedule.wording import Line, about_order, cut_short, run_title
from foundry_planner._model.edit import Edit
from foundry_planner._model.evaluation import Evaluation
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import Goal, Problem
from foundry_planner._model.result import Result
from foundry_planner._model.spans import length
from foundry_planner._model.timing import duration
from foundry_planner._text import Message, Names, tr

_MOST_ORDERS, _MOST_RULES = 4, 2
"""Lines of each on the card, which must leave the chart in view."""


def about_edit(edit: Edit, old: Result, new: Result) -> list[Line]:
    """What the edit does to changeovers, due days, the floor, the rules and other runs."""
    problem, before, after = edit.problem, old.evaluation, new.evaluation
    lines = [title_of(edit)]
    if problem.by_hour and len(edit.placed) == 1:
        lines += _on_both_sides(edit.placed[0], after)
    lines += [*_objective(problem, before, after), *_orders(problem, before, after)]
    missed, now_missed = len(before.floor_misses), len(after.floor_misses)
    if missed != now_missed:
        lines.append(
            _change(
                tr("Days under the floor: {old} → {new}", old=missed, new=now_missed), now_missed > missed
            )
        )
    known = set(before.violations)
    lines += cut_short(
        [Line(str(broken), "bad") for broken in after.violations if broken not in known], _MOST_RULES
    )
    return lines + (_pushed(edit) if problem.by_hour else _covered(edit))


def title_of(edit: Edit) -> Line:
    return Line(run_title(edit.problem, edit.placed[0]) if len(edit.placed) == 1 else str(edit.verb))


def _change(text: str, is_worse: bool) -> Line:
    return Line(text, "bad" if is_worse else "good")


def _objective(problem: Problem, before: Evaluation, after: Evaluation) -> list[Line]:
    if not problem.by_hour:
        return [_figure(Message("Changeovers"), before.changeovers, after.changeovers)]
    lines = [_figure(Message("Changeover hours"), before.changeover_hours, after.changeover_hours)]
    if problem.goal == Goal.COST:
        lines.insert(0, _figure(Message("Cost"), before.objective, after.objective))
    return lines


def _figure(name: Message, old: float, new: float) -> Line:
    if round(old, 2) == round(new, 2):
        return Line(tr("{figure}: still {value}", figure=name, value=new))
    return _change(tr("{figure}: {old} → {new}", figure=name, old=old, new=new), new > old)


def _orders(problem: Problem, before: Evaluation, after: Evaluation) -> list[Line]:
    moved = [
        about_order(problem, now)
        for was, now in zip(before.orders, after.orders, strict=True)
        if _fares_otherwise(was, now)
    ]
    return cut_short(moved, _MOST_ORDERS) or [Line(tr("No due day is affected."))]


def _fares_otherwise(was: Fulfilment, now: Fulfilment) -> bool:
    if not was.missing and not now.missing:
        return False
    return bool(round(was.missing - now.missing, 3) or (now.missing and was.day_complete != now.day_complete))


def _on_both_sides(placed: Run, after: Evaluation) -> list[Line]:
    """The pieces of the run that was put down, and the changeovers into it and out of it."""
    runs = after.runs_on(placed.machine)
    place = next((place for place, run in enumerate(runs) if run.end_minute > placed.start_minute), None)
    if place is None:
        return []
    lines = [Line(tr("This run makes {n} [piece|pieces].", n=round(runs[place].pieces)))]
    for run in runs[place : place + 2]:
        if run.changeover:
            sides = {"old": run.previous_product or tr("empty"), "new": run.product}
            lines.append(
                Line(tr("Changeover {old} → {new}: {time}", time=duration(run.changeover_minutes), **sides))
            )
    return lines


def _pushed(edit: Edit) -> list[Line]:
    lines = []
    if edit.pushed:
        products = Names(tuple(dict.fromkeys(run.product for run in edit.pushed)), most=4)
        lines.append(
            Line(tr("{n} other [run shifts|runs shift]: {products}", n=len(edit.pushed), products=products))
        )
    if edit.displaced:
        products = Names(tuple(run.product for run in edit.displaced), most=4)
        lines.append(Line(tr("Cut off by the end of the plan: {products}", products=products), "bad"))
    return lines


def _covered(edit: Edit) -> list[Line]:
    lost: Counter[str] = Counter()
    for part in edit.displaced:
        lost[part.product] += length(part)
    return cut_short(
        [Line(tr("Takes {n} [day|days] from {product}.", n=n, product=name)) for name, n in lost.items()]
    )
