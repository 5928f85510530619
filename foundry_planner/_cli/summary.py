"""Results and problems as lines for a person to read."""

from collections.abc import Sequence

from foundry_planner._files.layout import Heading
from foundry_planner._model.figures import SECONDS, Outlet, summary_figures
from foundry_planner._model.floor_cost import floor_cost
from foundry_planner._model.headline import floor_held, orders_on_time, verdict
from foundry_planner._model.melt import days_over_the_melt
from foundry_planner._model.order_changes import change_columns
from foundry_planner._model.problem import day_of
from foundry_planner._model.result import Result, Status
from foundry_planner._model.timing import now_of
from foundry_planner._model.whole_pieces import whole_missing
from foundry_planner._text import Names, current_language, tr

_MOST_LINES = 20


def result_summary(result: Result) -> list[str]:
    cost = floor_cost(result)
    return [
        str(verdict(result)),
        str(Names((orders_on_time(result), floor_held(result)))),
        "",
        *_figures(result),
        *_how_it_ended(result),
        *section(tr("What the floor costs"), listed(cost.sentences if cost else ())),
        *section(tr("Broken rules"), listed(result.evaluation.violations)),
        *section(tr("Late orders"), _late_orders(result)),
        *section(tr("Below floor"), _floor_misses(result)),
        *section(
            tr("Over the melt's limit"), listed(days_over_the_melt(result.problem, result.evaluation.melt))
        ),
        *section(tr("Why"), listed(result.reasons), whole=True),
        *section(tr("What would help"), _remedies(result), whole=True),
    ]


def _figures(result: Result) -> list[str]:
    problem = result.problem
    rows = [(str(figure.label), figure.text(result)) for figure in summary_figures(result, Outlet.TERMINAL)]
    if problem.actuals:
        rows.append((tr("Replanned from"), str(now_of(problem))))
    if result.algorithm:
        rows += [(tr("Method"), result.algorithm), (str(SECONDS.label), SECONDS.text(result))]
    return table(rows)


def _how_it_ended(result: Result) -> list[str]:
    if not result.cut_short:
        return []
    if result.status is Status.OPTIMAL:
        return ["", tr("The search was cut short after the proof, so output might be levelled further.")]
    return ["", tr("The search was cut short, so a better plan may exist.")]


def _late_orders(result: Result) -> list[str]:
    problem, rows = result.problem, []
    for order in result.evaluation.shortfalls:
        complete = day_of(problem, order.day_complete) if order.day_complete else tr("not in this plan")
        rows.append((order.title, day_of(problem, order.due), _whole(order.missing), complete))
    return table(rows, (Heading.ORDER, Heading.DUE, tr("Missing"), tr("Day complete")))


def _remedies(result: Result) -> list[str]:
    lines = []
    for remedy in result.remedies:
        columns = change_columns(result.problem, remedy.orders)
        rows = list(zip(*(column.texts for column in columns), strict=True))
        changes = table(rows[:_MOST_LINES], [column.heading for column in columns])
        if len(rows) > _MOST_LINES:
            changes.append("  " + tr("and {n} more, which --json lists", n=len(rows) - _MOST_LINES))
        lines += [*listed([remedy]), *("  " + line for line in changes)]
    return lines


def _floor_misses(result: Result) -> list[str]:
    misses = result.evaluation.floor_misses
    rows = [(day_of(result.problem, miss.day), _whole(miss.pieces)) for miss in misses]
    return table(rows, (Heading.DAY, tr("Missing")))


def section(title: str, lines: list[str], *, whole: bool = False) -> list[str]:
    """Nothing, if there are no lines."""
    rest = len(lines) - _MOST_LINES
    if rest > 1 and not whole:
        lines = [*lines[:_MOST_LINES], "  " + tr("and {n} more, which --json lists", n=rest)]
    return ["", title, *lines] if lines else []


def table(rows: Sequence[Sequence[object]], headings: Sequence[object] = ()) -> list[str]:
    """Aligned and indented. Nothing, if there are no rows."""
    cells = [[str(cell) for cell in row] for row in ([headings, *rows] if headings and rows else rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]


def listed(sentences: Sequence[object]) -> list[str]:
    return table([(sentence,) for sentence in sentences])


def _whole(missing: float) -> str:
    return current_language().number(whole_missing(missing))
