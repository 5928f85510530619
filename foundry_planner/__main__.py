"""The `foundry-planner` command, and the entry point of the desktop bundle."""

import sys


def _main() -> int:
    # A bundle has no interpreter to start workers with, so it starts itself with this flag.
    if sys.argv[1:] == ["--worker"]:
        from foundry_planner._solvers.worker import serve

        return serve()

    from foundry_planner._cli import main

    return main()


if __name__ == "__main__":
    sys.exit(_main())
