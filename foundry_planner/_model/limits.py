"""How large a month may be. Each limit lies well above any real plant."""

from dataclasses import dataclass

from foundry_planner._text import Message


@dataclass(frozen=True)
class Limit:
    """A limit is the most that a month may have of something."""

    what: Message
    most: int

    def passed(self, count: float) -> Message:
        return Message(
            "{what}: {count} is over the limit of {most}.", what=self.what, count=count, most=self.most
        )


DAYS = Limit(Message("Days"), 732)
ROWS = {
    "orders": Limit(Message("Orders"), 20_000),
    "products": Limit(Message("Products"), 20_000),
    "departments": Limit(Message("Departments"), 500),
    "machines": Limit(Message("Machines"), 2_000),
    "calendar": Limit(Message("Calendar lines"), 20_000),
    "pins": Limit(Message("Pins"), 20_000),
    "routings": Limit(Message("Routings"), 100_000),
    "changeovers": Limit(Message("Changeover lines"), 100_000),
    "melt": Limit(Message("Melt limits"), 500),
}
"""By the field of Problem."""

FARTHEST_DAY = 3_660
"""How far a due day or a calendar line may lie from day 1, either way."""
YEARS = range(1950, 2200)
COUNT = 1_000_000
HOURS = 1_000
"""For a changeover or a least run."""
SMALLEST, LARGEST = 1e-4, 1e12
"""For quantities, rates and priorities."""
