"""Gives each role the column with the most evidence for it, and asks where two have the same."""

from dataclasses import dataclass, field

from foundry_planner._files.reading.keywords import GUESSED
from foundry_planner._files.reading.options import ROLE_LABELS
from foundry_planner._files.reading.orders.arithmetic import is_borne_out, parts_of
from foundry_planner._files.reading.orders.columns import ListColumn, OrderList
from foundry_planner._files.reading.orders.evidence import EVIDENCE, VETO, Clue
from foundry_planner._files.reading.orders.phrases import AMOUNTS, BARE, speaks_of_money
from foundry_planner._model.faults import Fault
from foundry_planner._text import Message, Names

_IN_TURN = (
    "product", "due", "quantity", "ordered", "delivered", "cancelled", "order", "line", "customer", "rate",
    "dies", "priority",
)  # fmt: skip
"""A column has one role, so the earlier of two roles that it may have gets it."""
_NAMES = ("product", "order", "line", "customer")
"""Either of two like columns will do for these. For the others, the choice changes the plan."""
_MARGIN = 0.5


@dataclass
class Roles:
    """What each column of a list was taken for, and what could not be decided."""

    columns: dict[str, ListColumn] = field(default_factory=dict)
    statuses: list[ListColumn] = field(default_factory=list)
    """A line and its order may each have one, and either can end the line."""
    reasons: dict[ListColumn, Message] = field(default_factory=dict)
    """Why a column has its role, or lacks the one that its heading suggests."""
    notices: list[Message] = field(default_factory=list)
    questions: list[Fault] = field(default_factory=list)

    def of(self, column: ListColumn) -> str | None:
        if column in self.statuses:
            return "status"
        return next((role for role, holder in self.columns.items() if holder is column), None)

    def give(self, role: str, column: ListColumn, why: Message) -> None:
        if role == "status":
            self.statuses.append(column)
        else:
            self.columns[role] = column
        self.reasons[column] = why


def decide_roles(orders: OrderList) -> Roles:
    return _Decision(orders).made()


class _Decision:
    """The weighing of one list's columns."""

    def __init__(self, orders: OrderList) -> None:
        self._orders, self._roles = orders, Roles()
        self._picked = {role for role, _ in orders.table.picks}
        self._columns = [column for column in orders.columns if column not in orders.periods]
        self._clues = {column: self._clues_of(column) for column in self._columns}

    def made(self) -> Roles:
        self._give_picked_roles()
        for role in _IN_TURN:
            if self._is_open(role):
                self._give_to_the_best(role)
        for column in self._candidates("status") if "status" not in self._picked else ():
            self._roles.give("status", column, self._strongest(column, "status").why)
        self._settle_order_and_product()
        self._settle_amounts()
        self._explain_columns_passed_over()
        self._tell_of_amounts_not_taken_off()
        self._tell_of_a_split_quantity()
        self._ask_for_what_is_missing()
        return self._roles

    def _clues_of(self, column: ListColumn) -> list[Clue]:
        # Our own headings mean what they say, whatever stands under them.
        evidence = EVIDENCE[:1] if self._orders.table.exact else EVIDENCE
        return [clue for piece in evidence for clue in piece(column, self._orders)]

    def _weight(self, column: ListColumn, role: str) -> float:
        clues = [clue for clue in self._clues[column] if clue.role == role]
        return sum(clue.weight for clue in clues) if any(clue.proposes for clue in clues) else VETO

    def _strongest(self, column: ListColumn, role: str) -> Clue:
        """What the values show says more to the planner than that the heading fits."""
        return [clue for clue in self._clues[column] if clue.role == role and clue.weight > 0][-1]

    def _candidates(self, role: str) -> list[ListColumn]:
        """The best first, and of equals the leftmost."""
        free = [column for column in self._columns if self._roles.of(column) is None]
        possible = [column for column in free if self._weight(column, role) > VETO]
        return sorted(possible, key=lambda column: -self._weight(column, role))

    def _give_picked_roles(self) -> None:
        for role, name in self._orders.table.picks:
            if column := self._orders.named(name):
                self._roles.give(role, column, Message("as you chose"))

    def _is_open(self, role: str) -> bool:
        """Whether the role is still to be given by evidence."""
        given = self._roles.columns
        if role in self._picked or (self._orders.periods and role in (*AMOUNTS, "due")):
            return False
        if role in AMOUNTS and "quantity" in self._picked and "quantity" in given:
            return False
        if role == "quantity" and given.keys() & {"delivered", "cancelled"} and "ordered" in given:
            return False
        is_kept_as_saved = self._orders.table.exact and role in ("quantity", "delivered", "cancelled")
        return not is_kept_as_saved

    def _give_to_the_best(self, role: str) -> None:
        if not (candidates := self._candidates(role)):
            return
        best, *rivals = candidates
        self._roles.give(role, best, self._strongest(best, role).why)
        if self._orders.table.exact or not self._orders.table.rows:
            return
        differing = [rival for rival in rivals if rival.filled and self._differ(best, rival)]
        if role == "product" and not best.level and self._is_unexpected_product(best, differing):
            message = Message("Products were taken from the column “{heading}”.", heading=best.name)
            self._roles.notices.append(message)
        # Beside an open quantity, the other amounts are not planned from.
        is_aside = role in AMOUNTS[1:] and "quantity" in self._roles.columns
        if role not in _NAMES and not is_aside:
            self._ask_or_tell(role, best, differing)

    def _ask_or_tell(self, role: str, best: ListColumn, rivals: list[ListColumn]) -> None:
        if doubt := self._doubt(role, best, rivals):
            self._ask_which(best, doubt)
        elif role != "quantity" and (self._is_guess(role, best) or (role == "due" and rivals)):
            message = Message(
                "The column “{heading}” was read as {label}.", heading=best.name, label=_label(role)
            )
            self._roles.notices.append(message)

    def _differ(self, one: ListColumn, other: ListColumn) -> bool:
        return any(one.at(row).value != other.at(row).value for row in self._orders.table.rows)

    def _is_unexpected_product(self, best: ListColumn, rivals: list[ListColumn]) -> bool:
        rank = best.ranks.get("product")
        if rank is None:
            return bool(rivals) or "order" not in best.ranks
        return any(rival.ranks.get("product", rank + 1) < rank for rival in rivals)

    def _is_guess(self, role: str, column: ListColumn) -> bool:
        return column.ranks.get(role, 0) >= GUESSED or speaks_of_money(column.heading.text)

    def _doubt(self, role: str, best: ListColumn, rivals: list[ListColumn]) -> ListColumn | None:
        """The column that may as well be meant."""
        if rivals and self._weight(best, role) - self._weight(rivals[0], role) < _MARGIN:
            return rivals[0]
        is_bare = best.ranks.get(role) == BARE
        if is_bare and role == "due":
            # A bare "Date" beside later dates is more likely the day on which the order came.
            return next((column for column in self._columns if column.latest_date > best.latest_date), None)
        if is_bare and role == "quantity" and not is_borne_out(best, self._orders):
            return next(iter(self._candidates("ordered")), None)
        return None

    def _ask_which(self, one: ListColumn, other: ListColumn) -> None:
        role = self._roles.of(one) or ""
        one, other = sorted((one, other), key=lambda column: column.heading.column)
        message = Message(
            "“{one}” and “{other}” hold different values, and either may be {label}.",
            one=one.name,
            other=other.name,
            label=_label(role),
        )
        self._roles.questions.append(Fault(message, cells=(one.heading.address, other.heading.address)))

    def _settle_order_and_product(self) -> None:
        """In a simple list the Order column names the products, and is then the orders' name too."""
        columns = self._roles.columns
        product = columns.get("product")
        if product is None or self._picked & {"product", "order"} or "product" in product.ranks:
            return
        order = columns.get("order")
        if "order" in product.ranks and (order is None or order.ranks["order"] > product.ranks["order"]):
            columns["order"] = columns.pop("product")

    def _settle_amounts(self) -> None:
        """Leaves either a quantity to make, or the ordered pieces and what is to be taken off them."""
        columns = self._roles.columns
        has_deductions = bool(columns.keys() & {"delivered", "cancelled"})
        is_picked_deduction = any(role in self._picked and role in columns for role in AMOUNTS[2:])
        if "ordered" not in columns and is_picked_deduction and "quantity" in columns:
            columns["ordered"] = columns.pop("quantity")
        elif "ordered" not in columns:
            for role in ("delivered", "cancelled"):
                columns.pop(role, None)
        elif "quantity" not in columns and not has_deductions:
            columns["quantity"] = columns.pop("ordered")

    def _explain_columns_passed_over(self) -> None:
        """Tells of those that a planner might think were used."""
        roles = self._roles
        for column in (column for column in self._columns if roles.of(column) is None):
            roles.reasons.pop(column, None)
            against = [clue for clue in self._clues[column] if clue.role in column.ranks and clue.weight < 0]
            if against:
                roles.reasons[column] = min(against, key=lambda clue: clue.weight).why
            if column.filled and (veto := next(filter(self._is_worth_telling, against), None)):
                message = Message("“{heading}” was not used: {why}.", heading=column.name, why=veto.why)
                roles.notices.append(message)

    def _is_worth_telling(self, clue: Clue) -> bool:
        """Whether the evidence left the list without a role that would have changed the plan."""
        if clue.weight != VETO or clue.role in self._picked:
            return False
        if clue.role == "status":
            return not self._roles.statuses
        if clue.role == "quantity":
            return "ordered" not in self._roles.columns
        return clue.role in ("rate", "priority") and clue.role not in self._roles.columns

    def _tell_of_amounts_not_taken_off(self) -> None:
        """A choice that was kept from an earlier list may not have had such a column before it."""
        chosen = self._roles.columns.get("quantity")
        if chosen is None or "quantity" not in self._picked or "ordered" not in chosen.ranks:
            return
        for role in ("quantity", "delivered"):
            for column in self._candidates(role)[:1] if "delivered" not in self._picked else ():
                message = Message(
                    "“{chosen}” is planned in full, as was chosen, although the list also has “{heading}”.",
                    chosen=chosen.name,
                    heading=column.name,
                )
                self._roles.notices.append(message)

    def _tell_of_a_split_quantity(self) -> None:
        quantity = self._roles.columns.get("quantity")
        if quantity is None or "ordered" in self._roles.columns or "quantity" in self._picked:
            return
        if parts := parts_of(quantity, self._orders):
            message = Message(
                "“{one}” and “{other}” add up to “{whole}”, which is planned in full. "
                "If one of them is what is left to make, choose it as Quantity.",
                one=parts[0].name,
                other=parts[1].name,
                whole=quantity.name,
            )
            self._roles.notices.append(message)

    def _ask_for_what_is_missing(self) -> None:
        given, table = self._roles.columns, self._orders.table
        needs = {
            "product": bool(given.keys() & {"order", "product"}),
            "quantity": bool(given.keys() & {"quantity", "ordered"} or self._orders.periods),
            "due": "due" in given or bool(self._orders.periods),
        }
        if missing := tuple(ROLE_LABELS[role] for role, is_met in needs.items() if not is_met):
            message = Message(
                "This row has no heading that means {missing}. It has: {headings}.",
                missing=Names(missing),
                headings=Names(tuple(column.name for column in self._orders.columns), most=40),
            )
            first = table.sheet.cell(table.heading_row, self._orders.columns[0].heading.column)
            self._roles.questions.append(Fault(message, cells=(first.address,)))


def _label(role: str) -> Message:
    """To the planner, the ordered pieces are the Quantity."""
    return ROLE_LABELS["quantity" if role == "ordered" else role]
