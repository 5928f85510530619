import os
import site
import subprocess
import sys
from contextlib import redirect_stdout
from pathlib import Path

import pytest

PACKAGING = Path(__file__).parents[2] / "packaging"
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="apt and ELF libraries are Linux's")


@pytest.fixture
def apt(tmp_path, monkeypatch):
    """A system whose only programs are a recording apt, which has one t64 name. Gives the record."""
    programs = {
        "apt-get": f'echo "$*" >> {tmp_path}/record',
        "apt-cache": "echo 'libglib2.0-0t64 - GLib library'",
        "env": 'shift; "$@"',
    }
    for name, body in programs.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
        (tmp_path / name).chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    return tmp_path / "record"


@linux_only
def test_only_what_is_missing_is_asked_for(script):
    missing = script("system_packages").missing(
        {"libm.so.6": "libc6", "libabsent.so.1": "libabsent1"}, {"sh": "dash", "absent-tool": "absent"}
    )

    assert missing[:2] == ["libabsent1", "absent"]
    assert not {"libc6", "dash"} & set(missing)


@linux_only
def test_root_is_told_what_is_installed_under_its_current_name(script, apt, monkeypatch, capsys):
    monkeypatch.setattr(os, "geteuid", lambda: 0)

    script("system_packages").install(["libegl1", "libglib2.0-0"])

    assert "missing: libegl1 libglib2.0-0t64\nInstalling them" in capsys.readouterr().out
    update, install = apt.read_text().splitlines()
    assert update.endswith("update")
    assert install.endswith("install -y --no-install-recommends libegl1 libglib2.0-0t64")


@linux_only
def test_without_the_right_to_install_the_exact_command_is_printed(script, apt, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)

    with pytest.raises(
        SystemExit, match=r"sudo apt-get update && sudo apt-get install -y libegl1 libglib2\.0-0t64\n"
    ):
        script("system_packages").install(["libegl1", "libglib2.0-0"])
    assert not apt.exists()


def test_an_unknown_task_gets_the_usage():
    done = subprocess.run([sys.executable, PACKAGING / "start.py", "tset"], capture_output=True, text=True)

    assert done.returncode == 2
    assert "start.py test" in done.stdout


def test_the_project_is_found_in_a_cyrillic_folder_whatever_the_code_page(script, tmp_path, monkeypatch):
    project, packages = tmp_path / "Иван", tmp_path / "Lib" / "site-packages"
    packages.mkdir(parents=True)
    pointer = packages / "_foundry_planner.pth"
    pointer.write_text(str(project), encoding="utf-8")

    script("start").spell_project_path_in_ascii(tmp_path, project)

    assert pointer.read_bytes().isascii()
    monkeypatch.setattr(sys, "path", [])
    site.addsitedir(str(packages))
    assert str(project) in sys.path


def test_the_set_up_of_a_cyrillic_folder_can_be_logged_in_a_western_code_page(script, tmp_path, monkeypatch):
    start, environment = script("start"), tmp_path / "Иван" / ".venv"
    environment.mkdir(parents=True)
    monkeypatch.setattr(start, "ENVIRONMENT", environment)
    monkeypatch.setattr(start, "PYTHON", environment / "python.exe")
    monkeypatch.setattr(start.venv, "create", lambda *_, **__: None)
    monkeypatch.setattr(subprocess, "call", lambda *_, **__: 0)

    with (tmp_path / "log").open("w", encoding="cp1252") as log, redirect_stdout(log):
        start.provide_environment("run")

    assert (tmp_path / "log").read_text().startswith("Creating .venv")


def test_a_missing_micromamba_is_named(script, tmp_path, monkeypatch):
    wine = script("wine")
    monkeypatch.setattr(wine, "PYTHON", tmp_path / "python.exe")
    monkeypatch.setenv("PATH", str(tmp_path))

    with pytest.raises(SystemExit, match="needs micromamba"):
        wine.require_micromamba()
