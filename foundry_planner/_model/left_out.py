"""What a month states that only an hour plan uses."""

from foundry_planner._model.die_stops import has_die_lines
from foundry_planner._model.inputs.tables import SETTINGS, TABLES
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message, Names


def hour_data(problem: Problem) -> tuple[Message, ...]:
    """The names of the sheets, columns and settings that are filled in."""
    labels = [field.label for field in SETTINGS.values() if field.hours_only and field.is_set(problem)]
    for table in TABLES:
        if table.hours_only:
            labels += [table.title] if table.rows(problem) else []
        else:
            hour_fields = [field for field in table.fields.values() if field.hours_only]
            labels += [field.label for field in hour_fields if any(map(field.is_set, table.rows(problem)))]
    if has_die_lines(problem):
        labels.append(Message("Dies that are away"))
    return tuple(dict.fromkeys(labels))


def left_out_notices(problem: Problem) -> tuple[Message, ...]:
    labels = () if problem.by_hour else hour_data(problem)
    if not labels:
        return ()
    message = Message(
        "A plan by the day leaves out: {names}. To use them, set “Plan by” to “hour” in Settings, "
        "or add --plan-by hour.",
        names=Names(labels, most=len(labels)),
    )
    return (message,)
