"""Headings and settings that are not in the vocabulary as a whole, told by the words in them."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from foundry_planner._files.reading.vocabulary import heading_fields, words

GUESSED = 1.5
"""The rank of such a heading: below the usual phrases, and above a bare "Date" or "Name"."""

_LONGEST = 8
"""In words. Anything longer is a sentence."""
_CYRILLIC_TWINS = str.maketrans("abcehkmoptxy", "авсенкмортху")


class WordRule(NamedTuple):
    """Words that a text must have, and words that rule it out. Each is a pattern for a word's start."""

    needs: tuple[str, ...]
    unless: str = ""

    def fits(self, text: str) -> bool:
        has_all = all(re.search(rf"\b({stems})", text) for stems in self.needs)
        return has_all and not (self.unless and re.search(rf"\b({self.unless})", text))


_COUNT = r"qty|quantity|count\b|number of|no of|количество|кол\b|колво|число"
_DATE = r"date|dt\b|day\b|by\b|дата|день"
_DIE = r"dies?\b|moulds?\b|molds?\b|tool|форм\b|формы|прессформ|штамп|оснастк|кокил"
_MACHINE = r"machines|presses|машин\b|станков"
_NAME = r"name|descr|code|no\b|number|id\b|ref|наименование|название|код|номер|обозначение"
_PAST = r"actual|last\b|creat|entry|shipped|delivered|факт|созда|отгружен"
_NOT_ORDERED = (
    rf"{_PAST}|{_DIE}|made|done|produced|complete|received|stock|hand|scrap|reject|per\b|min|max|machine|press"
    r"|cavit|shift|days|сделан|выполнен|изготовлен|выпущен|склад|брак|машин|станк|смен|гнезд|дней"
    r"|на (?!месяц|период)|в (?!шт)"
)
_NOT_A_RATE = r"scrap|reject|exchange|vat|tax|discount|hours|changeover|time|брак|врем|расход|часов|переналад"

_RATE = r"rate\b|производительн|выработк|норма\b|сменн|per shift|a shift|(в|за) смену"
_QUANTITY = r"qty|quantity|pieces|(lot|batch) size|to (make|produce)|количество|кол\b|объем|требуется|потребн"
_DUE = r"due\b|deadline|сроку?\b|(сдать|отгрузить) "
_DEMAND = "demand|план на|план выпуска|план производства"
_PRODUCT = "product|part|item|casting|издели|детал|отливк|номенклатур|продукц"

_HEADINGS = (
    ("rate", WordRule((_RATE,), _NOT_A_RATE)),
    (
        "rate",
        WordRule((r"shift\b", "capacity|output|target|norm|yield|production|qty|quantity"), _NOT_A_RATE),
    ),
    ("dies", WordRule((_DIE, rf"{_COUNT}|available|sets|комплект|наличи"), "cavit|гнезд|per|life|стойкость")),
    ("machines", WordRule((_MACHINE, rf"{_COUNT}|available|installed|working|total|всего|наличи|рабоч"))),
    ("shifts", WordRule((r"shifts|смен\b|смены",))),
    ("due", WordRule((_DUE,), rf"{_PAST}|{_COUNT}|pay|amount|balance|past|оплат|годност")),
    (
        "due",
        WordRule(
            (
                _DATE,
                "req|need|want|deliv|ship|dispatch|target|promis|finish|complet|ready|plan|поставк|отгрузк"
                "|сдач|готовн|выполнени|исполнени|изготовлени|выпуск|планов|желаем|требуем",
            ),
            rf"{_PAST}|start|нача|запуск",
        ),
    ),
    ("quantity", WordRule((f"{_QUANTITY}|{_DEMAND}",), _NOT_ORDERED)),
    ("order", WordRule((r"order\b|job\b|заказа?\b", _NAME), "date|line|type|дата|строк")),
    ("product", WordRule((_PRODUCT, _NAME), "group|групп")),
    ("from", WordRule((r"from\b|start|begin|начал",), "time|врем")),
    ("to", WordRule((r"ends?\b|until|up to|конец|оконч",), "time|врем")),
    (
        "can",
        WordRule((r"can\b|ok\b|active|enabled|qualified|allowed|может|допу|разреш|актив",), r"not\b|не\b"),
    ),
)
_SETTINGS = (
    (
        "changeovers_per_day",
        WordRule(
            ("changeover|setups|переналад", "max|limit|day|daily|макс|лимит|более|день|сутки"),
            "time|hours|cost|shift|week|month|machine|врем|длит|стоим|смен|недел|месяц|машин",
        ),
    ),
    ("alpha", WordRule(("alpha|альфа|evenness|равномерн|ритмичн",))),
    ("backlog_due", WordRule(("backlog|overdue|просроч",))),
    ("start_date", WordRule(("start|begin|начал",), "shift|time|stock|смен|врем|остат")),
    (
        "end_date",
        WordRule((r"end\b|last day|конец|оконч|последний день",), "shift|time|stock|смен|врем|остат"),
    ),
    ("days", WordRule(("horizon|горизонт",))),
    (
        "days",
        WordRule(("days|length|дней|дн|длительн|продолжительн", "plan|period|план|период"), "work|рабоч"),
    ),
)


@lru_cache(maxsize=4_096)
def guessed_fields(text: str) -> Mapping[str, float]:
    """Also for a heading in two languages, and one with Latin letters typed for Cyrillic ones."""
    halves = [heading_fields(half.strip()) for half in re.split(r" / |\n", text)]
    if len(halves) == 2 and (both := {f: rank for f, rank in halves[0].items() if f in halves[1]}):
        return both
    plain = " ".join(
        w.translate(_CYRILLIC_TWINS) if re.search("[а-я]", w) else w for w in words(text).split()
    )
    if plain != words(text) and (fields := heading_fields(plain)):
        return fields
    field = _first_that_fits(_HEADINGS, plain)
    return {field: GUESSED} if field else {}


def guessed_setting(text: str) -> str | None:
    return _first_that_fits(_SETTINGS, words(text))


def _first_that_fits(rules: tuple[tuple[str, WordRule], ...], text: str) -> str | None:
    if len(text.split()) > _LONGEST:
        return None
    return next((meaning for meaning, rule in rules if rule.fits(text)), None)
