"""The words that planners use, in English and Russian. Both are always known.

Each entry lists its phrases, parted by `|`. Those before a `>` outrank those after it.
"""

import re
from collections.abc import Mapping
from functools import lru_cache

from foundry_planner._model.inputs.tables import SETTINGS

_HEADINGS = {
    "order": "order|order name|production order|work order|sales order|заказ|заказы|orders"
    "|заказ на производство"
    "|производственный заказ|заказ покупателя|заказ клиента|наименование заказа"
    "> job|customer order|purchase order|po|so|wo|order ref|order reference|заявка|наряд|заказ наряд"
    "> id|ref|reference|номер|документ",
    "product": "product|products|продукция|изделие|изделия|продукт|вид продукции"
    "> part|parts|item|casting|article|sku|деталь|детали|отливка|отливки|номенклатура|артикул|товар"
    "|наименование продукции|наименование изделия|наименование детали|наименование отливки|обозначение"
    "> material|component|name|code|наименование|название|код|шифр|позиция",
    "quantity": "quantity|qty|order quantity|order qty|quantity ordered|qty ordered|ordered quantity"
    "|ordered qty|количество|кол во|кол|колво|к во|объем|объем заказа|количество в заказе|заказано"
    "> ordered|amount|volume|demand|required|required quantity|required qty|qty required|quantity required"
    "|open qty|open quantity|order size|total quantity|total qty|planned quantity|planned qty|потребность"
    "|pieces|pcs|units|штук|шт|штуки|количество изделий|количество деталей|количество отливок|объем выпуска"
    "> count|plan|план|партия|программа|остаток",
    "due": "due|due date|due day|date due|day due|due by|due on|deadline|срок|срок поставки|срок выполнения"
    "|срок исполнения|срок сдачи|срок отгрузки|срок изготовления|срок готовности|крайний срок|срок заказа"
    "> delivery|delivery date|delivery day|ship date|shipping date|ship by|required date|required by"
    "|date required|need by|need by date|needed by|need date|promised date|promise date|requested date"
    "|completion date|дата поставки|дата отгрузки|дата сдачи|дата готовности|дата выполнения|дата исполнения"
    "|дата потребности|день сдачи|день поставки|день отгрузки|дедлайн"
    "> date|day|дата|день|end date|finish date|дата окончания",
    "rate": "rate|rates|production rate|shift rate|output rate|run rate|производительность|норма|выработка"
    "|норма выработки|сменная норма|сменная выработка|сменная производительность|сменная норма выработки"
    "> productivity|output|shift output|throughput|capacity|speed|выпуск|норма выпуска|мощность|темп",
    "dies": "dies|die count|die sets|dies available|moulds|molds|tools|пресс формы|пресс форм|прессформы"
    "|прессформ|формы|форм|штампы|штампов|кокили|кокилей|комплектов оснастки|комплекты оснастки"
    "> tooling|оснастка|оснастки",
    "priority": "priority|prio|priority weight|приоритет|важность",
    "department": "department|departments|dept|dep|отделение|отделения|цех|цеха|участок|участки"
    "|подразделение|отдел > shop|workshop|section|area|work center|work centre|machine group|bay|cell"
    "|рабочий центр|группа оборудования|группа машин|пролет",
    "machines": "machines|machine count|machine qty|machines qty|machine quantity|presses|машины|машин"
    "|станки|станков|литейных машин|количество оборудования|единиц оборудования|кол во оборудования"
    "> count|quantity|qty|number|количество|кол во|число",
    "machine": "machine|машина|станок|литейная машина > press|equipment|resource|оборудование|пресс|агрегат"
    "> name|наименование|название",
    "mounted": "mounted|mounted product|mounted die|current product|currently making|установлено"
    "|установлена|установленная продукция|установленное изделие|текущая продукция|текущее изделие"
    "|установленная оснастка|налажено > running|current|set up for|loaded|product|продукция|изделие",
    "from": "from|first day|date from|from date|from day|start|start date|start day|с|от|начало|дата с"
    "|дата начала|первый день|с даты|с дня > date|day|days|weekday|дата|день|дни|день недели",
    "to": "to|last day|date to|to date|to day|until|till|through|end|end date|end day|finish|по|до|конец"
    "|окончание|дата по|дата окончания|последний день|по дату|по день",
    "where": "where|applies to|scope|machine or department|machine department|department machine|где"
    "|объект|место|машина или отделение|машина отделение",
    "shifts": "shifts|shifts per day|shifts a day|working shifts|open shifts|смены|смен|сменность"
    "|смен в день|смен в сутки|рабочих смен",
    "can": "can|can make|allowed|able|capable|possible|approved|yes no|может|можно|допуск|разрешено|да нет"
    "|может делать|может выпускать|возможно",
    "setting": "setting|settings|parameter|parameters|option|key|параметр|параметры|настройка|настройки"
    "|показатель > name|наименование|название",
    "value": "value|values|значение|значения|величина",
    "day": "day|date|день|дата",
    "pieces": "pieces|pcs|quantity|штук|штуки|шт|количество",
    "customer": "customer|заказчик|клиент",
    "aside": "note|notes|comment|comments|remark|remarks|description|no|n|total|sum|count"
    "|unit|weight"
    "|примечание|примечания|комментарий|описание|п п|no п п|итого|всего|сумма|ед изм|масса",
}

_SETTINGS = {
    # Newer settings have everyday words for names, so `declared_words` knows them only among settings.
    **{name: f"{field.role}|{field.phrases}" for name, field in SETTINGS.items() if field.since == 1},
    "today": "today|сегодня",
    "changeovers_today": "changeovers today|переналадок сегодня",
    "version": "format version|версия формата",
}

_SHEETS = {
    "orders": "orders|заказы > order|order book|заказ|портфель заказов",
    "departments": "departments|отделения > цеха|участки|подразделения|shops",
    "specialization": "specialization|специализация > specialisation|capabilities|capability",
    "settings": "settings|параметры|настройки > parameters",
    "machines": "machines|машины > станки|оборудование",
    "rates": "rates|производительность|нормы > нормы выработки|выработка",
    "calendar": "calendar|календарь",
    "pins": "pinned|закреплено|закрепления|закрепленные > pins|закрепление",
    "products": "other products|прочая продукция|другая продукция|прочие изделия|другие изделия"
    "|products|изделия|продукция"
    "> parts|part master|parts master|part list|parts list|product master|item master|items|castings"
    "|номенклатура|детали|отливки|справочник изделий|справочник деталей|справочник отливок",
    "routings": "routings|маршруты > routing|routes|техмаршруты|маршрут",
    "changeovers": "changeovers|переналадки > changeover|changeover times|changeover matrix|setups"
    "|setup times|setup matrix|переналадка|время переналадки|время переналадок|матрица переналадок",
    "melt": "melt|плавка > melting|melt limits|melt capacity|расплав|лимиты плавки",
    "stock": "stock and deliveries|запас и отгрузки",
    "not_made_here": "not made here|не производим|здесь не делаем",
    "list_choices": "import choices|настройки импорта",
    "made": "made so far|уже сделано|сделано|уже изготовлено|уже выпущено",
    "mounted_today": "mounted today|установлено сегодня",
    "even_output": "even output|равномерный выпуск",
    "schedule": "schedule|график|расписание",
    "report": "summary|runs|fulfilment|daily output|сводка|итоги|серии|партии|запуски|выполнение"
    "|metal poured|залито металла|выполнение заказов|выпуск по дням|суточный выпуск|дневной выпуск"
    "|shift list|setters list|weekly load|stock outlook"
    "|сменное задание|задание наладчикам|загрузка по неделям|прогноз запаса",
}

_UNITS = re.compile(
    r"\b((pieces|pcs|pc|units|parts|шт|штук) )?((per|a|за|в) )?(machine )?(shift|смену|смена|см)\b"
    r"|\b(per|an?|за|в) (hour|day|час|день|сутки)\b"
    r"|\b(in |в )?(pieces|pcs|pc|units|ea|шт|штук|штуках|ед|kg|кг|т|тыс|дн)\b"
)
_FILLER = re.compile(
    r"^(number of|no of|nr of|of|количество|кол во|число|no|n|номер|код|наименование|название) "
    r"| (no|nr|num|number|id|code|name|n|номер|код)$"
)
_GENITIVES = {"заказа": "заказ", "машины": "машина", "станка": "станок", "изделия": "изделие",
              "детали": "деталь", "продукции": "продукция", "участка": "участок",
              "номенклатуры": "номенклатура",
              "отливки": "отливка", "подразделения": "подразделение", "товара": "товар"}  # fmt: skip
_PER_SHIFT = re.compile(r"\b(shift|смену|смена|см)$")
_TOTAL = re.compile(
    r"^(grand |sub ?)?totals?\b|\b(sub)?totals?$|^sum$"
    r"|^(общий |под)?ито(г|го|ги)\b|^всего\b|\bитог$|^сумма$"
)

Ranks = Mapping[str, int]
"""What a phrase may mean, each with its rank: 0 is the surest."""


@lru_cache(maxsize=16_384)
def words(text: str) -> str:
    """Lower case, with a single space for any punctuation."""
    plain = text.casefold().replace("ё", "е").replace("№", " no ").replace("#", " no ")
    return " ".join(re.findall(r"[^\W_]+", plain))


def index_of(entries: Mapping[str, str]) -> dict[str, dict[str, int]]:
    index: dict[str, dict[str, int]] = {}
    for meaning, phrases in entries.items():
        for rank, group in enumerate(phrases.split(">")):
            for phrase in filter(None, map(str.strip, group.split("|"))):
                index.setdefault(phrase, {})[meaning] = rank
    return index


_HEADING_INDEX, _SETTING_INDEX, _SHEET_INDEX = map(index_of, (_HEADINGS, _SETTINGS, _SHEETS))
SETTING_PHRASES = tuple(_SETTING_INDEX)
_LONGEST_HEADING = 80
_CODE = re.compile(r"[^\s(,]*\d\S*")
"""A number or a code: most cells of a long table, and never a heading."""


def phrasings(text: str) -> list[str]:
    """The text in full, and then without its units and remarks."""
    text = re.sub(r"(?<!^)(?<=[a-zа-я])(?=[A-ZА-Я][a-zа-яD])", " ", text) if " " not in text else text
    whole, bare = words(text), words(re.sub(r"\(.*?\)|\[.*?\]", " ", text))
    front = words(re.split(r"[,(\[]", text)[0])
    forms = [whole, bare, front, *(" ".join(_UNITS.sub(" ", form).split()) for form in (bare, front))]
    stems = [_FILLER.sub("", form) for form in forms]
    counted = re.match("(количество|кол во|число) ", whole)
    return forms + [stem if counted else _GENITIVES.get(stem, stem) for stem in stems]


@lru_cache(maxsize=16_384)
def heading_fields(text: str) -> Ranks:
    if len(text) > _LONGEST_HEADING or _CODE.fullmatch(text):
        return {}
    whole = words(text)
    per_shift = _PER_SHIFT.search(whole) and " " in whole
    for phrase in (whole, *phrasings(text)):
        if fields := _HEADING_INDEX.get(phrase):
            # "Quantity per shift" is a rate.
            return {"rate": 1} if per_shift and "quantity" in fields else fields
    return {"rate": 1} if per_shift and not _UNITS.sub("", whole).strip() else {}


@lru_cache(maxsize=16_384)
def setting_named(text: str) -> str | None:
    if len(text) > _LONGEST_HEADING or _CODE.fullmatch(text):
        return None
    return next(
        (next(iter(_SETTING_INDEX[form])) for form in phrasings(text) if form in _SETTING_INDEX), None
    )


@lru_cache(maxsize=4_096)
def sheet_kind(name: str) -> tuple[str | None, int]:
    """What a sheet or a title is named for, and how surely: "Orders" outranks "Orders, March"."""
    phrase = words(name)
    if kinds := _SHEET_INDEX.get(phrase):
        return next(iter(kinds.items()))
    for word in phrase.split():
        for kind in _SHEET_INDEX.get(word, ()):
            if kind not in ("report", "schedule", "made", "products"):
                return kind, 2
    return None, 3


def is_total(text: str) -> bool:
    return bool(_TOTAL.search(words(text)))
