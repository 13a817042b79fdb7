"""Runs clang-tidy on every C and C++ source of the project. Usage: tidy.py BUILD_FOLDER

It checks the build's unity files, since parsing Boost and Eigen once for each source would take an hour.
"""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def sources_in(unit: Path) -> set[Path]:
    if "Unity" not in unit.parts:
        return {unit}
    return {Path(name) for name in re.findall(r'#include "(.*)"', unit.read_text(encoding="utf-8"))}


def check(build: Path, unit: Path) -> bool:
    # The build's flags are GCC's, and Clang does not know them all.
    options = ["--quiet", f"--config-file={ROOT / '.clang-tidy'}", "--extra-arg=-Wno-unknown-warning-option"]
    command = ["clang-tidy", "-p", str(build), *options, str(unit)]
    process = subprocess.run(command, capture_output=True, text=True, check=False)
    if process.returncode != 0:
        print(process.stdout + process.stderr, flush=True)
    return process.returncode == 0


def main(build: Path) -> int:
    listed = subprocess.run(["git", "ls-files", "*.c", "*.cpp"], cwd=ROOT, capture_output=True, text=True, check=True)
    unchecked = {ROOT / name for name in listed.stdout.splitlines()}
    commands = json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
    candidates = {Path(entry["file"]): sources_in(Path(entry["file"])) for entry in commands}
    units = []
    for unit, sources in sorted(candidates.items(), key=lambda item: -len(item[1])):
        if sources & unchecked:
            units.append(unit)
            unchecked -= sources
    for source in sorted(unchecked):
        print(f"{source}: error: no target builds it, so clang-tidy cannot check it")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        outcomes = list(pool.map(lambda unit: check(build, unit), units))
    print(f"clang-tidy: {outcomes.count(True)} of {len(units)} translation units are clean")
    return 0 if units and all(outcomes) and not unchecked else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
