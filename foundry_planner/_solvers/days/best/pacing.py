"""Work is measured out in steps, so that a seed repeats itself. The clock only ever cuts it short."""

from collections.abc import Iterator

from foundry_planner._solvers.days.control import Control
from foundry_planner._text import Message

_GRACE = 0.2
"""This part of a phase's time is not counted, so that one slow batch does not change a search's course."""


def out_of_time(control: Control, share: float) -> bool:
    """Whether a phase that may run until that share of the time limit must end now."""
    if control.seconds > share * control.time_limit:
        control.cut_short = True
        return True
    return control.should_stop()


def cooling(control: Control, batches: int, share: float, phase: Message | None = None) -> Iterator[float]:
    """Progress from 0 to 1 over so many batches, or faster if they would not fit before `share`."""
    began = control.seconds
    allowed = max(1e-9, share * control.time_limit - began)
    for batch in range(batches):
        if control.should_stop():
            return
        progress = batch / batches
        time_used = (control.seconds - began) / allowed
        by_clock = (time_used - _GRACE) / (1 - _GRACE)
        if by_clock > progress:
            control.cut_short, progress = True, by_clock
        if progress >= 1:
            return
        if phase:
            control.report(phase, progress)
        yield progress


class Phase:
    """A phase may use a part of the time that is left when it begins."""

    def __init__(self, control: Control, part: float) -> None:
        self._control = control
        used = control.seconds / control.time_limit
        self.share = used + part * max(0.0, 1 - used)
        """The share of the whole time limit at which it must end."""

    def is_over(self) -> bool:
        return out_of_time(self._control, self.share)
