"""Changing between a plan by the day and one by the hour."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from foundry_planner._gui.document import Document
from foundry_planner._gui.shell.questions import ask
from foundry_planner._gui.tables.edits import Draft, until
from foundry_planner._model.inputs.tables import has_clock_times
from foundry_planner._model.left_out import hour_data
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import PlanBy, Problem
from foundry_planner._text import Exact, Names, tr


def ask_to_switch(parent: QWidget, document: Document) -> None:
    """Says what the other kind of plan will use or leave out, and then changes to it in one step."""
    before = Draft(document.problem, document.plan)
    after = switched(before, PlanBy.DAY if before.problem.by_hour else PlanBy.HOUR)
    verb = tr("Plan by the hour") if after.problem.by_hour else tr("Plan by the day")
    if ask(parent, f"{verb}?", what_changes(before, after), {"switch": verb}):
        document.edit_problem(verb, after.problem, after.plan)


def switched(draft: Draft, plan_by: PlanBy) -> Draft:
    """Runs that are still to come were timed by the other rules, so they go. All data stays."""
    problem = draft.problem
    if problem.plan_by == plan_by:
        return draft
    runs = tuple(filter(None, (until(run, problem.today - 1) for run in draft.plan.runs)))
    return Draft(replace(problem, plan_by=plan_by), Plan(runs))


def what_changes(before: Draft, after: Draft) -> str:
    old, new = before.problem, after.problem
    sentences = [_what_is_used(new)]
    if new.by_hour and not _states_changeover_times(new):
        sentences.append(tr("Each changeover takes a shift until you give Changeover hours."))
    if not new.by_hour and has_clock_times(new):
        sentences.append(tr("Stops and pins of some hours hold for their whole days."))
    if old.alpha != new.alpha:
        sentences.append(tr("Alpha, which was left empty, becomes {alpha}.", alpha=Exact(new.alpha)))
    if before.plan != after.plan:
        sentences.append(tr("The runs still to come are cleared, to be solved again."))
    return "\n\n".join(sentences)


def _what_is_used(problem: Problem) -> str:
    labels = hour_data(problem)
    names = Names(labels, most=len(labels))
    if problem.by_hour:
        rule = tr("By the hour, runs and changeovers are timed to the minute.")
        data = tr("The plan also uses: {names}.", names=names)
    else:
        rule = tr("By the day, a machine makes one product a day, and a changeover takes a shift.")
        data = tr("The plan leaves out, but the month keeps: {names}.", names=names)
    return f"{rule} {data}" if labels else rule


def _states_changeover_times(problem: Problem) -> bool:
    of_products = any(product.changeover_hours is not None for product in problem.products)
    return of_products or problem.changeover_hours is not None or bool(problem.changeovers)
