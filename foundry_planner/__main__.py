"""The `foundry-planner` command, and the entry point of the desktop bundle."""

import os
import sys

_INTERRUPTED = 130


def _main() -> int:
    # A bundle has no interpreter to start workers with, so it starts itself with this flag.
    if sys.argv[1:] == ["--worker"]:
        from foundry_planner._solvers.background import serve_searches

        return serve_searches()

    try:
        import signal

        # A job that was started to ignore Ctrl-C goes on ignoring it.
        if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
            signal.signal(signal.SIGINT, _leave_at_once)
    except KeyboardInterrupt:
        return _INTERRUPTED

    from foundry_planner._cli import main

    return main()


def _leave_at_once(*_: object) -> None:
    """Answers Ctrl-C, except while a search or a save answers it in its own way.

    An exception would not do: raised within an import, it may be swallowed, or come out as an ImportError.
    """
    try:
        from foundry_planner._text import tr

        print(tr("Interrupted."), file=sys.stderr, flush=True)
    finally:  # There may be no standard error, or the words may be only half imported.
        os._exit(_INTERRUPTED)


if __name__ == "__main__":
    sys.exit(_main())
