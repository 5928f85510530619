"""The time of a run and its changeover in words, as closely as its kind of plan knows them."""

from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.timing import Period, TimedRun, duration, moment_of
from foundry_planner._text import Message


def time_of(problem: Problem, period: Period) -> Message:
    """Such as "day 5", "day 5 to day 7" or "5 March 14:00 to 6 March 02:00"."""
    if problem.by_hour:
        first, last = moment_of(problem, period.start_minute), moment_of(problem, period.end_minute)
        return Message("{first} to {last}", first=first, last=last)
    if period.first_day == period.last_day:
        return Message("{day}", day=day_of(problem, period.first_day))
    return Message(
        "{first} to {last}", first=day_of(problem, period.first_day), last=day_of(problem, period.last_day)
    )


def changeover_of(problem: Problem, timed: TimedRun) -> Message:
    old = None if timed.previous_product == timed.product else timed.previous_product
    if not problem.by_hour:
        day = day_of(problem, timed.first_day)
        if old is None:
            return Message("Changeover on {day}.", day=day)
        return Message("Changeover on {day}; {product} comes off.", day=day, product=old)
    time = duration(timed.changeover_minutes)
    if old is None:
        return Message("Changeover of {time}, on an empty machine.", time=time)
    if timed.die_change:
        return Message("Changeover of {time}; {product} comes off.", time=time, product=old)
    return Message("Changeover of {time} from {product}; the die stays on.", time=time, product=old)
