"""The least that every complete hour plan must do, and the most that any plan can. Counts compare the two."""

from functools import cached_property, lru_cache

import numpy as np

from foundry_planner._model.hours.shop import DAY, Bools, Floats, Ints, Shop

SLACK = 1e-3
"""Pieces. Far above the evaluation's tolerance, so that rounding never makes a proof."""

_NEVER = 10**9
"""Minutes."""


class Needs:
    """The needs of a shop hold for any sequence: no changeover is taken to be longer than its shortest."""

    def __init__(self, shop: Shop) -> None:
        self.shop = shop
        self.able: Bools = shop.pace > 0
        """[machine, product]"""
        self.best_pace: Floats = shop.pace.max(axis=0, initial=0.0)
        self.pieces: Floats = np.maximum(shop.need - SLACK, 0.0) * ~shop.may_be_late[:, None]
        """[product, day]; to be made by the day's end."""

    @cached_property
    def holds(self) -> Bools:
        """[machine, product]; it can make the product without a changeover."""
        holds: Bools = self.able & (self.shop.mounted[:, None] == np.arange(len(self.shop.products)))
        return holds

    @cached_property
    def lead(self) -> Ints:
        """[machine, product]; the fewest open minutes before its first piece there."""
        shop = self.shop
        lead = np.full(self.able.shape, _NEVER, dtype=np.int64)
        from_any_product: dict[tuple[int, bytes], Ints] = {}
        for machine, kind in enumerate(shop.changeover_class.tolist()):
            products, table = np.flatnonzero(self.able[machine]), shop.changeover_minutes[kind]
            # A detour may be shorter than the way from what is mounted, but it has a last step too.
            if (alike := (kind, products.tobytes())) not in from_any_product:
                minutes = table[np.ix_(products, products)].astype(np.int64)
                np.fill_diagonal(minutes, _NEVER)
                from_any_product[alike] = minutes.min(axis=0, initial=_NEVER)
            from_mounted = table[shop.mounted[machine], products]
            lead[machine, products] = np.minimum(from_any_product[alike], from_mounted)
        return np.where(self.holds, shop.owed_changeover[:, None], lead)

    @cached_property
    def must_mount(self) -> Bools:
        """[product, day]; some machine must have been changed over to it by the day's end."""
        unmounted = np.logical_and(self.best_pace > 0, self.holds.sum(axis=0) == 0)
        must: Bools = (self.pieces > 0) & unmounted[:, None]
        return must

    @cached_property
    def changeover_minutes(self) -> Ints:
        """[product, day]; by the day's end."""
        minutes: Ints = self.must_mount * self.lead.min(axis=0, initial=_NEVER)[:, None]
        return minutes

    @cached_property
    def machine_minutes(self) -> Floats:
        """[product, day]; by the day's end, on its fastest machine and with its shortest changeover."""
        pace = np.where(self.best_pace > 0, self.best_pace, np.inf)
        minutes: Floats = self.pieces / pace[:, None] + self.changeover_minutes
        return minutes

    @cached_property
    def open_by(self) -> Ints:
        """[machine, day]; open minutes up to the day's end."""
        return self.shop.open_minutes.cumsum(axis=1)

    @cached_property
    def _plant_open_before(self) -> Ints:
        """[minute]; the minutes before it in which any machine is open."""
        steps = np.zeros(self.shop.last_minute + 1, dtype=np.int64)
        for spans in self.shop.open_spans:
            steps[spans[:, 0]] += 1
            steps[spans[:, 1]] -= 1
        return np.append(0, (steps.cumsum()[:-1] > 0).cumsum())

    @cached_property
    def plant_open_by(self) -> Ints:
        """[day]; the minutes up to its end in which any machine is open."""
        return self._plant_open_before[DAY::DAY]

    @cached_property
    def die_open_by(self) -> Ints:
        """[die, day]; those minutes for all of its copies together, less the time that they are away."""
        shop, before = self.shop, self._plant_open_before
        away: dict[int, Ints] = {}
        for die, start, end in shop.die_absences:
            away.setdefault(die, np.zeros(shop.last_minute, dtype=np.int64))[start:end] += 1
        minutes: Ints = shop.die_copies[:, None] * self.plant_open_by
        for die, copies in away.items():
            lost = np.minimum(copies, shop.die_copies[die]) * np.diff(before)
            minutes[die] -= lost.cumsum()[DAY - 1 :: DAY]
        return minutes

    @cached_property
    def most_poured(self) -> Floats:
        """[line, day]; kilograms, were every machine to make whatever pours that metal fastest."""
        shop = self.shop
        a_minute = (shop.melt_use[:, None, :] * shop.pace).max(axis=2, initial=0.0)
        most: Floats = a_minute @ shop.open_minutes
        return most

    @cached_property
    def most_on_machines(self) -> Floats:
        """[product, day]; its pieces by the day's end, if it had every able machine to itself."""
        shop = self.shop
        day_ends = np.arange(1, shop.days + 1) * DAY
        pinned = np.zeros(self.open_by.shape, dtype=np.int64)
        own_pins: dict[tuple[int, int], Ints] = {}
        for machine, product, start, end in shop.pins:
            minutes = shop.clock.open_between(machine, start, np.clip(day_ends, start, end))
            pinned[machine] += minutes
            own_pins[machine, product] = own_pins.get((machine, product), 0) + minutes
        machines, products = np.nonzero(self.able & self.pieces.any(axis=1))
        free = self.open_by[machines] - pinned[machines] - self.lead[machines, products][:, None]
        for (machine, product), minutes in own_pins.items():
            free[(machines == machine) & (products == product)] += minutes
        most = np.zeros(self.pieces.shape)
        np.add.at(most, products, np.maximum(free, 0) * shop.pace[machines, products][:, None])
        return most

    @cached_property
    def most_on_dies(self) -> Floats:
        """[product, day]; the same, with every copy of its die to itself."""
        minutes = self.die_open_by[self.shop.die] - self.changeover_minutes
        most: Floats = np.maximum(minutes, 0) * self.best_pace[:, None]
        return most


@lru_cache(maxsize=4)
def needs_of(shop: Shop) -> Needs:
    return Needs(shop)
