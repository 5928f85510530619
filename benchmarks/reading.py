"""How long a wide export takes to open, beside openpyxl merely going through its cells.

python -m benchmarks.reading
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks import wide_export

OURS = """
import sys
from foundry_planner import InputError, read_month
try:
    print(len(read_month(*sys.argv[1:]).problem.orders), "orders")
except InputError as error:
    print(error)
"""
BASELINE = """
import sys, openpyxl
print(sum(len(row) for sheet in openpyxl.load_workbook(sys.argv[2], read_only=True) for row in sheet.values))
"""


def timed(program: str, *paths: Path, repeats: int) -> tuple[float, str]:
    """The least time of a fresh process, imports included, and what it printed."""
    seconds = []
    for _ in range(repeats):
        began = time.perf_counter()
        done = subprocess.run(
            [sys.executable, "-c", program, *paths], capture_output=True, text=True, check=True
        )
        seconds.append(time.perf_counter() - began)
    return min(seconds), done.stdout.strip()


def main() -> None:
    print("| Lines | Seconds | openpyxl alone | Ratio | Result |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        plant, export = Path(folder, "plant.xlsx"), Path(folder, "export.xlsx")
        parts = wide_export.part_names(300)
        wide_export.write_plant(plant, parts)
        for lines, repeats in ((4_800, 3), (48_000, 1)):
            wide_export.write_export(export, parts, lines)
            ours, result = timed(OURS, plant, export, repeats=repeats)
            baseline, _ = timed(BASELINE, plant, export, repeats=repeats)
            print(f"| {lines:,} | {ours:.1f} | {baseline:.1f} | {ours / baseline:.2f} | {result} |")


if __name__ == "__main__":
    main()
