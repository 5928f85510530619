"""All that one annealing reads and writes.

A plan is a row of *lots* for each machine: what to make, in which order. Timing turns lots into *runs*.
A moment is either a *minute* of the plan's clock, or a *tick*: a count of one machine's open minutes.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.hours.shop import Floats, Ints
from foundry_planner._solvers.hours.search.native.records import Table

NONE = -1
NEVER = 1 << 40
"""Later than any minute or tick."""
CRUMB = 1e-7
"""Pieces or kilograms. Less is rounding, and well within what the judge forgives."""
MOST_SPLICES = 12
"""In one move. It is also the number of draft rows."""


class Lot:
    """A lot is a quantity of one product, in its place in a machine's row."""

    product: int
    pieces: float
    release: int
    """It begins no earlier than this tick."""
    pin: int
    """The pin that it holds, or NONE."""
    # The rest is set by timing.
    amount: float
    """Its pieces, or what it makes if a least run or a pin forces more."""
    begin: int
    end: int
    """Ticks. They are equal if it found no room."""
    held_after: int
    owed_after: int
    runs_after: int


class Run:
    """A run is a stretch of a lot without a pause. Only melt makes a lot pause."""

    product: int
    lot: int
    begin: int
    making: int
    """The tick at which its changeover is over."""
    end: int
    is_changeover: bool
    die_from: int
    """The minute from which it has its die in use."""
    cost: float


class Stretch:
    """A stretch gives a product some ticks of a machine: a pin, or a run of the plan under repair."""

    product: int
    begin: int
    end: int


class Span:
    """A span is a stretch of open minutes within one day."""

    start: int
    end: int
    tick: int
    """That of its start."""


class Machine:
    """A machine has its rules here, and the length of its rows."""

    changeover_class: int
    mounted: int
    owed_changeover: int
    owed_run: int
    ticks: int
    """All its open minutes."""
    has_pins: bool
    first_former: int
    end_former: int
    """Its part of `State.former`."""
    lots: int
    runs: int
    best_runs: int


class Routing:
    """A routing says how one machine makes one product."""

    pace: float
    least_run: int
    minute_cost: float


class Product:
    """A product has its rules here, and its share of the plan's figures."""

    die: int
    family: int
    need: float
    melts: bool
    first_mark: int
    end_mark: int
    first_maker: int
    end_maker: int
    """Its part of `State.makers`."""
    first_kin: int
    end_kin: int
    """Its family's part of `State.kin`."""
    planned: float
    """The amounts of its lots."""
    energy: float
    trial_energy: float
    is_touched: bool
    late: float
    unfinished: float
    cost: float


class Mark:
    """A mark compares a product's output by the end of a day with a target. Orders and counts are marks."""

    day: int
    target: float
    supply: float
    trial_supply: float
    pressure: float
    """Energy for each piece short. It rises while the mark is missed, and sinks while it is met."""
    least_pressure: float
    entry: float
    """Pieces added to any shortfall, so that the last few are worth making too."""
    worth: float
    """Pressure adds at most this many times `Search.patience`. Beyond that the mark is given up."""
    short_cost: float
    over_cost: float
    """True costs, for each piece."""
    flat_cost: float
    """A true cost of any shortfall at all."""
    late: float
    unfinished: float
    """What missing it adds to each of these figures of the rank."""
    count: int
    """The count that finds its surplus in the warehouse, or NONE."""


class Gauge:
    """A gauge compares a total of the whole plant with its limit: a day's floor, or a count's warehouse."""

    limit: float
    level: float
    trial_level: float
    pressure: float
    least_pressure: float


class Resource:
    """A resource can be claimed by only so many runs at once: a die, or the setters on one day."""

    copies: int
    first_claim: int


class Claim:
    """A claim takes one copy of a resource for some minutes. Those of a resource form a linked list."""

    start: int
    end: int
    machine: int
    lot: int
    following: int


class Splice:
    """A splice replaces some lots of a row with some of `State.fresh`. A move is a few splices."""

    machine: int
    position: int
    removed: int
    first_fresh: int
    end_fresh: int


class Draft:
    """A draft is a machine's row as a move would leave it. It holds only what follows the unchanged head."""

    machine: int
    row: int
    first_lot: int
    lots: int
    first_run: int
    runs: int
    # Where timing has got to.
    held: int
    free: int
    owed: int
    failed_at: int
    """The position of the lot that could not be timed."""


class Standing:
    """A standing orders plans by the first field in which they differ, much as the judge's rank does."""

    late: float
    unfinished: float
    under_floor: float
    cost: float


class Search:
    """The search holds the single values: switches, the schedule's present settings, and counters."""

    first_minute: int
    first_setters: int
    """The resource that stands for the setters on day 0, or NONE if they are no limit."""
    by_cost: bool
    minute_price: float
    changeover_fee: float
    """A changeover costs so much for each minute and so much in itself, beside any money."""
    keep_reward: float
    """For keeping one run of the plan under repair."""
    idles: bool
    """Waiting or surplus can pay, so moves try them often."""
    gives_up: bool
    """Some orders may stay late, so moves often trade one for another."""
    lot_room: int
    run_room: int

    temperature: float
    patience: float
    urgency: float
    """Every least pressure is multiplied by this."""
    sharpness: float
    """A mark is given up no sooner than when its target ÷ sharpness is missing."""
    pressure_rise: float
    pressure_fall: float
    reweigh_every: int

    chance: int
    steps: int
    improvements: int
    splices: int
    fresh: int
    drafts: int
    touched: int
    spare_claim: int
    gauge_energy: float
    trial_gauge_energy: float


class State(NamedTuple):
    """The state is the one argument of every kernel. Only its arrays' contents ever change."""

    search: Search
    standing: Standing
    best: Standing
    luck: Floats
    """Evenly spaced quantiles of the exponential distribution: how many temperatures a move may lose."""
    move_mix: Ints
    """Each kind of move, as many times as its chance is to be."""
    machines: Table[Machine]
    products: Table[Product]
    routings: Table[Routing]
    """[machine, product]"""
    makers: Ints
    """The machines that can make each product, product by product."""
    kin: Ints
    """The products, family by family."""
    changeover_minutes: NDArray[np.int32]
    changeover_cost: Floats
    spans: Table[Span]
    """[machine, span]; each row ends with one that starts NEVER."""
    first_span: Ints
    day_tick: Ints
    """[machine, day]; the first span and tick of that day or later. One day lies past the plan's end."""
    pins: Table[Stretch]
    former: Table[Stretch]
    marks: Table[Mark]
    floors: Table[Gauge]
    """[day]; empty if there is no floor."""
    stores: Table[Gauge]
    """[count]; empty if the warehouse is no limit."""
    resources: Table[Resource]
    claims: Table[Claim]
    changeovers_left: Ints
    """[day]; empty if there is no cap."""
    melt_left: Floats
    """[line, day]"""
    melt_use: Floats
    lots: Table[Lot]
    runs: Table[Run]
    """[row, position]; a row for each machine, and then the draft rows."""
    best_runs: Table[Run]
    splices: Table[Splice]
    fresh: Table[Lot]
    drafts: Table[Draft]
    touched: Ints
    """The products whose output the move on trial changes."""
