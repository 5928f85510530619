"""Which annealings a search runs, in which order, and for how long."""

from dataclasses import replace

from foundry_planner._model.hours.measure import measure
from foundry_planner._model.hours.shop import ShopPlan
from foundry_planner._model.hours.trimming import without_surplus
from foundry_planner._solvers.hours.overseer import Overseer
from foundry_planner._solvers.hours.search import schedule as schedules
from foundry_planner._solvers.hours.search.campaign import Campaign, Front, Task
from foundry_planner._solvers.hours.search.compiling import await_kernel
from foundry_planner._solvers.hours.search.parts import parts_of, whole
from foundry_planner._solvers.hours.search.rows import rows_of
from foundry_planner._solvers.hours.search.schedule import Schedule

_QUICK_STEPS, _SHORT_STEPS, _POLISH_STEPS = 3_000, 12_000, 1_500
"""For each order."""
_LONG_STEPS = 4_000
"""For each order, squared. Beyond that, a small shop gains more from starting again than from going on."""
_LEAST_ORDERS = 10

_QUICK_SHARE, _SHORT_SHARE, _POLISH_SHARE = 0.3, 0.15, 0.03
"""The most that each may take of the time that is left."""
_MOST_POLISH_SECONDS = 5.0

_ROUNDING_MINUTES = 10
"""A product's surplus of no more work than this is not worth delaying a stop for."""
_MOST_STALLS = 3
_NEAR_MISS = 0.03
"""With no more than this share of the orders late, a complete plan is still worth a thread."""


def search(overseer: Overseer, *, threads: int = 2, start: ShopPlan | None = None) -> None:
    """Goes on until it is stopped or its plan is proven, or until a month that cannot fit gains no more.

    Each round is longer than the one before, so a planner who stops early still has a good plan.
    """
    kernel = await_kernel(overseer)
    if kernel is None:
        return
    spare_seconds = min(_POLISH_SHARE * overseer.seconds_left, _MOST_POLISH_SECONDS)
    campaign = Campaign(overseer, kernel, parts_of(overseer.shop), threads, spare_seconds)

    def is_done() -> bool:
        return overseer.proven or overseer.seconds_left <= spare_seconds or overseer.should_stop()

    campaign.run(_opening_tasks(overseer, campaign, start), _QUICK_SHARE, is_done)
    second = schedules.HARD_TRIAGE if overseer.infeasible else schedules.THOROUGH
    campaign.run(_tasks(campaign.fronts, threads, second, _SHORT_STEPS), _SHORT_SHARE, is_done)
    stalls = 0
    while not is_done() and not (overseer.infeasible and stalls == _MOST_STALLS):
        improvements = campaign.improvements
        if not campaign.run(_long_tasks(overseer, campaign), 1.0, is_done):
            break
        stalls = stalls + 1 if campaign.improvements == improvements else 0
    if not overseer.should_stop():
        _polish(Campaign(overseer, kernel, whole(overseer.shop), threads))
    _trim(overseer)


def find_complete(overseer: Overseer, start: ShopPlan | None = None) -> None:
    """A short try, which ends with the first complete plan."""
    kernel = await_kernel(overseer)
    if kernel is None:
        return
    campaign = Campaign(overseer, kernel, parts_of(overseer.shop), threads=2)
    campaign.run(_opening_tasks(overseer, campaign, start), 0.5, lambda: campaign.complete)
    near = [front for front in campaign.fronts if not front.measures.complete and _is_near_miss(front)]
    campaign.run(
        _tasks(near, campaign.threads, schedules.THOROUGH, _SHORT_STEPS), 1.0, lambda: campaign.complete
    )

    _trim(overseer)


def _trim(overseer: Overseer) -> None:
    """An annealing that is cut off while it is warm leaves pieces that no order needs."""
    shop, plan = overseer.shop, overseer.plan
    surplus = measure(shop, plan).made[:, -1] - shop.need[:, -1]
    if (surplus > _ROUNDING_MINUTES * shop.pace.max(axis=0, initial=0.0)).any():
        overseer.offer(without_surplus(shop, plan))


def _opening_tasks(overseer: Overseer, campaign: Campaign, start: ShopPlan | None) -> list[Task]:
    afresh = schedules.MILD_TRIAGE if overseer.infeasible else schedules.QUICK
    touch_up = schedules.PATIENT_POLISH if overseer.infeasible else schedules.TOUCH_UP
    tasks = []
    for front in campaign.fronts:
        own = [Task(front, afresh, _QUICK_STEPS * _size(front))] * _chains_each(
            campaign.fronts, campaign.threads
        )
        if start is not None:
            # The planner's own plan may need very little.
            own[0] = replace(own[0], schedule=touch_up, rows=rows_of(front.part.shop, front.part.own(start)))
        tasks += own
    return tasks


def _long_tasks(overseer: Overseer, campaign: Campaign) -> list[Task]:
    chains, tasks = _chains_each(campaign.fronts, campaign.threads), []
    for front in campaign.fronts:
        if front.measures.complete:
            chosen = [schedules.THOROUGH] * chains
        elif _is_near_miss(front) and not overseer.infeasible:
            chosen = [schedules.MILD_TRIAGE] + [schedules.THOROUGH] * max(1, chains - 1)
        else:
            chosen = [schedules.MILD_TRIAGE] + [schedules.HARD_TRIAGE] * max(1, chains - 1)
        tasks += [Task(front, schedule, _LONG_STEPS * _size(front) ** 2) for schedule in chosen]
    return tasks


def _polish(plant: Campaign) -> None:
    """Here the parts can lend each other setters, and a plan from elsewhere has its ties broken too."""
    schedule = schedules.POLISH if plant.complete else schedules.PATIENT_POLISH
    # It ends a little before the limit, or its cold last steps would be cut off.
    plant.run(_tasks(plant.fronts, plant.threads, schedule, _POLISH_STEPS), 0.9, lambda: False)


def _is_near_miss(front: Front) -> bool:
    late = int((front.measures.shortfall > 0).sum())
    return late <= max(2, _NEAR_MISS * _size(front))


def _tasks(fronts: list[Front], threads: int, schedule: Schedule, steps_an_order: int) -> list[Task]:
    chains = _chains_each(fronts, threads)
    return [Task(front, schedule, steps_an_order * _size(front)) for front in fronts for _ in range(chains)]


def _chains_each(fronts: list[Front], threads: int) -> int:
    return max(1, threads // max(1, len(fronts)))


def _size(front: Front) -> int:
    return max(_LEAST_ORDERS, len(front.part.shop.order_due))
