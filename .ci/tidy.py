"""Runs clang-tidy on every C and C++ source of the project. Usage: tidy.py BUILD_FOLDER...

It checks the build's unity files, since parsing Boost and Eigen once for each source would take an hour.
A source is checked in the first folder that builds it.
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


def cross_options(compiler: str) -> list[str]:
    """Clang does not find the headers of Debian's MinGW by itself."""
    if "mingw" not in compiler:
        return []
    search = subprocess.run([compiler, "-E", "-v", "-xc++", os.devnull], capture_output=True, text=True, check=True)
    folders = re.findall(r"^ (/\S*/c\+\+\S*)$", search.stderr, re.MULTILINE)
    return ["--target=x86_64-w64-mingw32", *(f"-isystem{folder}" for folder in folders)]


def check(build: Path, unit: Path, compiler: str) -> bool:
    # The build's flags are GCC's, and Clang does not know them all.
    options = ["--quiet", f"--config-file={ROOT / '.clang-tidy'}", "--extra-arg=-Wno-unknown-warning-option"]
    options += [f"--extra-arg={option}" for option in cross_options(compiler)]
    command = ["clang-tidy", "-p", str(build), *options, str(unit)]
    process = subprocess.run(command, capture_output=True, text=True, check=False)
    if process.returncode != 0:
        print(process.stdout + process.stderr, flush=True)
    return process.returncode == 0


def main(builds: list[Path]) -> int:
    listed = subprocess.run(["git", "ls-files", "*.c", "*.cpp"], cwd=ROOT, capture_output=True, text=True, check=True)
    unchecked = {ROOT / name for name in listed.stdout.splitlines()}
    units = []
    for build in builds:
        commands = json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
        compilers = {Path(entry["file"]): entry["command"].split()[0] for entry in commands}
        for unit in sorted(compilers, key=lambda unit: -len(sources_in(unit))):
            if sources_in(unit) & unchecked:
                units.append((build, unit, compilers[unit]))
                unchecked -= sources_in(unit)
    for source in sorted(unchecked):
        print(f"{source}: error: no target builds it, so clang-tidy cannot check it")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        outcomes = list(pool.map(lambda unit: check(*unit), units))
    print(f"clang-tidy: {outcomes.count(True)} of {len(units)} translation units are clean")
    return 0 if units and all(outcomes) and not unchecked else 1


if __name__ == "__main__":
    sys.exit(main([Path(name) for name in sys.argv[1:]]))
