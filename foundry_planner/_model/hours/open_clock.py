"""Between minutes of the plan and open minutes, for many machines at once."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

_Ints = NDArray[np.int64]
_Whole = _Ints | np.int64 | int


class Stretches(NamedTuple):
    """These are unbroken stretches of open time, each cut from one of several longer periods."""

    period: _Ints
    """[stretch]; which period it is from."""
    start: _Ints
    end: _Ints


class OpenClock:
    """An open clock ticks only while a machine is open, so two readings differ by the open time between.

    Arguments are numbers, or arrays that broadcast together. Minutes lie from 0 to `last_minute`.
    """

    def __init__(self, open_spans: Sequence[_Ints], last_minute: int) -> None:
        # The machines lie end to end on one line of time, so that one sorted search serves them all.
        self._stride = last_minute + 1
        spans = [spans + machine * self._stride for machine, spans in enumerate(open_spans)]
        beyond = len(open_spans) * self._stride
        self._starts, self._ends = np.vstack([[[-1, -1]], *spans, [[beyond, beyond + 1]]]).T
        lengths = self._ends - self._starts
        self._at_end: _Ints = lengths.cumsum()
        self._at_start: _Ints = self._at_end - lengths

    def reading(self, machine: _Whole, minute: _Whole) -> _Ints:
        place = np.multiply(machine, self._stride) + minute
        span = np.searchsorted(self._starts, place, side="right") - 1
        reading: _Ints = np.minimum(self._at_start[span] + place - self._starts[span], self._at_end[span])
        return reading

    def open_between(self, machine: _Whole, start: _Whole, end: _Whole) -> _Ints:
        return self.reading(machine, end) - self.reading(machine, start)

    def after(self, machine: _Whole, start: _Whole, open_minutes: _Whole) -> _Ints:
        """The first minute by which so many open ones have passed. Past `last_minute` if there is none."""
        reading = self.reading(machine, start) + open_minutes
        span = np.minimum(np.searchsorted(self._at_end, reading), len(self._at_end) - 1)
        return np.maximum(self._minute_in(span, reading, machine), start)

    def before(self, machine: _Whole, end: _Whole, open_minutes: _Whole) -> _Ints:
        """The last minute from which there are so many open ones until `end`. Below 0 if there is none."""
        reading = self.reading(machine, end) - open_minutes
        span = np.maximum(np.searchsorted(self._at_start, reading, side="right") - 1, 0)
        return np.minimum(self._minute_in(span, reading, machine), end)

    def next_open(self, machine: _Whole, minute: _Whole) -> _Ints:
        """That minute if it is open, or else the next that is. `last_minute` or more if there is none."""
        return self.after(machine, minute, 1) - 1

    def stretches(self, machine: _Ints, start: _Ints, end: _Ints) -> Stretches:
        """The open parts of those periods. Each lies within one day."""
        offset = machine * self._stride
        first = np.searchsorted(self._ends, offset + start, side="right")
        counts = np.where(start < end, np.searchsorted(self._starts, offset + end) - first, 0)
        period = np.repeat(np.arange(len(machine)), counts)
        span = first[period] + np.arange(len(period)) - np.repeat(counts.cumsum() - counts, counts)
        return Stretches(
            period,
            np.maximum(self._starts[span] - offset[period], start[period]),
            np.minimum(self._ends[span] - offset[period], end[period]),
        )

    def _minute_in(self, span: _Ints, reading: _Ints, machine: _Whole) -> _Ints:
        place = self._starts[span] + reading - self._at_start[span]
        minute: _Ints = place - np.multiply(machine, self._stride)
        return minute
