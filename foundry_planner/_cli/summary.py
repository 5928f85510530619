"""Results and problems as lines for a person to read."""

from collections import Counter
from collections.abc import Sequence

from foundry_planner._files.layout import Heading, Setting
from foundry_planner._model.figures import SECONDS, Outlet, summary_figures
from foundry_planner._model.floor_cost import floor_cost
from foundry_planner._model.fulfilment import order_title
from foundry_planner._model.headline import floor_held, orders_on_time, verdict
from foundry_planner._model.order_changes import change_columns
from foundry_planner._model.problem import CalendarEntry, Problem, Product, day_of
from foundry_planner._model.result import Reason, Result, Status
from foundry_planner._text import Exact, Names, current_language, tr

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
        *section(tr("Why"), listed(result.reasons), whole=True),
        *section(tr("What would help"), _remedies(result), whole=True),
    ]


def _figures(result: Result) -> list[str]:
    problem = result.problem
    rows = [(str(figure.label), figure.text(result)) for figure in summary_figures(result, Outlet.TERMINAL)]
    if problem.actuals:
        rows.append((tr("Replanned from"), str(day_of(problem, problem.today))))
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
        rows.append((order.title, day_of(problem, order.due), _number(order.missing), complete))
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
    rows = [(day_of(result.problem, miss.day), _number(miss.pieces)) for miss in misses]
    return table(rows, (Heading.DAY, tr("Missing")))


def problem_summary(problem: Problem, impossibilities: Sequence[Reason]) -> list[str]:
    settings = [
        (Setting.DAYS, problem.days),
        (Setting.ALPHA, str(Exact(problem.alpha))),
        (Setting.START_DATE, problem.start_date),
        (Setting.CHANGEOVERS_PER_DAY, problem.changeovers_per_day),
        (Setting.BACKLOG_DUE, problem.backlog_due),
        (Setting.TODAY, day_of(problem, problem.today) if problem.actuals else None),
    ]
    counts = Counter(machine.department for machine in problem.machines)
    products = {product.name: product for product in problem.products}
    orders = [
        (
            order_title(order.name, order.customer),
            order.product,
            _number(order.quantity),
            day_of(problem, order.due),
            _number(order.priority),
            *_product(products[order.product]),
        )
        for order in problem.orders
    ]
    order_headings = (Heading.ORDER, Heading.PRODUCT, Heading.QUANTITY, Heading.DUE, Heading.PRIORITY)
    calendar = [(*_span(problem, e), e.where or tr("whole plant"), e.shifts) for e in problem.calendar]
    pins = [
        (p.machine, p.product, day_of(problem, p.first_day), day_of(problem, p.last_day))
        for p in problem.pins
    ]
    mounted = [(machine.name, machine.mounted) for machine in problem.machines if machine.mounted]
    sections = {
        tr("Settings"): table([(name, value) for name, value in settings if value is not None]),
        tr("Departments"): table(
            [(name, counts[name]) for name in problem.departments], (Heading.DEPARTMENT, Heading.MACHINES)
        ),
        tr("Orders"): table(orders, (*order_headings, Heading.RATE, Heading.DIES, tr("Departments"))),
        tr("Mounted"): table(mounted, (Heading.MACHINE, Heading.PRODUCT)),
        tr("Calendar"): table(calendar, (Heading.FROM, Heading.TO, Heading.WHERE, Heading.SHIFTS)),
        tr("Pinned"): table(pins, (Heading.MACHINE, Heading.PRODUCT, Heading.FROM, Heading.TO)),
        tr("No complete plan exists"): listed(impossibilities),
    }
    size = (
        tr("{n} [order|orders]", n=len(problem.orders)),
        tr("{n} [machine|machines]", n=len(problem.machines)),
        tr("{n} [day|days]", n=problem.days),
    )
    return [
        str(Names(size)),
        *(line for title, body in sections.items() for line in section(title, body, whole=True)),
    ]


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


def _number(value: float) -> str:
    return current_language().number(value)


def _product(product: Product) -> tuple[object, ...]:
    special = dict(product.department_rates)
    where = [
        f"{name} ({_number(special[name])})" if name in special else name for name in product.departments
    ]
    return _number(product.rate or 0), product.dies or "", ", ".join(where)


def _span(problem: Problem, entry: CalendarEntry) -> tuple[object, object]:
    if entry.weekly:
        return current_language().weekday(entry.first), current_language().weekday(entry.last)
    return day_of(problem, entry.first), day_of(problem, entry.last)
