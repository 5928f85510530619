"""How an annealing's settings move from its first step to its last."""

from dataclasses import dataclass

from foundry_planner._solvers.hours.search.kernel.state import NEVER, Search

_QUENCH_FROM = 0.98
"""The last steps are cold, to settle what only breaks ties."""
_COLD = 1e-6


@dataclass(frozen=True)
class Sweep:
    """A sweep goes from one value to another by equal factors."""

    first: float
    last: float

    def at(self, progress: float) -> float:
        return float(self.first * (self.last / self.first) ** progress)


@dataclass(frozen=True, kw_only=True)
class Schedule:
    """A schedule states temperature and patience in units of about one changeover."""

    temperature: Sweep
    missed_share: Sweep = Sweep(0.05, 0.005)
    """Pressure settles where an order that is hard to keep is late for about this share of the time."""
    pressure_rise: float = 1.03
    """If it rises fast, one stubborn order wrecks the rest of the plan."""
    urgency: float = 1.0
    """How many times the usual pressure each order has from the start."""
    patience: Sweep | None = None
    """What an order may cost before it is given up. None if no order ever is."""
    sharpness: Sweep = Sweep(NEVER, NEVER)
    """At 1, half an order is worth half of it, so whole orders can be traded piece by piece."""
    keeps_times: bool = False
    """It is so cold that it should start from a plan just as that is timed."""

    def apply(self, search: Search, progress: float, unit: float) -> None:
        search.temperature = unit * (self.temperature.at(progress) if progress < _QUENCH_FROM else _COLD)
        search.patience = unit * (self.patience.at(progress) if self.patience else NEVER)
        search.urgency, search.sharpness = self.urgency, self.sharpness.at(progress)
        search.pressure_rise = self.pressure_rise
        search.pressure_fall = self.pressure_rise ** -self.missed_share.at(progress)


_FULL_PATIENCE = Sweep(300, 300)

QUICK = Schedule(temperature=Sweep(0.25, 0.05), pressure_rise=1.06, urgency=2)
"""For a complete plan within a second."""
TOUCH_UP = Schedule(temperature=Sweep(0.1, 0.03), pressure_rise=1.06, urgency=4)
"""For a plan that is nearly complete."""
THOROUGH = Schedule(temperature=Sweep(0.25, 0.04), missed_share=Sweep(0.3, 0.02))
MILD_TRIAGE = Schedule(temperature=Sweep(1, 0.05), patience=Sweep(5, 300))
"""For a month in which a few orders cannot be kept."""
HARD_TRIAGE = Schedule(
    temperature=Sweep(25, 0.5), urgency=50, patience=_FULL_PATIENCE, sharpness=Sweep(1, 50)
)
"""For a month that is far over capacity. It is hot enough to trade orders, and hardly sees changeovers."""
POLISH = Schedule(temperature=Sweep(0.04, 0.005), pressure_rise=1.1, urgency=20, keeps_times=True)
PATIENT_POLISH = Schedule(
    temperature=Sweep(0.3, 0.01), pressure_rise=1.1, urgency=200, patience=_FULL_PATIENCE, keeps_times=True
)
"""For a plan that is not complete."""
GENTLE_REPAIR = Schedule(
    temperature=Sweep(0.15, 0.03), pressure_rise=1.06, urgency=4, patience=Sweep(30, 300)
)
BOLD_REPAIR = Schedule(temperature=Sweep(0.8, 0.05), pressure_rise=1.04, urgency=4, patience=Sweep(30, 300))
"""For a repair that needs many runs to move at once."""
