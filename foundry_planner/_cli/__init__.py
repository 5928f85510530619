"""The command line."""

import argparse
import os
import sys
import traceback
from collections.abc import Sequence

from foundry_planner._cli import console
from foundry_planner._cli.arguments import parse, take_language
from foundry_planner._cli.console import ExitCode
from foundry_planner._files.writing import OutputError, WouldOverwrite
from foundry_planner._model.faults import InputError
from foundry_planner._text import tr, use_language
from foundry_planner._text.catalog import load_language


def main(argv: Sequence[str] | None = None) -> int:
    """Gives the exit code."""
    console.prepare()
    try:
        return int(_run(list(sys.argv[1:] if argv is None else argv)))
    except SystemExit as leaving:  # How argparse ends after help or a usage error.
        return int(leaving.code or 0)
    except KeyboardInterrupt:
        console.tell(tr("Interrupted."))
        return ExitCode.INTERRUPTED
    except Exception:
        # Left alone, it would exit with the code that means "the plan misses something".
        console.tell(*traceback.format_exc().splitlines())
        console.tell(tr("This is a fault in Foundry Planner itself. Please report it with the lines above."))
        return ExitCode.INTERNAL
    finally:
        console.finish()


def _run(argv: list[str]) -> int:
    language, argv = take_language(argv)
    if language:
        os.environ["FOUNDRY_PLANNER_LANGUAGE"] = language  # For the window, which chooses by itself.
    use_language(load_language(language))
    console.make_room_for(tr("Interrupted."))  # Any sentence shows which letters the language needs.
    arguments = parse(argv)
    try:
        return _dispatch(arguments)
    except InputError as error:
        console.tell(*error.faults)
    except WouldOverwrite as error:
        console.tell(error, tr("Choose another name, or add --overwrite to replace it."))
    except OutputError as error:
        console.tell(error)
    return ExitCode.REFUSED


def _dispatch(arguments: argparse.Namespace) -> int:
    """The window starts without the commands' imports, and the commands without Qt."""
    if arguments.command is None:
        from foundry_planner._cli.window import open_window

        return open_window(arguments)

    from foundry_planner._cli.commands import check, inspect, solve
    from foundry_planner._cli.promise import promise
    from foundry_planner._cli.replan import replan
    from foundry_planner._cli.template import template

    commands = {command.__name__: command for command in (solve, check, inspect, replan, promise, template)}
    return commands[arguments.command](arguments)
