"""An order's priority, which is a weight: the larger, the more it matters."""

from collections.abc import Sequence

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.table import Record, column
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._text import Message

_WEIGHTS = {
    **dict.fromkeys(("low", "низкий", "низкая"), 0.5),
    **dict.fromkeys(("normal", "medium", "standard", "обычный", "обычная", "средний", "средняя"), 1.0),
    **dict.fromkeys(("high", "высокий", "высокая"), 2.0),
    **dict.fromkeys(("urgent", "critical", "rush", "срочно", "срочный", "критический"), 3.0),
}


def as_weight(cell: Cell) -> Cell:
    """With a number in place of a word such as "High"."""
    weight = _WEIGHTS.get(words(cell.text)) if isinstance(cell.value, str) else None
    return cell if weight is None else cell._replace(value=weight)


def read_priorities(lines: Sequence[Record], log: Log, beside: Sequence[Cell]) -> list[float]:
    cells = column(lines, "priority")
    expected = Message("a weight, such as 1 or 2")
    found = numbers.read_numbers([as_weight(cell) for cell in cells], log, expected, beside=beside)
    weights = [1 if weight is None else weight for weight in found]
    are_typed_numbers = any(map(numbers.readings, cells)) and not lines[0].table.exact
    # Many systems rank the other way round. But a number that most orders have is not the most urgent.
    if are_typed_numbers and 2 * weights.count(min(weights)) <= len(weights):
        message = Message(
            "Priority is a weight, so {most} comes before {least}. If {least} is your most urgent, "
            "reverse the numbers or leave the column out.",
            most=max(weights),
            least=min(weights),
        )
        log.tell(message)
    return weights
