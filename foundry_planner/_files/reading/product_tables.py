"""The tables that say which products the plant has, where they are made and how fast."""

from foundry_planner._files.reading.choosing import Chosen
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.orders.reading import fill_rates_from
from foundry_planner._files.reading.part_master import has_details
from foundry_planner._files.reading.products import Catalogue
from foundry_planner._files.reading.row_kinds import records_of
from foundry_planner._files.reading.specialization import read_rates, read_specialization
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Table
from foundry_planner._files.reading.vocabulary import is_total
from foundry_planner._model.problem import Problem, Product
from foundry_planner._text import Message


class ProductTables:
    """It gathers what they say into the catalogue."""

    def __init__(self, chosen: Chosen, base: Problem | None, catalogue: Catalogue, log: Log) -> None:
        self._tables, self._replaced_orders = chosen.tables, chosen.replaced_orders
        self._base, self._catalogue, self._log = base, catalogue, log

    def read(self, problem: Problem) -> tuple[Product, ...]:
        """`problem` has its orders and departments by now."""
        tables, log, catalogue = self._tables, self._log, self._catalogue
        departments = Spelling(problem.departments)
        ordered = {order.product for order in problem.orders}
        if tables["specialization"]:
            read_specialization(tables["specialization"], catalogue, departments, log)
        self._list_products(problem)
        every_row = records_of([*tables["products"], *tables["dies"]], log, catalogue.names)
        records = [record for record in every_row if catalogue.names.knows(record["product"].text)]
        for record in records:
            catalogue.entry(record["product"].text).cells.setdefault("name", record["product"])
        catalogue.read_rates_and_dies(records, [record["product"].text for record in records], log)
        catalogue.read_details(records, log)
        read_rates(tables["rates"], catalogue, departments, log)
        fill_rates_from(self._replaced_orders, catalogue)

        for name in catalogue.unlisted - ordered:
            del catalogue.entries[name]
        self._fill_usual_rates(ordered)
        if tables["specialization"] and not tables["specialization"][0].exact:
            catalogue.put_first(order.product for order in problem.orders)
        return catalogue.products(problem.departments, log)

    def listing_masters(self) -> list[Table]:
        """The Products tables that say which products the plant has, as the specialization otherwise does."""
        tables = self._tables
        base_products = self._base.products if self._base else ()
        is_specialized = bool(tables["specialization"]) or any(p.departments for p in base_products)
        is_routed = any(table.rows for table in tables["routings"])
        return [
            table
            for table in tables["products"]
            if (table.rows and table.columns.keys() & {"tonnage", "cycle"})
            or (not is_specialized and (is_routed or table.exact or has_details(table)))
        ]

    def _list_products(self, problem: Problem) -> None:
        """Those that the plant knows by Products, by a routing or by a tonnage."""
        catalogue, routings = self._catalogue, self._tables["routings"]
        masters = self.listing_masters()
        is_specialized = any(table.rows for table in self._tables["specialization"])
        routed = [record["product"].text for record in records_of(routings, Log(), catalogue.names)]
        if not routings:
            routed = [routing.product for routing in problem.routings]
        for record in records_of(masters, Log(), catalogue.names):
            name = record.name("product", self._log)
            if name is not None and is_total(name) and not (catalogue.names.knows(name) or name in routed):
                # A saved workbook may hold a product of any name, so the row cannot be passed over.
                cell = record["product"].address
                self._log.tell(Message("“{name}” in {cell} was read as a product.", name=name, cell=cell))
            is_unplaced = is_specialized and record["tonnage"].value is None
            if name is not None and is_unplaced:
                catalogue.entry(name)
            elif name is not None:
                catalogue.list_next(name)
        has_master = any(table.rows for table in masters)
        for name in filter(None, routed):
            # Beside a list of the products, a name that only a routing has is a slip.
            if catalogue.names.knows(name) or not has_master:
                catalogue.list_next(name)
        for name in [name for name, entry in catalogue.entries.items() if entry.details.get("tonnage")]:
            catalogue.list_next(name)

    def _fill_usual_rates(self, ordered: set[str]) -> None:
        """A product that has a rate in each of its departments needs no other."""
        for name, entry in self._catalogue.entries.items():
            has_own_rates = entry.departments and entry.departments <= entry.department_rates.keys()
            if name in ordered and entry.rate is None and entry.departments and has_own_rates:
                entry.rate = max(entry.department_rates[department] for department in entry.departments)
