"""Runs a built bundle as a planner's machine would: no Python on the path, and an empty home folder.

python packaging/bundle/smoke.py dist/FoundryPlanner
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from contents import CONSOLE, WINDOWED

from foundry_planner._version import __version__

MOST_MEGABYTES = 350
"""The Linux bundle takes 346, of which LLVM is 160."""
NEEDS_HIGHS = Path(__file__).resolve().parents[2] / "benchmarks" / "months" / "tight-02.xlsx"
"""Counting gives a bound of 59 on this month, and only HiGHS proves the 60."""


def test(bundle: Path) -> None:
    """Exits at the first thing that fails."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        home = Path(folder, "Рабочий стол")
        home.mkdir()
        _test_commands(bundle, home)
        seconds = _test_window(bundle, home)
    megabytes = sum(path.lstat().st_size for path in bundle.rglob("*") if not path.is_dir()) / 1e6
    _expect(megabytes < MOST_MEGABYTES, f"the bundle takes {megabytes:.0f} MB")
    print(f"The smoke test passed. Size: {megabytes:.0f} MB unpacked. Usable window after {seconds:.2f} s.")


def _test_commands(bundle: Path, home: Path) -> None:
    def command(*arguments: object) -> str:
        return _run([bundle / CONSOLE, *arguments], home)

    examples = bundle / "_internal" / "foundry_planner" / "_data" / "examples"
    example = examples / "simple-month.xlsx"
    _expect(__version__ in command("--version"), "the version is wrong")
    solved = json.loads(command("solve", example, "-o", "план.xlsx", "--json"))
    _expect((solved["algorithm"], solved["status"]) == ("best", "optimal"), "the example is not solved")
    checked = json.loads(command("check", "план.xlsx", "--json"))
    _expect(checked["runs"] == solved["runs"], "the exported plan reads back differently")
    proven = json.loads(command("solve", NEEDS_HIGHS, "--time-limit", "120", "--json"))
    _expect(proven["lower_bound"] == 60, "HiGHS did not raise the bound")
    # Its search is compiled on the spot, from sources and with a compiler that the bundle must hold.
    by_hour = json.loads(command("solve", examples / "die-casting.xlsx", "--time-limit", "30", "--json"))
    _expect(bool(by_hour["runs"]), "the month of hours is not solved")
    _expect(any(home.rglob("*.bin")), "the search for hours was not compiled")


def _test_window(bundle: Path, home: Path) -> float:
    """Gives the seconds from the start of the program until the example is on screen."""
    report = home / "report.json"
    began = time.time()
    _run([bundle / WINDOWED, "--example"], home, FOUNDRY_PLANNER_SMOKE_REPORT=str(report))
    seen = json.loads(report.read_text(encoding="utf-8"))
    _expect("error" not in seen, f"the window failed:\n{seen.get('error')}")
    _expect(seen["status"] == "optimal", "the window did not solve the example")
    _expect(seen["russian"] and seen["svg"], "a part of Qt is missing")
    _expect(report.with_suffix(".pdf").read_bytes().startswith(b"%PDF"), "the window did not print")
    return seen["usable_at"] - began


def _run(command: list[object], home: Path, **more: str) -> str:
    kept = ("DISPLAY", "XAUTHORITY", "SYSTEMROOT", "WINDIR")
    own = ("HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA", "TEMP", "TMP", "FOUNDRY_PLANNER_HOME", "PATH")
    environment = {name: os.environ[name] for name in kept if name in os.environ}
    environment |= dict.fromkeys(own, str(home)) | {"LANG": "C.UTF-8"} | more
    done = subprocess.run(
        command, cwd=home, env=environment, capture_output=True, encoding="utf-8", timeout=300, check=False
    )
    _expect(done.returncode == 0, f"{' '.join(map(str, command))} gave {done.returncode}:\n{done.stderr}")
    return done.stdout


def _expect(holds: bool, otherwise: str) -> None:
    if not holds:
        sys.exit(f"The smoke test failed: {otherwise}")


if __name__ == "__main__":
    test(Path(sys.argv[1]).resolve())
