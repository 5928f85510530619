import json
from dataclasses import dataclass

import pytest

from foundry_planner._cli import main
from foundry_planner._files.writing import write_plan
from foundry_planner._model.plan import Plan
from foundry_planner._model.result import Result


@dataclass
class Outcome:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    """Runs a command line in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(line):
        return Outcome(main(line.split()), *capsys.readouterr())

    return run


@pytest.fixture
def save(tmp_path):
    def save(problem, plan=None, name="month.xlsx", **known):
        write_plan(tmp_path / name, Result(problem=problem, plan=plan or Plan(), **known))
        return tmp_path / name

    return save
