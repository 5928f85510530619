"""Machine schedules for a foundry, by the day or by the hour, with the fewest die changeovers.

The names in `__all__` and those of `foundry_planner.search` are the public interface. Anything under a
name that starts with an underscore may change in any release.
"""

from foundry_planner._version import __version__ as __version__

# The command starts here too, and must be ready for Ctrl-C before any slow import, even that of `typing`.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from foundry_planner._public import *  # noqa: F403
else:

    def __getattr__(name):
        from importlib import import_module

        if name == "search":
            return import_module("foundry_planner.search")
        if name == "__all__" or not name.startswith("_"):
            public = import_module("foundry_planner._public")
            if name == "__all__" or name in public.__all__:
                return getattr(public, name)
        raise AttributeError(f"module 'foundry_planner' has no attribute {name!r}")

    def __dir__():
        return sorted({*globals(), *__getattr__("__all__")})
