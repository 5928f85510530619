"""Which annealings a search runs, in which order, and for how long."""

from collections.abc import Callable

from foundry_planner._model.hours.shop import Shop, ShopPlan
from foundry_planner._solvers.hours.overseer import Overseer
from foundry_planner._solvers.hours.search.campaign import Campaign, Front, Task
from foundry_planner._solvers.hours.search.compiling import await_kernel
from foundry_planner._solvers.hours.search.parts import parts_of, whole
from foundry_planner._solvers.hours.search.rows import rows_of
from foundry_planner._solvers.hours.search.schedule import (
    HARD_TRIAGE,
    MILD_TRIAGE,
    PATIENT_POLISH,
    POLISH,
    QUICK,
    THOROUGH,
    Schedule,
)

_QUICK_STEPS, _SECOND_STEPS, _POLISH_STEPS = 3_000, 15_000, 1_500
"""For each order."""
_THOROUGH_STEPS = 4_000
"""For each order, squared. Beyond that, a small shop gains more from starting again than from going on."""
_LEAST_ORDERS = 10
_POLISH_SHARE, _MOST_POLISH_SECONDS = 0.03, 5.0
"""The share of the time that is kept for polishing the whole plant's plan."""
_MOST_STALLS = 3
_NEAR_MISS = 0.03
"""With no more than this share of the orders late, a complete plan is still worth a thread."""


def search(overseer: Overseer, *, threads: int = 2, start: ShopPlan | None = None) -> None:
    """Goes on until it is stopped or its plan is proven, or until a month that cannot fit gains no more."""
    kernel = await_kernel(overseer)
    if kernel is None:
        return
    campaign = Campaign(overseer, kernel, parts_of(overseer.shop), threads)
    polish_seconds = min(_POLISH_SHARE * overseer.seconds_left, _MOST_POLISH_SECONDS)

    def is_done() -> bool:
        return overseer.proven or overseer.seconds_left <= polish_seconds or overseer.should_stop()

    if not is_done() and campaign.run(_opening_tasks(overseer, campaign, threads, start), 0.3, is_done):
        _improve(overseer, campaign, threads, polish_seconds, is_done)

    # Here the parts can lend each other setters, and a plan from elsewhere has its ties broken too.
    finale = Campaign(overseer, kernel, whole(overseer.shop), threads)
    (front,) = finale.fronts
    schedule = POLISH if front.measures.complete else PATIENT_POLISH
    finale.run([Task(front, schedule, _POLISH_STEPS * _size(overseer.shop))] * threads, 0.9, lambda: False)


def find_complete(overseer: Overseer, start: ShopPlan | None = None) -> None:
    """A short try, which ends with the first complete plan."""
    kernel = await_kernel(overseer)
    if kernel is None:
        return
    threads = 2
    campaign = Campaign(overseer, kernel, parts_of(overseer.shop), threads)
    campaign.run(_opening_tasks(overseer, campaign, threads, start), 0.5, lambda: campaign.complete)
    unsolved = [front for front in campaign.fronts if not front.measures.complete]
    campaign.run(_tasks(unsolved, threads, QUICK, _SECOND_STEPS // 2), 1.0, lambda: campaign.complete)


def _improve(
    overseer: Overseer, campaign: Campaign, threads: int, spare_seconds: float, is_done: Callable[[], bool]
) -> None:
    if not campaign.complete and not overseer.infeasible and not is_done():
        # One more try for a complete plan, before any time goes on choosing which orders to give up.
        unsolved = [front for front in campaign.fronts if not front.measures.complete]
        tasks = _tasks(unsolved, threads, THOROUGH, _SECOND_STEPS)
        campaign.run(tasks, 0.2, lambda: campaign.complete or overseer.infeasible or is_done())
    stalls = 0
    while not is_done() and not (overseer.infeasible and stalls >= _MOST_STALLS):
        improvements = campaign.improvements
        tasks = [
            Task(front, schedule, _THOROUGH_STEPS * _size(front.part.shop) ** 2)
            for front in campaign.fronts
            for schedule in _schedules(overseer, front, _chains_each(campaign.fronts, threads))
        ]
        if not campaign.run(tasks, 1 - spare_seconds / overseer.seconds_left, is_done):
            return
        stalls = stalls + 1 if campaign.improvements == improvements else 0


def _opening_tasks(
    overseer: Overseer, campaign: Campaign, threads: int, start: ShopPlan | None
) -> list[Task]:
    schedule = MILD_TRIAGE if overseer.infeasible else QUICK
    tasks = _tasks(campaign.fronts, threads, schedule, _QUICK_STEPS)
    if start is None:
        return tasks
    # The planner's own plan may need only a touch, so each part's first chain begins there.
    for index in range(0, len(tasks), _chains_each(campaign.fronts, threads)):
        front, steps = tasks[index].front, tasks[index].steps
        rows = rows_of(front.part.shop, front.part.own(start))
        tasks[index] = Task(front, PATIENT_POLISH if overseer.infeasible else POLISH, steps, rows)
    return tasks


def _schedules(overseer: Overseer, front: Front, chains: int) -> list[Schedule]:
    if front.measures.complete:
        return [THOROUGH] * chains
    is_near_miss = (
        (front.measures.shortfall > 0).mean() <= _NEAR_MISS if len(front.measures.shortfall) else True
    )
    other = THOROUGH if is_near_miss and not overseer.infeasible else HARD_TRIAGE
    return [MILD_TRIAGE] + [other] * max(1, chains - 1)


def _tasks(fronts: list[Front], threads: int, schedule: Schedule, steps_an_order: int) -> list[Task]:
    return [
        Task(front, schedule, steps_an_order * _size(front.part.shop))
        for front in fronts
        for _ in range(_chains_each(fronts, threads))
    ]


def _chains_each(fronts: list[Front], threads: int) -> int:
    return max(1, threads // max(1, len(fronts)))


def _size(shop: Shop) -> int:
    return max(_LEAST_ORDERS, len(shop.order_due))
