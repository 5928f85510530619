"""The words in an order list's headings, beyond those that all tables share."""

import re
from collections.abc import Mapping
from functools import lru_cache

from foundry_planner._files.reading.keywords import GUESSED, WordRule, guessed_fields
from foundry_planner._files.reading.vocabulary import heading_fields, words

BARE = 2
"""The rank of a word such as "Balance" or "Date", which means little until the values bear it out."""
AMOUNTS = ("quantity", "ordered", "delivered", "cancelled")
"""The roles that count pieces. `quantity` is what is left to make."""

_SHARED_ROLES = ("order", "product", "due", "rate", "dies", "priority")
_LONGEST_HEADING = 80

_COUNT = r"qty|quantity|quant\b|pcs|pieces|units|количество|кол\b|шт\b"
_TIME = r"date|dt\b|days?\b|time|week|by\b|on\b|дата|день|дней|срок"
_MONEY = r"amount|amt\b|value|price|cost|сумма|стоимост|цена|руб|оплат"
_NOT_PIECES = rf"{_TIME}|{_MONEY}|status|статус|percent|процент|reason|причин|weight|вес\b|масса"
_IN_STORE = r"stock|hand|opening|inventory|warehouse|склад|начал|свободн|резерв"
_OPEN = (
    r"open\b|bal\b|balance|rem\b|remain|outstanding|o s\b|back ?order|backlog|unshipped|undelivered"
    r"|unfulfilled|pending|left\b|owed|owing|to (be )?(deliver|ship|d[ie]spatch)"
    r"|not (yet )?(delivered|shipped)"
    r"|остат|остал|недопост|недогру|не ?отгруж|не ?выполн|к отгрузке|к поставке|долг\b|дефицит|недовыпуск"
)
_TO_MAKE = (
    r"to (be )?(make|made|produce|build|cast)|net req|к производству|к выпуску|к изготовлению"
    r"|произвести|изготовить|сделать|выпустить"
)
_SHIPPED = r"shipped|delivered|d[ie]spatched|fulfilled|supplied|отгружен|отгр\b|поставлен|отправлен"
_SHIP = r"(ship|shp|deliv|del|dlv|dlvd|d[ie]spatch)\b"
_MADE = (
    r"produced|manufactured|made\b|completed?\b|done|received|rcvd|recd|invoiced|billed"
    r"|изготовлен[оы]?\b|выполнен[оы]?\b|выпущен|сделан|произведен|сдано|факт\b"
)
_CUSTOMER = (
    r"cust\b|customer|client|buyer|sold to|bill to|debtor|party name"
    r"|потребитель|заказчик|клиент|покупатель\b|контрагент|партнер"
)
_OF_A_CUSTOMER = (
    rf"{_TIME}|{_COUNT}|order|po\b|ref|req|part\b|item|material|product|group|type|class|address|city"
    r"|country|phone|mail|contact|заказ[ау]?\b|артикул|адрес|групп|номенклатур"
)
_CODE = r"no\b|nr\b|nbr|num|code|id\b|код|номер|инн"
_ORDER = r"((sales|customer|cust|purchase) )?(order|so|co|po|(sd )?doc|document)"
_NUMBER = r"( (no|nr|nbr|num|number|id))?"
_ENDED = (
    r"cancell?ed|closed|deleted|void(ed)?|rejected|completed?|done|shipped|delivered"
    r"|(отменен|закрыт|выполнен|отгружен)[аоы]?"
)
_PROMISED = r"promis|confirm|comm?itt?|agreed|acknowl|подтвержд|согласован|обещан"
_NOT_DUE = rf"{_COUNT}|{_MONEY}|actual|start|факт|нача"

_ROLES: tuple[tuple[str, float, WordRule], ...] = (
    ("quantity", 0, WordRule((_TO_MAKE,), _NOT_PIECES)),
    ("quantity", 0.5, WordRule((_OPEN, _COUNT), f"{_NOT_PIECES}|{_IN_STORE}")),
    ("quantity", 1, WordRule((r"due\b", _COUNT), f"{_NOT_PIECES}|past")),
    ("quantity", 1, WordRule((_OPEN, "ship|deliver|d[ie]spatch|отгру|постав"), _NOT_PIECES)),
    ("quantity", BARE, WordRule((_OPEN,), f"{_NOT_PIECES}|{_IN_STORE}")),
    ("delivered", 0.5, WordRule((_SHIPPED,), f"{_NOT_PIECES}|{_OPEN}|last|последн")),
    ("delivered", 1, WordRule((_MADE,), f"{_NOT_PIECES}|{_OPEN}|{_TO_MAKE}|last|последн")),
    ("delivered", BARE, WordRule((_SHIP, _COUNT), f"{_NOT_PIECES}|{_OPEN}")),
    ("cancelled", 1, WordRule(("cancel|отменен",), f"{_NOT_PIECES}|{_SHIPPED}")),
    ("ordered", 0, WordRule((rf"^(({_COUNT}) ord(er|ered)?|ord(er)? ({_COUNT})|so ({_COUNT}))$",))),
    ("ordered", 1, WordRule((r"(order|req) qty$|в заказе|по заказу|^запланировано",), _NOT_PIECES)),
    ("due", 0.7, WordRule((_PROMISED, rf"{_TIME}|deliv|ship|due\b"), _NOT_DUE)),
    ("due", GUESSED, WordRule((r"d[ie]spatch|sch\b|sched|dock|call off", r"date|dt\b"), f"{_NOT_DUE}|last")),
    ("due", GUESSED, WordRule((r"et[ad]\b|^(promised?|requested|required|needed|отгрузка)$",), _NOT_DUE)),
    ("status", 1, WordRule(("status|stat$|state$|статус|состояние",), _TIME)),
    ("status", 1, WordRule((rf"^(is )?(line |order )?({_ENDED})( flag| y n)?$",))),
    ("status", 1, WordRule(("reason|причина", "reject|cancel|отмен"))),
    ("line", 0, WordRule((rf"^({_ORDER} )?(line|ln|pos|position|item|line item){_NUMBER}$",))),
    ("line", 0, WordRule((r"^(no |n |номер )?(строк[аи]|позици[яи]|поз)( заказа)?$",))),
    ("line", 1, WordRule((rf"^(release|rel|schedule line){_NUMBER}$",))),
    ("customer", 0, WordRule((_CUSTOMER,), f"{_OF_A_CUSTOMER}|{_CODE}")),
    ("customer", 1, WordRule((f"{_CUSTOMER}|ship to|consignee|грузополучател",), _OF_A_CUSTOMER)),
    ("order", 1, WordRule((rf"^({_ORDER}{_NUMBER}|num|номер документа)$",))),
    ("product", 1, WordRule((rf"^((material|stock|inventory|matl) ({_CODE})\w*|p ?n|partno|partnum)$",))),
    ("product", 2.5, WordRule((r"descr|drawing|чертеж|шифр",))),
    # The field names of SAP's tables, which its plain downloads bear.
    ("order", 1, WordRule(("^vbeln$",))),
    ("line", 0, WordRule(("^posnr$",))),
    ("product", 1, WordRule(("^matnr$",))),
    ("ordered", 1, WordRule(("^kwmeng$",))),
    ("due", 1, WordRule(("^edatu$",))),
)  # fmt: skip
"""(role, rank, rule). Of a role's rules, the first that fits gives the rank."""

_WORK_ORDER = WordRule((
    r"w ?o\b|mo\b|work order|works order|job\b|(prod|production|manufacturing|mfg|shop|planned) order"
    r"|(prod|production|mfg|op) (status|qty|start|end|finish)|operation|routing"
    r"|наряд|на производство|производственн|(статус|этап) производства|операци",
))  # fmt: skip
_OTHER_GOODS = WordRule((
    r"resin|raw\b|component|bom\b|alloy|metal|insert|box|carton|pack|pallet|alloc|reserv|avail|pick"
    r"|wip\b|safety|scrap|сырь|сплав|металл|компонент|упаков|резерв|брак",
))  # fmt: skip
_OTHER_MATTER = WordRule((
    r"pay|invoic|bill|credit|approv|stock|material|part\b|product\b|customer|tool|die\b|qc\b|quality|print"
    r"|(ship|sold) to|оплат|обеспеч|соглас|клиент|номенклатур|эдо",
))  # fmt: skip
_PRICED = WordRule((rf"{_MONEY}|currency|tax\b|vat\b|discount|валюта|ндс|скидк",))


@lru_cache(maxsize=16_384)
def heading_words(text: str) -> str:
    """The plain words of "poETA", "QTY_ORDER" or "Requested deliv.date"."""
    return words(re.sub(r"(?<=[a-zа-я])(?=[A-ZА-Я])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", text))


def roles_named(text: str, shared: Mapping[str, float]) -> dict[str, float]:
    """What a heading may mean in an order list, by rank. `shared` is what it means in any table."""
    shared = shared or _meaning_of_last_step(text)
    own = _own_roles(text)
    roles = {role: rank for role, rank in shared.items() if role in _SHARED_ROLES}
    is_particular = any(own.get(role, BARE) < BARE for role in AMOUNTS) or "quantity" in own
    if "quantity" in shared and not is_particular:
        roles["ordered"] = shared["quantity"]
    for role, rank in own.items():
        # A promise outranks the other usual phrases for a due day.
        roles[role] = min(rank, roles.get(role, rank))
    return roles


def speaks_of_pieces(text: str) -> bool:
    return WordRule((r"qty|quantity|количество|кол во",)).fits(heading_words(text))


def speaks_of_work_order(text: str) -> bool:
    return _WORK_ORDER.fits(heading_words(text))


def speaks_of_other_goods(text: str) -> bool:
    return _OTHER_GOODS.fits(heading_words(text))


def speaks_of_other_matter(text: str) -> bool:
    """Whether a status is that of a payment, say, and not of the line."""
    return _OTHER_MATTER.fits(heading_words(text))


def speaks_of_money(text: str) -> bool:
    return _PRICED.fits(heading_words(text))


@lru_cache(maxsize=16_384)
def _own_roles(text: str) -> Mapping[str, float]:
    plain = heading_words(text.replace("%", " percent "))
    if len(text) > _LONGEST_HEADING or re.search(r"\d{3}", plain):
        return {}
    roles: dict[str, float] = {}
    for role, rank, rule in _ROLES:
        if role not in roles and rule.fits(plain):
            roles[role] = rank
    return roles


def _meaning_of_last_step(text: str) -> Mapping[str, float]:
    """Of a path such as "Order Lines/Product" or "Line.Qty", or of words that are run together."""
    last_step = re.split(r"[/.]", text)[-1]
    is_path = last_step != text and last_step[:1].isupper()
    return (heading_fields(last_step) if is_path else {}) or guessed_fields(heading_words(text))
