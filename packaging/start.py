"""Sets up Foundry Planner in .venv with nothing but Python, and runs it.

python packaging/start.py                   open the window with the example
python packaging/start.py run ARGUMENT...   run foundry-planner with these arguments
python packaging/start.py test [OPTION...]  run the tests; options go to pytest
python packaging/start.py lint              check style, types and import rules
python packaging/start.py bundle            build the desktop bundle and smoke-test it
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


def main() -> int:
    task, *arguments = sys.argv[1:] or ["run", "--example"]
    if task not in ("run", "test", "lint", "bundle"):
        print(__doc__)
        return 0 if task in ("-h", "--help") else 2
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Foundry Planner needs Python 3.11 or newer, and this is {sys.version.split()[0]}.")
    if sys.platform == "linux":
        provide_system_packages(task)
    provide_environment(task)

    # Ctrl-C reaches the child too, which may still have a plan to write.
    signal.signal(signal.SIGINT, lambda *_: None)
    if task == "run":
        return subprocess.call([PYTHON, "-P", "-m", "foundry_planner", *arguments])
    commands = {
        "test": [[PYTHON, "-m", "pytest", *arguments]],
        "lint": [
            [PYTHON, "-m", "ruff", "check", "."],
            [PYTHON, "-m", "ruff", "format", "--check", "."],
            [PYTHON, "-m", "mypy"],
            [SCRIPTS / "lint-imports"],
        ],
        "bundle": [[PYTHON, ROOT / "packaging" / "bundle" / "build.py", *arguments]],
    }
    return max(abs(subprocess.call(command, cwd=ROOT)) for command in commands[task])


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
    if not _succeeds(PYTHON, "-m", "pip", "--version"):
        print(f"Creating {ENVIRONMENT}", flush=True)
        venv.create(ENVIRONMENT, with_pip=True, symlinks=sys.platform != "win32", clear=not PYTHON.exists())
    print("Installing Python packages. The first time takes a minute or two.", flush=True)
    project = "." if task == "run" else f".[{task}]"
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", project]
    if subprocess.call(pip, cwd=ROOT) != 0:
        sys.exit("The Python packages could not be installed. The lines above say why.")
    stamp.write_text(wanted)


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
