"""The commands and their flags. Methods and their parameters come from the registry."""

from __future__ import annotations

import argparse
import difflib
import math
import os
import shutil
import textwrap
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NoReturn, TypeVar

from foundry_planner._model.problem import Goal, PlanBy
from foundry_planner._solvers.method import Parameter
from foundry_planner._solvers.registry import DEFAULT_METHOD, METHODS
from foundry_planner._text import Message, Names, tr
from foundry_planner._text.catalog import LANGUAGES
from foundry_planner._version import __version__

_PROGRAM = "foundry-planner"
_Number = TypeVar("_Number", int, float)


def take_language(argv: list[str]) -> tuple[str | None, list[str]]:
    """`--language` is taken out first, since the help of the other flags depends on it."""
    parser = argparse.ArgumentParser(_PROGRAM, add_help=False, allow_abbrev=False)
    _add_language(parser.add_argument)
    arguments, rest = parser.parse_known_args(argv)
    return arguments.language, rest


def parse(argv: list[str]) -> argparse.Namespace:
    """The result's `command` is None for the window. Raises SystemExit after help or a usage error."""
    parsers = {
        parser.get_default("command"): parser
        for parser in (_solve(), _check(), _inspect(), _replan(), _promise(), _template())
    }
    if argv and argv[0] in parsers:
        parser = parsers[argv[0]]
        arguments = parser.parse_intermixed_args(argv[1:])
        if argv[0] == "solve":
            arguments.parameters = _parameters(parser, arguments)
        return arguments

    parser = _window(parsers)
    arguments, unknown = parser.parse_known_intermixed_args(argv)
    for path in arguments.files:
        if not os.path.exists(path):  # noqa: PTH110 - which, unlike Path's, never raises
            parser.error(_no_such(str(path), parsers))
    if unknown:
        parser.error(tr("The window does not take {flags}. Is a command missing?", flags=" ".join(unknown)))
    if arguments.example and arguments.files:
        parser.error(tr("Give either files or --example, not both."))
    return arguments


def _no_such(name: str, known: Iterable[str]) -> str:
    if near := difflib.get_close_matches(name, known, n=1):
        return tr("There is no file or command {name}. Did you mean {near}?", name=name, near=near[0])
    return tr("There is no file or command {name}.", name=name)


def _window(parsers: dict[str, argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = _Parser(
        None, tr("Plans a foundry's month. With no command, opens the window."), "[FILE...]", "COMMAND ..."
    )
    parser.epilog = _listing(
        tr("Commands, each with its own --help:"), {n: p.description for n, p in parsers.items()}
    )
    parser.files.add_argument(
        "files", nargs="*", type=Path, metavar="FILE", help=tr("files to open in the window")
    )
    parser.flags.add_argument("--example", action="store_true", help=tr("open the window with an example"))
    parser.flags.add_argument(
        "--version", action="version", version=f"{_PROGRAM} {__version__}", help=tr("show the version")
    )
    return parser


def _solve() -> argparse.ArgumentParser:
    parser = _Parser("solve", tr("Find a plan."), "FILE... [-o PLAN.xlsx] ...")
    parser.epilog = _listing(tr("Methods:"), {name: method.good_for for name, method in METHODS.items()})
    _add_input(parser)
    _add_output(parser)
    parser.flags.add_argument(
        "--algorithm",
        choices=METHODS,
        default=DEFAULT_METHOD,
        metavar="NAME",
        help=tr("the method; {name} if not given", name=DEFAULT_METHOD),
    )
    for name, takers in _takers().items():
        parameter = next(iter(takers.values()))
        defaults = Names(tuple(f"{method} {taken.default}" for method, taken in takers.items()))
        parser.flags.add_argument(
            f"-{parameter.symbol}",
            dest=name,
            type=int,
            metavar="N",
            help=tr("{label}; if not given: {defaults}", label=parameter.label, defaults=defaults),
        )
    parser.flags.add_argument(
        "--alpha",
        type=_number(float, lambda alpha: 0 <= alpha <= 1, Message("a number from 0 to 1")),
        metavar="A",
        help=tr("the daily floor, as a part of even output, instead of the file's"),
    )
    _add_search(parser)
    return parser


def _check() -> argparse.ArgumentParser:
    parser = _Parser("check", tr("Judge a saved or edited plan."), "PLAN.xlsx [--json] ...")
    _add_input(parser, saved_plan=True)
    return parser


def _inspect() -> argparse.ArgumentParser:
    parser = _Parser("inspect", tr("Show the problem as it was understood."), "FILE... [--json] ...")
    _add_input(parser)
    return parser


def _replan() -> argparse.ArgumentParser:
    parser = _Parser(
        "replan", tr("Repair a saved plan in mid-month."), "PLAN.xlsx --today DAY [-o NEW.xlsx] ..."
    )
    _add_input(parser, saved_plan=True)
    _add_output(parser)
    parser.flags.add_argument(
        "--today",
        required=True,
        metavar="DAY",
        help=tr(
            "the first day to plan anew: a number or a date, and for an hour plan perhaps a time: '3 14:00'"
        ),
    )
    parser.flags.add_argument(
        "--open-orders",
        type=Path,
        metavar="LIST",
        help=tr("today's list of what is still owed; an order that has shrunk or gone was delivered"),
    )
    changes = parser.add_argument_group(tr("What differs from the plan; each flag may be repeated"))
    for flag, form, meaning in (
        ("--made", "PRODUCT=PIECES", tr("all that was made of it before today")),
        ("--mounted", "MACHINE=PRODUCT", tr("what it holds this morning; nothing after = if it is empty")),
        (
            "--down",
            "MACHINE:FROM:TO",
            tr("a machine, a department or, by the hour, a die is out of work; FROM and TO may have a time"),
        ),
        ("--order", "[NAME=]PRODUCT:PIECES:DUE", tr("a new order")),
        ("--cancelled", "ORDER", tr("what it has lost in --open-orders was cancelled, not delivered")),
        ("--rate", "PRODUCT=PIECES", tr("pieces a shift, for a product that had no order before")),
    ):
        changes.add_argument(flag, action="append", default=[], metavar=form, help=meaning)
    parser.flags.add_argument(
        "--afresh", action="store_true", help=tr("solve the rest of the month anew, however much that moves")
    )
    _add_search(parser)
    return parser


def _promise() -> argparse.ArgumentParser:
    parser = _Parser(
        "promise",
        tr("Say when more pieces can be delivered."),
        "PLAN.xlsx --order PRODUCT:PIECES [--by DAY] [-o NEW.xlsx] ...",
    )
    _add_input(parser, saved_plan=True)
    add = parser.flags.add_argument
    add("--order", required=True, metavar="[NAME=]PRODUCT:PIECES", help=tr("what the customer asks for"))
    add("--by", metavar="DAY", help=tr("when it is wanted: a number or a date"))
    add(
        "--give-way",
        action="store_true",
        help=tr("offer all of it by that day, even if that makes orders late"),
    )
    add(
        "--today", metavar="DAY", help=tr("the first day that may change, if later than the plan's own today")
    )
    add(
        "--rate",
        action="append",
        default=[],
        metavar="PRODUCT=PIECES",
        help=tr("pieces a shift, for a product that had no order before"),
    )
    _add_output(parser)
    _add_search(parser)
    return parser


def _template() -> argparse.ArgumentParser:
    parser = _Parser(
        "template", tr("Write a workbook to fill in."), "FILE.xlsx [--from LIST] [--overwrite] ..."
    )
    parser.files.add_argument("output", type=Path, metavar="FILE.xlsx", help=tr("where to save it"))
    parser.flags.add_argument(
        "--from",
        dest="order_list",
        type=Path,
        metavar="LIST",
        help=tr("an order list; the workbook is then the plant that the list lacks"),
    )
    _add_list_choices(parser)
    parser.flags.add_argument("--overwrite", action="store_true", help=tr("replace the file if it exists"))
    return parser


class _Parser(argparse.ArgumentParser):
    """A parser with its own words in the user's language, where argparse would use English."""

    def __init__(self, name: str | None, about: str, *forms: str) -> None:
        super().__init__(
            f"{_PROGRAM} {name}" if name else _PROGRAM,
            usage="\n  ".join(f"%(prog)s {form}" for form in forms),
            description=about,
            formatter_class=_Formatter,
            add_help=False,
            allow_abbrev=False,  # Else every new flag could break a script.
        )
        self.files = self.add_argument_group(tr("Files"))
        self.flags = self.add_argument_group(tr("Flags"))
        self.set_defaults(command=name)
        self.flags.add_argument("-h", "--help", action="help", help=tr("show this help"))
        _add_language(self.flags.add_argument)

    def error(self, message: str) -> NoReturn:
        if missing := message.partition("the following arguments are required: ")[2]:
            message = tr("This command needs {arguments}.", arguments=missing)
        elif unknown := message.partition("unrecognized arguments: ")[2]:
            message = tr("This command does not take {flags}.", flags=unknown)
        self.exit(2, f"{message}\n{tr('See {command} --help.', command=self.prog)}\n")


class _Formatter(argparse.RawDescriptionHelpFormatter):
    """A formatter that puts the word before the usage in the user's language."""

    def add_usage(self, usage: str | None, actions: Any, groups: Any, prefix: str | None = None) -> None:
        super().add_usage(usage, actions, groups, tr("Usage:") + "\n  ")


def _add_language(add_argument: Callable[..., object]) -> None:
    add_argument("--language", choices=LANGUAGES, help=tr("the language; the system's if not given"))


def _add_input(parser: _Parser, *, saved_plan: bool = False) -> None:
    meaning = (
        tr("a saved plan, then any files whose tables replace its own")
        if saved_plan
        else tr("workbooks or CSV files; a later file's table replaces an earlier one's")
    )
    parser.files.add_argument("files", nargs="+", type=Path, metavar="FILE", help=meaning)
    _add_list_choices(parser)
    parser.flags.add_argument(
        "--skip-unknown",
        action="store_true",
        help=tr("leave out parts that the plant does not know, and remember them as not made here"),
    )
    parser.flags.add_argument(
        "--plan-by",
        choices=[kind.value for kind in PlanBy],
        help=tr("one product a machine and day, or runs timed to the minute, instead of the file's setting"),
    )
    parser.flags.add_argument(
        "--goal",
        choices=[goal.value for goal in Goal],
        help=tr("what an hour plan keeps low, instead of the file's setting"),
    )
    parser.flags.add_argument("--json", action="store_true", help=tr("print JSON instead of a summary"))


def _add_list_choices(parser: _Parser) -> None:
    add = parser.flags.add_argument
    add("--date-order", choices=("dmy", "mdy"), help=tr("whether 03/04/2027 has the day or the month first"))
    add("--sheet", metavar="NAME", help=tr("the sheet that holds the orders"))
    add(
        "--column",
        action="append",
        default=[],
        type=_column,
        metavar="FIELD=HEADING",
        help=tr("what a column of the orders holds, as in due=ETA; nothing after = for no such column"),
    )


def _column(text: str) -> tuple[str, str]:
    # Imported here, so that --help and --version need not wait for the reader.
    from foundry_planner._files.reading.options import ROLE_LABELS

    field, equals, heading = (part.strip() for part in text.partition("="))
    if not equals or field.lower() not in ROLE_LABELS:
        fields = Names(tuple(ROLE_LABELS), most=len(ROLE_LABELS))
        expected = Message("FIELD=HEADING, with one of these fields: {fields}", fields=fields)
        raise argparse.ArgumentTypeError(
            tr("found {text}, expected {expected}", text=text, expected=expected)
        )
    return field.lower(), heading


def _add_output(parser: _Parser) -> None:
    parser.flags.add_argument(
        "-o", "--output", type=Path, metavar="PLAN.xlsx", help=tr("save the plan there")
    )
    parser.flags.add_argument(
        "--overwrite", action="store_true", help=tr("replace that file even if your own work in it is lost")
    )


def _add_search(parser: _Parser) -> None:
    parser.flags.add_argument(
        "--seed",
        type=_number(int, lambda seed: seed >= 0, Message("a whole number, 0 or more")),
        default=0,
        metavar="N",
        help=tr("the same seed gives the same plan"),
    )
    parser.flags.add_argument(
        "--time-limit",
        type=_number(float, lambda seconds: 0 < seconds < math.inf, Message("a number above 0")),
        metavar="SECONDS",
        help=tr("stop then, and keep the best plan so far"),
    )


def _listing(title: str, entries: dict[str, object]) -> str:
    width = max(40, shutil.get_terminal_size().columns - 2)
    lines = (
        textwrap.fill(str(about), width, initial_indent=f"  {name:<10}", subsequent_indent=" " * 12)
        for name, about in entries.items()
    )
    return "\n".join([title, *lines])


def _number(
    kind: Callable[[str], _Number], allowed: Callable[[_Number], bool], expected: Message
) -> Callable[[str], _Number]:
    def convert(text: str) -> _Number:
        try:
            if allowed(value := kind(text)):
                return value
        except ValueError:
            pass
        raise argparse.ArgumentTypeError(
            tr("found {text}, expected {expected}", text=text, expected=expected)
        )

    return convert


def _takers() -> dict[str, dict[str, Parameter]]:
    """Each parameter's name, with the methods that take it."""
    takers: dict[str, dict[str, Parameter]] = {}
    for method in METHODS.values():
        for parameter in method.parameters:
            takers.setdefault(parameter.name, {})[method.name] = parameter
    return takers


def _parameters(parser: argparse.ArgumentParser, arguments: argparse.Namespace) -> dict[str, int]:
    given = {}
    for name, takers in _takers().items():
        if (value := getattr(arguments, name)) is None:
            continue
        flag = f"-{next(iter(takers.values())).symbol}"
        if (parameter := takers.get(arguments.algorithm)) is None:
            parser.error(
                tr(
                    "{flag} does not apply to {method}. Use it with --algorithm and one of: {methods}.",
                    flag=flag,
                    method=arguments.algorithm,
                    methods=Names(tuple(takers)),
                )
            )
        if not parameter.minimum <= value <= parameter.maximum:
            parser.error(
                tr(
                    "{flag} must be from {least} to {most}.",
                    flag=flag,
                    least=parameter.minimum,
                    most=parameter.maximum,
                )
            )
        given[name] = value
    return given
