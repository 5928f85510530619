"""Sets up Foundry Planner in .venv with nothing but Python, and runs it.

python packaging/start.py                   open the window with the example
python packaging/start.py run ARGUMENT...   run foundry-planner with these arguments
python packaging/start.py test [OPTION...]  run the tests; options go to pytest
python packaging/start.py lint              check style, types and import rules
python packaging/start.py bundle            build the desktop bundle and smoke-test it
python packaging/start.py wine TASK ...     on Linux: run, test or bundle the Windows build under Wine
"""

import hashlib
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if sys.platform == "win32" else "bin")
PYTHON = SCRIPTS / ("python.exe" if sys.platform == "win32" else "python")
OLDEST_PYTHON = (3, 11)
TASKS = ("run", "test", "lint", "bundle")
WINE_TASKS = ("run", "test", "bundle")
ALL_CORES = ["--numprocesses=auto", "--maxprocesses=4", "--dist=loadfile"]
"""Each file's tests stay together, as they share solved months."""


def main() -> int:
    words = sys.argv[1:] or ["run", "--example"]
    under_wine = words[0] == "wine"
    if under_wine:
        words = words[1:] or ["test"]
    task, *arguments = words
    if task not in (WINE_TASKS if under_wine else TASKS):
        print(__doc__)
        return 0 if task in ("-h", "--help") else 2
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Foundry Planner needs Python 3.11 or newer, and this is {sys.version.split()[0]}.")
    if task == "test" and not arguments:
        arguments = ALL_CORES
    return run_under_wine(task, arguments) if under_wine else run_here(task, arguments)


def run_here(task: str, arguments: list[str]) -> int:
    if sys.platform == "linux":
        provide_system_packages(task)
    provide_environment(task)
    leave_ctrl_c_to_the_child()
    if task == "lint":
        return lint()
    return abs(subprocess.call([PYTHON, *python_arguments(task), *arguments], cwd=folder_for(task)))


def run_under_wine(task: str, arguments: list[str]) -> int:
    if sys.platform != "linux":
        sys.exit("Wine is for trying the Windows build on Linux. Leave out the word wine.")
    import wine
    from system_packages import WINE, install, missing

    wine.require_micromamba()
    if packages := missing({}, WINE):
        install(packages)
    wine.provide()
    leave_ctrl_c_to_the_child()
    start = ["-P", "-c", wine.RUN] if task == "run" else python_arguments(task)
    return abs(wine.run_python(*start, *arguments, folder=folder_for(task)))


def python_arguments(task: str) -> list[str]:
    return {
        "run": ["-P", "-m", "foundry_planner"],
        "test": ["-m", "pytest"],
        "bundle": ["packaging/bundle/build.py"],
    }[task]


def folder_for(task: str) -> Path:
    """The files that are named to the program itself are relative to where the user stands."""
    return Path.cwd() if task == "run" else ROOT


def lint() -> int:
    commands = [
        [PYTHON, "-m", "ruff", "check", "."],
        [PYTHON, "-m", "ruff", "format", "--check", "."],
        [PYTHON, "-m", "mypy"],
        [SCRIPTS / "lint-imports"],
    ]
    return max(abs(subprocess.call(command, cwd=ROOT)) for command in commands)


def leave_ctrl_c_to_the_child() -> None:
    """It may still have a plan to write."""
    signal.signal(signal.SIGINT, lambda *_: None)


def provide_system_packages(task: str) -> None:
    # Imported late, so that an old Python gets the message above and not a syntax error.
    from system_packages import BUNDLE_TOOLS, LRELEASE, QT, SCREEN, install, missing

    libraries = {"lint": {}, "test": QT | LRELEASE}.get(task, QT | SCREEN)
    if packages := missing(libraries, BUNDLE_TOOLS if task == "bundle" else {}):
        install(packages)


def provide_environment(task: str) -> None:
    """Installs the project and the task's extra, unless this pyproject.toml is already installed."""
    stamp = ENVIRONMENT / f"installed-{task}"
    wanted = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    spell_project_path_in_ascii(ENVIRONMENT, ROOT)  # An earlier set-up may have left Python unable to start.
    if not _succeeds(PYTHON, "-m", "pip", "--version"):
        print(f"Creating {ENVIRONMENT.name}", flush=True)  # The code page may not hold the whole path.
        venv.create(ENVIRONMENT, with_pip=True, symlinks=sys.platform != "win32", clear=not PYTHON.exists())
    print("Installing Python packages. The first time takes a minute or two.", flush=True)
    project = "." if task == "run" else f".[{task}]"
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", project]
    if subprocess.call(pip, cwd=ROOT) != 0:
        sys.exit("The Python packages could not be installed. The lines above say why.")
    spell_project_path_in_ascii(ENVIRONMENT, ROOT)
    stamp.write_text(wanted)


def spell_project_path_in_ascii(environment: Path, project: Path) -> None:
    """pip writes the path in UTF-8, but Python before 3.12.4 reads it in the system's code page."""
    for folder in ("Lib/site-packages", "lib/python*/site-packages"):
        for pointer in environment.glob(f"{folder}/*foundry_planner*.pth"):
            if not pointer.read_bytes().isascii():
                pointer.write_text(f"import sys; sys.path.append({str(project)!a})\n", encoding="ascii")


def _succeeds(*command: object) -> bool:
    try:
        return subprocess.run(command, capture_output=True, check=False).returncode == 0
    except OSError:
        return False


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit("Stopped. Run the same command to go on.")
