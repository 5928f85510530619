"""A result as JSON. Keys are English in every language."""

import json
from collections.abc import Mapping

from foundry_planner._model.evaluation import timed_parts
from foundry_planner._model.figures import COST_FIGURES, FIGURES, PlanFigure, Unit
from foundry_planner._model.floor_cost import floor_cost
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import Goal
from foundry_planner._model.result import Remedy, Result


def json_lines(data: Mapping[str, object]) -> list[str]:
    """Indented, with an item of a list on each line. ASCII, so that no console's encoding can garble it."""
    members = []
    for key, value in data.items():
        if isinstance(value, list) and value:
            text = "[\n" + ",\n".join(f"    {json.dumps(item)}" for item in value) + "\n  ]"
        else:
            text = json.dumps(value)
        members.append(f"  {json.dumps(key)}: {text}")
    return ["{", *",\n".join(members).split("\n"), "}"]


def number(value: float) -> int | float:
    """The same text for 45 and 45.0, and no trace of rounding in the last digits."""
    value = float(f"{value:.15g}")
    return int(value) if value.is_integer() else value


def result_json(result: Result) -> dict[str, object]:
    evaluation, problem = result.evaluation, result.problem
    return {
        "status": result.status.value,
        "algorithm": result.algorithm,
        "parameters": dict(result.parameters),
        "seed": result.seed,
        "alpha": number(problem.alpha),
        "start_date": problem.start_date.isoformat() if problem.start_date else None,
        "today": problem.today,
        "plan_by": str(problem.plan_by),
        "goal": str(problem.goal if problem.by_hour else Goal.CHANGEOVERS),
        **{figure.name: _figure_json(figure, result) for figure in FIGURES},
        "cost": _cost_json(result),
        "bound_needs_safety": result.bound_needs_safety,
        "least_late": result.least_late,
        "seconds_to_proof": None if result.seconds_to_proof is None else round(result.seconds_to_proof, 4),
        "evaluations": None if result.evaluations is None else int(result.evaluations),
        "cut_short": result.cut_short,
        "runs": _runs_json(result),
        "orders": [_order_json(order) for order in evaluation.orders],
        "shortfalls": [
            {
                "order": order.order,
                "customer": order.customer,
                "pieces": _figure(order.missing),
                "due": order.due,
                "day_complete": order.day_complete,
                "reason": str(result.reason_for(order.order) or ""),
            }
            for order in evaluation.shortfalls
        ],
        "floor_misses": [
            {"day": miss.day, "pieces": _figure(miss.pieces)} for miss in evaluation.floor_misses
        ],
        "floor_cost": _floor_cost_json(result),
        "melt": [
            {
                "alloy": pouring.alloy,
                "limit": None if pouring.limit is None else number(pouring.limit),
                "kilograms": [_figure(kilograms) for kilograms in pouring.kilograms],
                "days_over": list(pouring.days_over),
            }
            for pouring in evaluation.melt
        ],
        "violations": [
            {"rule": v.rule, "machine": v.machine, "product": v.product, "day": v.day, "text": str(v)}
            for v in evaluation.violations
        ],
        "reasons": [
            {
                "kind": reason.kind,
                "proven": bool(reason.proven),
                "orders": list(reason.orders),
                "day": None if reason.day is None else int(reason.day),
                "text": str(reason),
            }
            for reason in result.reasons
        ],
        "remedies": [_remedy_json(remedy) for remedy in result.remedies],
    }


def _remedy_json(remedy: Remedy) -> dict[str, object]:
    orders = [
        {
            "order": change.order,
            "customer": change.customer,
            "product": change.product,
            "quantity": _figure(change.quantity),
            "due": int(change.due),
            "new_quantity": _figure(change.new_quantity),
            "new_due": None if change.new_due is None else int(change.new_due),
        }
        for change in remedy.orders
    ]
    return {"kind": remedy.kind, "text": str(remedy), "orders": orders}


def _figure_json(figure: PlanFigure, result: Result) -> int | float | None:
    value = figure.value(result)
    if value is None:
        return None
    return round(value, 4) if figure.unit is Unit.SECONDS else _figure(value)


def _cost_json(result: Result) -> dict[str, object] | None:
    if result.evaluation.cost is None:
        return None
    return {figure.name: _figure_json(figure, result) for figure in COST_FIGURES}


def run_json(run: Run, *, with_minutes: bool) -> dict[str, object]:
    days = {
        "machine": run.machine,
        "product": run.product,
        "first_day": run.first_day,
        "last_day": run.last_day,
    }
    if not with_minutes:
        return days
    return days | {"start_minute": run.start_minute, "end_minute": run.end_minute}


def _runs_json(result: Result) -> list[dict[str, object]]:
    """One for each run of the plan. Its times are null if it does not take place."""
    runs, parts_of = [], timed_parts(result.evaluation)
    for run in result.plan.runs:
        parts = parts_of.get(run, [])
        timing = {
            "start_minute": parts[0].start_minute if parts else None,
            "end_minute": parts[-1].end_minute if parts else None,
            "changeover_minutes": sum(part.changeover_minutes for part in parts),
            "pieces": _figure(sum(part.pieces for part in parts)),
            "waits_for": parts[0].waits_for.kind if parts and parts[0].waits_for else None,
        }
        runs.append(run_json(run, with_minutes=result.problem.by_hour) | timing)
    return runs


def _floor_cost_json(result: Result) -> dict[str, object] | None:
    if not (cost := floor_cost(result)):
        return None
    return {
        "pieces": cost.pieces,
        "changeovers": cost.changeovers,
        "alpha": number(cost.remedy.problem.alpha),
        "text": " ".join(map(str, cost.sentences)),
    }


def _order_json(order: Fulfilment) -> dict[str, object]:
    return {
        "order": order.order,
        "customer": order.customer,
        "product": order.product,
        "quantity": _figure(order.quantity),
        "left_for_later": _figure(order.left_for_later),
        "due": order.due,
        "day_complete": order.day_complete,
        "outcome": order.outcome.value,
        "slack": order.slack,
        "at_risk": order.at_risk,
    }


def _figure(value: float) -> int | float:
    return number(round(value, 6))
