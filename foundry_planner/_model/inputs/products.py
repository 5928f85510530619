"""What is made: products, their routings, the changeovers between them, and their metal."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated

from foundry_planner._model.frozen import HoldsTuples
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.kinds import (
    HOURS,
    Amount,
    Name,
    Refers,
    Share,
    Sizes,
    Unit,
    Whole,
)
from foundry_planner._text import Message

EMPTY_MACHINE = "-"
"""What a line of changeovers calls a machine that holds nothing."""

_CYCLE = (
    "цикл|cycle time|shot time|seconds per shot|seconds a shot|ct|время цикла|такт|длительность цикла"
    "|std cycle|standard cycle|standard cycle time|std cycle time"
)
_CAVITIES = (
    "гнездность|cavity|cav|cavs|cavitation|cavity count|impressions|parts per shot|pieces per shot"
    "|pcs per shot|гнезда|гнезд|мест в форме|гнезд в форме|отливок в форме"
)
_LEAST_RUN = (
    "наименьшая длительность|minimum run|min run|minimum run time|min run time|shortest run"
    "|минимальное время работы|минимальная длительность серии"
)
TONNAGE_PHRASES = (
    "усилие|tons|tonnes|clamping force|clamp force|locking force|clamp tonnage|machine tonnage|press tonnage"
    "|machine size|press size|min tonnage|тоннаж|усилие запирания|усилие смыкания|усилие машины"
)


@dataclass(frozen=True)
class Product(HoldsTuples):
    """A product is a part as the plant makes it. `making.py` says where it can be made, and how fast."""

    name: Annotated[
        str,
        Field(
            Message("Product"),
            Name(),
            Message("A row for each product. Products with no order may stay."),
            "> stock code|stock no|stock number|p n",
            since=1,
        ),
    ]
    rate: Annotated[
        float | None,
        Field(
            Message("Rate"),
            Amount(Unit.PIECES_A_SHIFT),
            Message("Pieces a shift on one machine, scrap included. Or leave it empty and give the Cycle."),
            since=1,
        ),
    ] = None
    departments: tuple[str, ...] = ()
    dies: Annotated[
        int | None,
        Field(
            Message("Dies"),
            Whole(),
            Message("Optional: the most machines that can hold the product at once. Empty: no limit."),
            "copies|die copies|экземпляров",
            since=1,
        ),
    ] = None
    department_rates: tuple[tuple[str, float], ...] = ()
    cycle: Annotated[
        float | None,
        Field(
            Message("Cycle"),
            Amount(Unit.SECONDS),
            Message("Seconds a shot. It gives the rate where there is no Rate."),
            _CYCLE,
        ),
    ] = None
    cavities: Annotated[
        int | None, Field(Message("Cavities"), Whole(), Message("Pieces a shot. Empty: 1."), _CAVITIES)
    ] = None
    scrap: Annotated[
        float,
        Field(
            Message("Scrap"),
            Share(most=0.99),
            Message("The part of the pieces that is scrapped, as 4% or 0.04. Empty: none."),
            "брак|scrap rate|scrap percent|reject|rejects|reject rate|rejection|rejection rate"
            "|процент брака|доля брака|уровень брака",
        ),
    ] = 0.0
    die: Annotated[
        str | None,
        Field(
            Message("Die"),
            Name(),
            Message("The die's name, if products share it. Empty: a die of its own."),
            "пресс форма|mould|mold|tool|прессформа|форма|штамп|кокиль|номер пресс формы|номер формы"
            "|код формы|код пресс формы|шифр пресс формы|no пресс формы|no формы|номер штампа > tooling"
            "|оснастка",
            hours_only=True,
        ),
    ] = None
    family: Annotated[
        str | None,
        Field(
            Message("Family"),
            Name(),
            Message("Products of one family are quicker to change between."),
            "семейство|product family|part family|die family|setup family|setup group|changeover group"
            "|группа переналадки",
            hours_only=True,
        ),
    ] = None
    tonnage: Annotated[
        float | tuple[float, ...] | None,
        Field(
            Message("Tonnage"),
            Sizes(Unit.TONNES),
            Message(
                "The smallest machine that it fits, or the only sizes, as in 400/700. It counts if the "
                "product has no routing or specialization."
            ),
            TONNAGE_PHRASES,
        ),
    ] = None
    changeover_hours: Annotated[
        float | None,
        Field(
            Message("Changeover hours"),
            HOURS,
            Message("Hours to change over to this product. Empty: as in Settings."),
            "часы переналадки|часы переналадок|changeover|changeover time|setup|set up|setup time|set up time"
            "|setup hours|die change|die change time|переналадка|время переналадки|наладка"
            "|время наладки",
            hours_only=True,
        ),
    ] = None
    least_run: Annotated[
        float | None,
        Field(
            Message("Least run"),
            HOURS,
            Message("The fewest hours that it runs after a changeover."),
            _LEAST_RUN,
            hours_only=True,
        ),
    ] = None
    alloy: Annotated[
        str | None,
        Field(
            Message("Alloy"),
            Name(),
            Message("The metal that it is cast from."),
            "сплав|metal|alloy grade|марка сплава|металл|марка металла",
            hours_only=True,
        ),
    ] = None
    weight: Annotated[
        float | None,
        Field(
            Message("Weight"),
            Amount(Unit.KILOGRAMS, least=0),
            Message("Kilograms poured for one piece, runners included."),
            "масса с литниками|poured weight|gross weight|масса заливки|металлоемкость > weight|масса"
            "|вес|casting weight|part weight|масса отливки|вес отливки",
            hours_only=True,
        ),
    ] = None
    holding_cost: Annotated[
        float | None,
        Field(
            Message("Holding cost"),
            Amount(Unit.MONEY_A_PIECE_DAY, least=0),
            Message("What it costs to keep one piece in stock for a day."),
            "стоимость хранения|storage cost|carrying cost|inventory cost|затраты на хранение",
            hours_only=True,
        ),
    ] = None
    late_cost: Annotated[
        float | None,
        Field(
            Message("Late cost"),
            Amount(Unit.MONEY_A_PIECE_DAY, least=0),
            Message("What one piece costs for each day that it is late. Empty: it may not be late."),
            "стоимость опоздания|lateness cost|backorder cost|backlog cost|late penalty"
            "|штраф за опоздание|штраф за просрочку",
            hours_only=True,
        ),
    ] = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if isinstance(self.tonnage, Iterable):
            object.__setattr__(self, "tonnage", tuple(self.tonnage) or None)

    @property
    def die_name(self) -> str:
        """A product that names no die has one of its own."""
        return self.die or self.name

    def rate_in(self, department: str) -> float:
        """Pieces a shift in that department; 0 if it cannot make the product."""
        if department not in self.departments:
            return 0.0
        return dict(self.department_rates).get(department, self.rate or 0.0)


@dataclass(frozen=True)
class Routing:
    """A routing lets a product be made on a machine, in a department or, with no `where`, anywhere."""

    product: Annotated[
        str,
        Field(
            Message("Product"),
            Name(Refers.PRODUCT),
            Message(
                "Optional sheet. A row says that the product can be made there. The narrowest row holds."
            ),
        ),
    ]
    where: Annotated[
        str | None,
        Field(
            Message("Where"),
            Name(Refers.PLACE),
            Message("A machine or a department. Empty: the whole plant."),
        ),
    ] = None
    rate: Annotated[
        float | None,
        Field(
            Message("Rate"),
            Amount(Unit.PIECES_A_SHIFT),
            Message("Pieces a shift there. Empty: the product's own."),
        ),
    ] = None
    cycle: Annotated[
        float | None,
        Field(
            Message("Cycle"),
            Amount(Unit.SECONDS),
            Message("Seconds a shot there. Empty: the product's own."),
            _CYCLE,
        ),
    ] = None
    cavities: Annotated[
        int | None,
        Field(
            Message("Cavities"),
            Whole(),
            Message("Pieces a shot, for this row's Cycle. Empty: the product's own."),
            _CAVITIES,
        ),
    ] = None
    least_run: Annotated[
        float | None,
        Field(
            Message("Least run"),
            HOURS,
            Message("The fewest hours that it runs there. Empty: the product's own."),
            _LEAST_RUN,
            hours_only=True,
        ),
    ] = None
    piece_cost: Annotated[
        float | None,
        Field(
            Message("Piece cost"),
            Amount(Unit.MONEY, least=0),
            Message("What a good piece costs to make there."),
            "себестоимость штуки|cost per piece|cost a piece|unit cost|making cost|production cost"
            "|себестоимость|стоимость штуки",
            hours_only=True,
        ),
    ] = None


@dataclass(frozen=True)
class Changeover:
    """A changeover line says what it takes to go from `old` to `new`. None stands for anything."""

    old: Annotated[
        str | None,
        Field(
            Message("From"),
            Name(Refers.PRODUCT_OR_FAMILY),
            Message(
                "Optional sheet. The product or family that comes off. Empty: anything. A dash: an empty "
                "machine."
            ),
            "from product|from family|from part|previous|previous product|old|с изделия|с продукции"
            "|с семейства|с чего|из|снимается|предыдущее",
        ),
    ] = None
    new: Annotated[
        str | None,
        Field(
            Message("To"),
            Name(Refers.PRODUCT_OR_FAMILY),
            Message("The product or family that goes on. Empty: anything."),
            "to product|to family|to part|next|next product|new|на|на изделие|на продукцию|на семейство"
            "|на что|ставится|следующее",
        ),
    ] = None
    hours: Annotated[
        float | None,
        Field(
            Message("Hours"),
            HOURS,
            Message("How long it takes. The line that names both ends most closely holds."),
            "часы|часов|time|duration|minutes|changeover|changeover hours|changeover time|setup"
            "|setup time|setup hours|время|минуты|минут|длительность|переналадка|время переналадки"
            "|часы переналадки",
        ),
    ] = None
    where: Annotated[
        str | None,
        Field(
            Message("Where"),
            Name(Refers.PLACE),
            Message("A machine or a department. Empty: the whole plant."),
        ),
    ] = None
    cost: Annotated[
        float | None,
        Field(
            Message("Cost"),
            Amount(Unit.MONEY, least=0),
            Message("What it costs. Empty: its hours at the Changeover cost in Settings."),
            "стоимость|changeover cost|setup cost|затраты|стоимость переналадки",
        ),
    ] = None


@dataclass(frozen=True)
class MeltLimit:
    """A melt limit is the most that can be poured of an alloy or, with none named, of all metal."""

    alloy: Annotated[
        str | None,
        Field(
            Message("Alloy"),
            Name(Refers.ALLOY),
            Message("Optional sheet. An alloy of the Products. Empty: all metal together."),
            "сплав|metal|alloy grade|марка сплава|металл|марка металла",
        ),
    ]
    kg_a_day: Annotated[
        float,
        Field(
            Message("Kg a day"),
            Amount(Unit.KILOGRAMS_A_DAY, least=0),
            Message("The most kilograms that can be poured in a day."),
            "кг в сутки|kg per day|kg day|kg|кг в день|кг сутки|кг|tonnes|tons|t|т|тонн|limit"
            "|daily limit|capacity|melt|melt capacity|лимит|предел|мощность|плавка",
        ),
    ]
