"""One spelling for each name, so that names match across sheets despite case and stray spaces."""

from collections.abc import Iterable

from foundry_planner._model.names import name_key


class Spelling(dict[str, str]):
    """Names by their keys."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        super().__init__()
        for name in names:
            self.add(name)

    def add(self, name: str) -> str:
        """The first spelling stays."""
        return self.setdefault(name_key(name), name)

    def of(self, name: str) -> str:
        """An unknown name stays as it is, to be judged with the rest of the problem."""
        return self.get(name_key(name), name)

    def knows(self, name: str) -> bool:
        return name_key(name) in self
