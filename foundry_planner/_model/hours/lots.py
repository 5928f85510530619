"""A plan as a queue of lots on each machine, which can be rearranged and then timed again."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.edit import Edit, Refused
from foundry_planner._model.hours.building import shop_of, shop_run
from foundry_planner._model.hours.judging import halves_of
from foundry_planner._model.plan import Plan, Run, minutes_of_plan, pin_of, pinned_run
from foundry_planner._model.problem import Pin, Problem
from foundry_planner._model.timing import moment_of
from foundry_planner._text import Message


@dataclass(frozen=True)
class Lot:
    """A lot is a run by what it makes: its length follows from the changeover that it turns out to need."""

    product: int
    start: int
    """It starts then, or as soon after as its machine is free."""
    running_minutes: int
    end: int | None = None
    """If given it ends then, whatever it makes."""
    source: Run | None = None
    """What it was in the plan, from now on. None for one that is being put down."""
    pinned: bool = False
    """For one that is being put down: it is to be pinned wherever it lands."""


class Queues:
    """The queues hold the lots of the machines that an edit touches. All else stays exactly as it is."""

    def __init__(self, problem: Problem, plan: Plan) -> None:
        self.shop = shop_of(problem)
        self._problem, self._plan, self._pins = problem, plan, list(problem.pins)
        self._timetable = halves_of(problem, plan).ahead.timetable
        self._lots: dict[int, list[Lot]] = {}

    def lot_of(self, run: Run) -> Lot:
        """Raises Refused for a run that is past, or that the month has no place for."""
        part = self.ahead_part(run)
        return next(lot for lot in self._queue(self.machine_of(run.machine)) if lot.source == part)

    def ahead_part(self, run: Run) -> Run:
        self.machine_of(run.machine)
        if 0 < run.end_minute <= self.shop.first_minute:
            raise Refused(past_is_locked(self._problem))
        if run not in self._plan.runs or not (part := shop_run(self.shop, run)):
            raise Refused(Message("This run is no part of what can be planned. It can only be deleted."))
        return Run.between(run.machine, run.product, part.start, part.end)

    def machine_of(self, name: str) -> int:
        if name not in self.shop.machine_index:
            raise Refused(Message("There is no machine {machine}.", machine=name))
        return self.shop.machine_index[name]

    def minutes_for(self, machine: int, product: str, pieces: float) -> int:
        """Raises Refused if the machine cannot make the product."""
        index = self.shop.product_index.get(product)
        if index is None or not (pace := self.shop.pace[machine, index]):
            names = {"machine": self.shop.machines[machine], "product": product}
            raise Refused(Message("{machine} cannot make {product}.", **names))
        return max(0, math.ceil(min(pieces / pace, self.shop.last_minute + 1) - TOLERANCE))

    def lift(self, run: Run) -> Lot:
        """Takes the run out, with its pins."""
        lot, part = self.lot_of(run), self.ahead_part(run)
        self._queue(self.machine_of(run.machine)).remove(lot)
        was_pinned = bool(self._pins_on(part))
        self._pins = pins_outside(self._pins, part)
        return replace(lot, source=None, pinned=was_pinned)

    def put(self, machine: int, lot: Lot, *, ahead_of_others: bool = False) -> None:
        """On the first half of another run it takes that one's place, and on the second it follows it."""
        queue, start = self._queue(machine), max(lot.start, self.shop.first_minute)
        for place, other in enumerate(queue):
            if start < other.start or (ahead_of_others and start == other.start):
                break
            if (
                other.source
                and 2 * start < other.start + other.source.end_minute
                and self._can_wait(machine, place)
            ):
                start = other.start
                break
        else:
            place = len(queue)
        queue.insert(place, replace(lot, start=start))

    def put_after(self, machine: int, start: int, lot: Lot) -> None:
        """Straight behind the lot that starts at that minute."""
        queue = self._queue(machine)
        queue.insert([other.start for other in queue].index(start) + 1, lot)

    def open_minutes_put(self, machine: int) -> int:
        """Those that the one lot that has been put down there takes, with its changeover."""
        queue, shop = self._queue(machine), self.shop
        place = next(place for place, other in enumerate(queue) if other.source is None)
        held = queue[place - 1].product if place else shop.mounted[machine]
        setting = shop.changeover_minutes[shop.changeover_class[machine], held, queue[place].product]
        return int(setting) + queue[place].running_minutes

    def timed(self, verb: Message) -> Edit:
        """Raises Refused if a pinned run is in the way, or a lot that is put down has no time left."""
        machines = {self.shop.machines[machine] for machine in self._lots}
        touched = tuple(
            run for run in self._plan.runs if run.machine in machines and shop_run(self.shop, run)
        )
        runs = [run for run in self._plan.runs if run.machine not in machines or run not in touched]
        runs += minutes_of_plan(Plan(touched), 0, self.shop.first_minute).runs
        pins, placed, displaced, pushed = list(self._pins), [], [], []
        for machine in self._lots:
            for lot, run, is_cut_short in self._laid_out(machine):
                runs += [run] if run else []
                if lot.source is None:
                    placed.append(self._checked(run))
                    pins += [pin_of(placed[-1])] if lot.pinned else []
                elif run != lot.source:
                    pushed += [run] if run else []
                    displaced += [lot.source] if is_cut_short else []
        problem = (
            self._problem
            if set(pins) == set(self._problem.pins)
            else replace(self._problem, pins=tuple(pins))
        )
        return Edit(verb, problem, Plan(tuple(runs)), tuple(placed), tuple(displaced), tuple(pushed))

    def _queue(self, machine: int) -> list[Lot]:
        if machine not in self._lots:
            shop, table = self.shop, self._timetable
            own = table.machine == machine
            columns = (table.product, table.start, table.end, table.running_minutes)
            self._lots[machine] = [
                Lot(
                    product,
                    start,
                    running,
                    source=Run.between(shop.machines[machine], shop.products[product], start, end),
                )
                for product, start, end, running in zip(
                    *(column[own].tolist() for column in columns), strict=True
                )
            ]
        return self._lots[machine]

    def _can_wait(self, machine: int, place: int) -> bool:
        """A run that is pinned cannot, nor one that has a changeover or a least run to finish."""
        source = self._lots[machine][place].source
        is_owed = place == 0 and self.shop.owed_changeover[machine] + self.shop.owed_run[machine] > 0
        return not is_owed and not (source and self._pins_on(source))

    def _laid_out(self, machine: int) -> Iterator[tuple[Lot, Run | None, bool]]:
        """Each lot with its run, if any time is left for one, and whether the plan's end cuts it short."""
        shop = self.shop
        held, free = int(shop.mounted[machine]), shop.first_minute
        for place, lot in enumerate(self._lots[machine]):
            start = lot.start
            if start < free:
                start = free if held == lot.product else int(shop.clock.next_open(machine, free))
            if start >= shop.last_minute:
                self._require_no_pin_lost(lot, None)
                yield lot, None, True
                continue
            setting = int(shop.changeover_minutes[shop.changeover_class[machine], held, lot.product])
            if place == 0 and held == lot.product:
                setting = int(shop.owed_changeover[machine])
            start = self._with_room_for_changeover(machine, lot, start, setting, free)
            end = self._end_of(machine, lot, start, setting)
            run = Run.between(
                shop.machines[machine], shop.products[lot.product], start, min(end, shop.last_minute)
            )
            self._require_no_pin_lost(lot, run)
            yield lot, run, end > shop.last_minute
            held, free = lot.product, run.end_minute

    def _with_room_for_changeover(self, machine: int, lot: Lot, start: int, setting: int, free: int) -> int:
        """A changeover that has grown takes the idle time before its run, so that no later run is pushed."""
        if lot.source is None or start != lot.start:
            return start
        clock, needed = self.shop.clock, setting + lot.running_minutes
        # One that had no time to make pieces in is mended by growing at its end.
        if not lot.running_minutes or clock.open_between(machine, start, lot.source.end_minute) >= needed:
            return start
        earlier = max(free, int(clock.before(machine, lot.source.end_minute, needed)))
        is_clear = earlier < start and not pins_across(
            self._pins, Run.between(lot.source.machine, lot.source.product, earlier, start)
        )
        return earlier if is_clear else start

    def _end_of(self, machine: int, lot: Lot, start: int, setting: int) -> int:
        clock, source = self.shop.clock, lot.source
        if lot.end is not None:
            return max(lot.end, int(clock.after(machine, start, max(1, setting))))
        needed = setting + lot.running_minutes
        if source and start == lot.start and clock.open_between(machine, start, source.end_minute) == needed:
            return source.end_minute
        pinned_until = max((pin.end_minute for pin in self._pins_on(source)), default=0) if source else 0
        return max(int(clock.after(machine, start, needed)), start + 1, pinned_until)

    def _pins_on(self, run: Run) -> list[Run]:
        return [pin for pin in pins_across(self._pins, run) if pin.product == run.product]

    def _require_no_pin_lost(self, lot: Lot, run: Run | None) -> None:
        """Neither may a pinned run be pushed, nor another be pushed onto a pin."""
        if run is not None and run == lot.source:
            return
        in_the_way = (
            [pin for pin in pins_across(self._pins, run) if pin.product != run.product] if run else []
        )
        if lot.source:
            starts = run.start_minute if run else math.inf
            in_the_way += [pin for pin in self._pins_on(lot.source) if pin.start_minute < starts]
        if in_the_way:
            names = {"product": in_the_way[0].product, "machine": in_the_way[0].machine}
            raise Refused(Message("{product} is pinned on {machine} there. Unpin it first.", **names))

    @staticmethod
    def _checked(run: Run | None) -> Run:
        if run is None:
            raise Refused(Message("There is no time left for the run before the plan ends."))
        return run


def pins_across(pins: Iterable[Pin], run: Run) -> list[Run]:
    """The parts of pins, of any product, that lie within the run's time on its machine."""
    on_machine = Plan(tuple(pinned_run(pin) for pin in pins if pin.machine == run.machine))
    return list(minutes_of_plan(on_machine, run.start_minute, run.end_minute).runs)


def pins_outside(pins: Iterable[Pin], run: Run) -> list[Pin]:
    """What is left of them once the run's product is no longer pinned within its time."""
    left = []
    for pin in pins:
        held = pinned_run(pin)
        start, end = held.start_minute, held.end_minute
        if (pin.machine, pin.product) != (run.machine, run.product):
            left.append(pin)
            continue
        around = ((start, min(end, run.start_minute)), (max(start, run.end_minute), end))
        left += [pin_of(Run.between(pin.machine, pin.product, a, b)) for a, b in around if a < b]
    return left


def past_is_locked(problem: Problem) -> Message:
    return Message(
        "The time before {moment} is past, and cannot be changed.", moment=moment_of(problem, problem.now)
    )
