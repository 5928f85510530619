"""Puts the tables together into a problem."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.calendar_lines import read_calendar
from foundry_planner._files.reading.choosing import Chosen, gives_rates
from foundry_planner._files.reading.closed_days import check_closures, is_closures
from foundry_planner._files.reading.columns import adopt_column_of, check_columns
from foundry_planner._files.reading.days import DayReader, Reach
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.kept import distinct
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.moments import read_now
from foundry_planner._files.reading.options import ReadOptions
from foundry_planner._files.reading.orders.columns import KnownPlant
from foundry_planner._files.reading.orders.reading import LeftOut, OrdersReader
from foundry_planner._files.reading.orders.selection import Unwanted
from foundry_planner._files.reading.plain_tables import read_plain
from foundry_planner._files.reading.plant import read_plant, with_mounted_spelled
from foundry_planner._files.reading.product_tables import ProductTables
from foundry_planner._files.reading.products import Catalogue
from foundry_planner._files.reading.row_kinds import records_of
from foundry_planner._files.reading.rules import read_actuals, read_pins, read_stock, with_opening
from foundry_planner._files.reading.settings import setting_cells
from foundry_planner._files.reading.specialization import names_used
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Table
from foundry_planner._files.reading.values import read_values
from foundry_planner._model import limits
from foundry_planner._model.faults import Place
from foundry_planner._model.inputs.kinds import Refers
from foundry_planner._model.inputs.tables import PLAIN_TABLES, SETTINGS
from foundry_planner._model.names import name_key
from foundry_planner._model.problem import DEFAULT_BACKLOG_DUE, Problem, Routing
from foundry_planner._text import Message, Names

_DAY_FIELDS = ("due", "from", "to", "value")
_A_MONTH = 31
_SETTINGS_OF_DAYS = ("days", "start_date", "backlog_due")
"""These may be dates, so they are read together with the due days."""


class MonthReader:
    """Each table that was found replaces its part of `base`. Faults go to the log."""

    def __init__(
        self, chosen: Chosen, base: Problem | None, orders: OrdersReader, options: ReadOptions, log: Log
    ) -> None:
        self._tables, self._replaced_orders = chosen.tables, chosen.replaced_orders
        self._base, self._orders, self._options, self._log = base, orders, options, log
        self._problem = base or Problem(days=0)
        self._catalogue = Catalogue(self._problem.products)
        self._products = ProductTables(chosen, base, self._catalogue, log)
        self._stated = setting_cells(self._tables["settings"], log)
        self._settings = {name: stated.value for name, stated in self._stated.items()}
        self._faults_by_hour = chosen.faults_by_hour
        self.days = DayReader(log, options.date_order, _day_cells(self._tables))
        self.left_out: tuple[LeftOut, ...] = ()

    def read(self, not_made_here: tuple[str, ...]) -> Problem:
        tables = self._tables
        self._problem = replace(self._problem, not_made_here=not_made_here)
        used = names_used(tables["specialization"]) or set(self._catalogue.names)
        listed = records_of([*self._products.listing_masters(), *tables["routings"]], Log())
        used |= {name_key(record["product"].text) for record in listed}
        for table in (table for kind, parts in tables.items() if kind != "orders" for table in parts):
            check_columns(table, self._log)
        self._find_order_lines(used)
        self._read_settings([line.record["due"] for line in self._orders.taken])
        if tables["orders"]:
            self._read_orders()
        if not self._settings.keys() & {"days", "end_date"} and self._base is None:
            self._end_on_the_latest_due_day()
        if tables["departments"] or tables["machines"]:
            self._read_plant(used)
        self._problem = replace(self._problem, products=self._products.read(self._problem))
        self._read_plain_tables()
        self._read_rules()
        if self._problem.by_hour:
            self._log.faults += self._faults_by_hour
        return self._problem

    @property
    def unlisted(self) -> set[str]:
        return self._catalogue.unlisted

    def _find_order_lines(self, used: set[str]) -> None:
        """`used` are the keys of the plant's names."""
        tables = self._tables
        rate_tables = [
            *self._replaced_orders,
            *tables["products"],
            *tables["rates"],
            *tables["routings"],
            *tables["specialization"],
        ]
        plant = KnownPlant(frozenset(used), gives_rates(rate_tables, self._base))
        not_made = set(map(name_key, self._problem.not_made_here))
        unwanted = Unwanted(not_made, used if self._options.skip_unknown else None)
        self._orders.find_lines(tables["orders"], plant, unwanted)

    def _read_orders(self) -> None:
        self._problem = replace(
            self._problem,
            orders=self._orders.read(self._catalogue, self.days),
            not_made_here=distinct((*self._problem.not_made_here, *self._orders.parts_not_made_here)),
        )
        self.left_out = self._orders.left_out(self._catalogue, self.days)
        self._log.source(Place("orders"), self._tables["orders"][0].corner)

    def _read_plant(self, used: set[str]) -> None:
        tables, log = self._tables, self._log
        for table in tables["machines"]:
            products = (self._catalogue.names.keys() | used) - names_used([table])
            adopt_column_of(products, table, "mounted", log)
        used = used | {name_key(name) for name in self._problem.departments}
        departments, machines = read_plant(tables["departments"], tables["machines"], used, log)
        self._problem = replace(self._problem, departments=departments, machines=machines)

    def _read_settings(self, due_cells: list[Cell]) -> None:
        cells, log, problem = self._settings, self._log, self._problem
        for setting, cell in cells.items():
            log.source(Place(setting), cell)
        if "days" in cells:
            days = numbers.read_counts([cells["days"]], log)[0]
            problem = replace(problem, days=limits.DAYS.most if days is None else days)
        for name, field in SETTINGS.items():
            if name in cells and name not in _SETTINGS_OF_DAYS:
                value = read_values(field, [cells[name]], self._stated[name].label, log)[0]
                problem = replace(problem, **{name: field.or_default(value)})
        problem = replace(problem, **dict(self._options.settings))
        self.days.start, self.days.horizon = problem.start_date, problem.days or None
        if "start_date" in cells:
            self.days.start = None
            self.days.read_start(cells["start_date"], due_cells)
        if "end_date" in cells and "days" not in cells:
            log.source(Place("days"), cells["end_date"])
            last = self.days.read([cells["end_date"]], reach=Reach.AHEAD)[0]
            problem = replace(problem, days=limits.DAYS.most if last is None else last)
            self.days.horizon = problem.days
        if "backlog_due" in cells:
            problem = replace(
                problem,
                backlog_due=self.days.read(
                    [numbers.limit_in(cells["backlog_due"])], required=False, reach=Reach.AHEAD
                )[0],
            )
        self._problem = replace(problem, start_date=self.days.start)

    def _end_on_the_latest_due_day(self) -> None:
        orders = self._problem.orders
        row = max(range(len(orders)), key=lambda row: orders[row].due, default=None)
        if row is None or orders[row].due < 1:
            days = self._problem.backlog_due or DEFAULT_BACKLOG_DUE
        elif orders[row].due > limits.DAYS.most:
            days = _A_MONTH
            message = Message(
                "The due days reach further than a plan can, so it covers {n} [day|days]. "
                "Set Days in Settings for another length.",
                n=days,
            )
            self._log.tell(message)
        else:
            days = orders[row].due
            self._log.addresses[Place("days")] = self._log.addresses[Place("orders", row, "due")]
        self._problem = replace(self._problem, days=days)
        self.days.horizon = days

    def _read_plain_tables(self) -> None:
        problem = self._problem
        products = Spelling(product.name for product in problem.products)
        families = Spelling(product.family for product in problem.products if product.family)
        mounted = (machine.mounted for machine in problem.machines if machine.mounted)
        names = {
            Refers.PRODUCT: products,
            Refers.PLACE: Spelling((*problem.departments, *(machine.name for machine in problem.machines))),
            Refers.PRODUCT_OR_FAMILY: Spelling((*products.values(), *families.values(), *mounted)),
            Refers.ALLOY: Spelling(product.alloy for product in problem.products if product.alloy),
        }
        for declared in PLAIN_TABLES:
            if tables := self._tables[declared.name]:
                rows: dict[str, Any] = {declared.name: read_plain(declared, tables, names, self._log)}
                problem = replace(problem, **rows)
        self._problem = problem
        self._place_the_rest_anywhere()

    def _place_the_rest_anywhere(self) -> None:
        """A shop may start with nothing but its parts and machines."""
        problem, tables = self._problem, self._tables
        says_where = problem.routings or any(table.rows for table in tables["specialization"])
        if self._base or says_where or any(table.exact for table in tables["products"]):
            return
        unlisted = self.unlisted
        names = [p.name for p in problem.products if p.tonnage is None and p.name not in unlisted]
        if names:
            message = Message(
                "Nothing says where {products} can be made, so every machine was taken to fit. "
                "To narrow that, give a Tonnage or Routings.",
                products=Names(tuple(names)),
            )
            self._log.tell(message)
            self._problem = replace(problem, routings=tuple(map(Routing, names)))

    def _read_rules(self) -> None:
        tables, log, problem = self._tables, self._log, self._problem
        products = self._catalogue.names
        machines = Spelling(machine.name for machine in problem.machines)
        problem = replace(problem, machines=with_mounted_spelled(problem.machines, products, log))
        if tables["calendar"]:
            places = Spelling((*problem.departments, *machines.values()))
            for table in tables["calendar"]:
                if "machine" not in table.columns:
                    adopt_column_of(places, table, "where", log)
                if is_closures(table) and table.rows:
                    check_closures(table, log)
            calendar = read_calendar(tables["calendar"], places, problem, self.days, log)
            problem = replace(problem, calendar=calendar)
        if tables["pins"]:
            problem = replace(
                problem, pins=read_pins(tables["pins"], machines, products, problem, self.days, log)
            )
        if tables["stock"]:
            problem = replace(problem, stock=read_stock(tables["stock"], products, log))
        problem = replace(problem, stock=with_opening(problem.stock, self._catalogue.opening_stocks(), log))
        self._problem = problem
        if cell := self._settings.get("today"):
            self._read_actuals(cell, machines)

    def _read_actuals(self, cell: Cell, machines: Spelling) -> None:
        """`cell` gives today."""
        tables, log, problem, products = self._tables, self._log, self._problem, self._catalogue.names
        if not all(tables[kind] for kind in ("made", "mounted_today", "even_output")):
            message = Message(
                "Today is set, but the sheets that say where the month stands are missing. "
                "Clear it, and replan in the program."
            )
            log.fault(message, cell)
        elif (now := read_now(cell, problem, self.days)) is not None:
            log.source(Place("actuals", None, "today"), cell)
            actuals = read_actuals(now, tables, machines, products, log)
            if begun := self._settings.get("changeovers_today"):
                actuals = replace(actuals, changeovers_today=numbers.read_counts([begun], log)[0] or 0)
            self._problem = replace(problem, actuals=actuals)


def _day_cells(tables: defaultdict[str, list[Table]]) -> list[Cell]:
    """All typed text that may show in which order a file has day and month."""
    return [
        cell
        for parts in tables.values()
        for table in parts
        for field in _DAY_FIELDS
        if field in table.columns
        for cell in table.below(table.columns[field])
        if isinstance(cell.value, str)
    ]
