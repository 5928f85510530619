import os
import subprocess
import sys
import types
from pathlib import Path

import pytest

from foundry_planner._cli import window
from foundry_planner._version import __version__
from tests.builders import make_problem


def start(*arguments, env=(), **streams):
    command = [sys.executable, "-X", "importtime", "-m", "foundry_planner", *map(str, arguments)]
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams}
    return subprocess.run(command, env={**os.environ, **dict(env)}, timeout=120, check=False, **streams)


@pytest.fixture
def opened(monkeypatch):
    """The files of each window that was opened."""
    calls = []
    app = types.SimpleNamespace(run=lambda paths: calls.append(paths) or 0)
    monkeypatch.setitem(sys.modules, "foundry_planner._gui.app", app)
    monkeypatch.setattr(window, "_explain_if_qt_cannot_start", lambda: None)
    return calls


def test_version(run):
    outcome = run("--version")
    assert (outcome.code, outcome.out) == (0, f"foundry-planner {__version__}\n")


@pytest.mark.parametrize("command", ["", "solve", "check", "inspect", "replan", "promise", "template"])
def test_each_command_has_help(run, command):
    outcome = run(f"--language en {command} --help")
    assert outcome.code == 0
    assert outcome.out.startswith(f"Usage:\n  foundry-planner {command}")


@pytest.mark.parametrize(("line", "told"), [("replan a", "needs --today."), ("check a -x", "not take -x.")])
def test_a_usage_error_names_the_flag(run, line, told):
    outcome = run(line)
    assert outcome.code == 2
    assert told in outcome.err


def test_files_or_nothing_open_the_window(run, save, opened):
    save(make_problem(("P", 5, 1)))
    assert [run(line).code for line in ("", "month.xlsx", "--example")] == [0, 0, 0]
    assert opened[:2] == [[], [Path("month.xlsx")]]
    assert opened[2][0].is_file()


def test_a_mistyped_command_opens_no_window(run, opened):
    outcome = run("slove month.xlsx --json")
    assert (outcome.code, opened) == (2, [])
    assert "Did you mean solve?" in outcome.err


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_a_missing_display_is_named(run, opened, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    outcome = run("")
    assert (outcome.code, opened) == (2, [])
    assert "needs a display" in outcome.err


def test_a_template_is_valid_input_and_is_not_written_twice(run):
    codes = [run(line).code for line in ("template t.xlsx", "inspect t.xlsx", "template t.xlsx")]
    assert codes == [0, 0, 2]


@pytest.mark.parametrize(("code_page", "written_in"), [("cp1252", "utf-8"), ("cp1251", "cp1251")])
def test_redirected_russian_is_readable(code_page, written_in):
    done = start("--language", "ru", "--help", env={"PYTHONIOENCODING": code_page})
    assert "план" in done.stdout.decode(written_in)


def test_an_ascii_console_needs_no_widgets_and_gets_no_traceback(save):
    done = start("inspect", save(make_problem(("«Ж»\x1b[2J", 5, 1))), env={"PYTHONIOENCODING": "ascii"})
    assert done.returncode == 0
    assert "«Ж»".encode() in done.stdout
    assert b"\x1b" not in done.stdout
    assert b"QtWidgets" not in done.stderr


def test_a_closed_pipe_is_no_fault(save):
    reader, writer = os.pipe()
    os.close(reader)
    done = start("inspect", save(make_problem(("P", 5, 1))), stdout=writer)
    os.close(writer)
    assert done.returncode == 0
    assert b"BrokenPipe" not in done.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="a process cannot send itself Ctrl-C there")
@pytest.mark.parametrize("module", ["signal", "numpy", "foundry_planner._text.message", "openpyxl"])
def test_ctrl_c_during_an_import_gives_no_traceback(module, tmp_path):
    script = (
        "import _signal, runpy, sys\n"
        f"sys.addaudithook(lambda event, args: event == 'import' and args[0] == {module!r}"
        " and _signal.raise_signal(_signal.SIGINT))\n"
        "runpy.run_module('foundry_planner', run_name='__main__')"
    )
    command = [sys.executable, "-c", script, "template", str(tmp_path / "t.xlsx")]
    done = subprocess.run(command, capture_output=True, timeout=120, check=False)
    assert b"Traceback" not in done.stderr
    # Once the save has begun, it is finished.
    assert (done.returncode, [path.name for path in tmp_path.iterdir()]) in [(130, []), (0, ["t.xlsx"])]
