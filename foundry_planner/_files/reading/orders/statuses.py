"""What the status of an order's line says of it."""

import re
from enum import Enum, auto
from functools import lru_cache

from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.marks import is_mark, is_no
from foundry_planner._files.reading.orders.phrases import heading_words
from foundry_planner._files.reading.vocabulary import words


class Standing(Enum):
    """Where a line stands. One whose status is UNKNOWN, such as "On hold", is planned and told of."""

    OPEN = auto()
    CANCELLED = auto()
    CLOSED = auto()
    FINISHED = auto()
    UNKNOWN = auto()


ENDED = (Standing.CANCELLED, Standing.CLOSED, Standing.FINISHED)

_WORDS = {
    # First, since "Partly delivered" and "Not closed" hold the other standings' words.
    Standing.OPEN: r"part\w*|not|un\w+|open|to|pending|awaiting|частичн\w+|не|к|ожида\w+",
    Standing.CANCELLED: r"cancel\w*|canc|void\w*|deleted|rejected|withdrawn|annulled"
    r"|отмен\w+|аннулир\w+|удален\w?|отклонен\w?|отказ",
    Standing.CLOSED: r"closed|clsd|teco|archived|закрыт\w?|архив",
    Standing.FINISHED: r"complet(ed?|ely)|done|finished|shipped|delivered|d[ie]spatched|fulfill?ed|dlv"
    r"|(выполнен|отгружен|завершен|поставлен|исполнен)[аоы]?",
}
_UNDER_WAY = re.compile(
    r"\b(new|active|released?|rel|confirmed|approved|firm\w*|planned|booked|entered|scheduled|overdue|late"
    r"|in|being|started|backorder\w*|sales order|нов\w+|открыт\w?|в|согласован\w?|подтвержден\w?|принят\w?"
    r"|выполня\w+|просрочен\w?)\b"
)


def standing_of(cell: Cell, heading: str) -> Standing:
    """A column may hold statuses, or be headed by one and hold marks or reasons."""
    if cell.value is None:
        return Standing.OPEN
    if _asks_for_a_reason(heading):
        return Standing.OPEN if is_no(cell) else Standing.CANCELLED
    if is_flag(heading):
        if is_no(cell):
            return Standing.OPEN
        return _standing_named(heading_words(heading)) if is_mark(cell) else Standing.UNKNOWN
    return _standing_named(cell.text)


@lru_cache(maxsize=256)
def is_flag(heading: str) -> bool:
    """Whether the heading is itself a status, as "Closed" is."""
    return _standing_named(heading_words(heading)) in ENDED and not _asks_for_a_reason(heading)


@lru_cache(maxsize=256)
def _asks_for_a_reason(heading: str) -> bool:
    return bool(re.search(r"\b(reason|причина)\b", heading_words(heading)))


@lru_cache(maxsize=4_096)
def _standing_named(text: str) -> Standing:
    plain = words(text)
    for standing, pattern in _WORDS.items():
        if re.search(rf"\b({pattern})\b", plain):
            return standing
    return Standing.OPEN if _UNDER_WAY.search(plain) else Standing.UNKNOWN
