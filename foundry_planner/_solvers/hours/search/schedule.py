"""How an annealing's settings move from its first step to its last."""

from dataclasses import dataclass, replace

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


@dataclass(frozen=True)
class Schedule:
    """A schedule states temperature and patience in units of about one changeover."""

    temperature: Sweep
    missed_share: Sweep = Sweep(0.3, 0.02)
    """Pressure settles where a hard order is late for about this share of the time."""
    pressure_rise: float = 1.03
    patience: Sweep | None = None
    """What an order may cost before it is given up. None if no order ever is."""
    keeps_times: bool = False
    """It is so cold that it should start from a plan just as that is timed."""

    def with_patience(self) -> "Schedule":
        """The same for a plan that is not complete."""
        return replace(self, patience=Sweep(200.0, 200.0))

    def apply(self, search: Search, progress: float, unit: float) -> None:
        search.temperature = unit * (self.temperature.at(progress) if progress < _QUENCH_FROM else _COLD)
        search.patience = unit * (self.patience.at(progress) if self.patience else NEVER)
        search.pressure_rise = self.pressure_rise
        search.pressure_fall = self.pressure_rise ** -self.missed_share.at(progress)


QUICK = Schedule(Sweep(0.25, 0.05), Sweep(0.05, 0.005), pressure_rise=1.06)
"""For a complete plan within a second."""
THOROUGH = Schedule(Sweep(0.3, 0.04))
POLISH = Schedule(Sweep(0.05, 0.01), Sweep(0.01, 0.005), pressure_rise=1.1, keeps_times=True)
GENTLE = Schedule(Sweep(0.1, 0.03), Sweep(0.05, 0.005), pressure_rise=1.1, patience=Sweep(20.0, 200.0))
"""For a repair: it makes hardly a change that does not help an order."""
BOLD = Schedule(Sweep(0.5, 0.05), Sweep(0.05, 0.005), pressure_rise=1.1, patience=Sweep(20.0, 200.0))
"""For a repair that needs many runs to move at once."""
TRIAGE = Schedule(Sweep(1.0, 0.05), Sweep(0.1, 0.01), patience=Sweep(4.0, 200.0))
"""For a month that does not fit: it chooses which orders to give up."""
