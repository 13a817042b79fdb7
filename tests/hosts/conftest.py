"""The host tests use the package in the source tree, with the libraries in the build folder."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

SOURCE = Path(__file__).parents[2] / "sdk_shim" / "python"
sys.path.insert(0, str(SOURCE))


@pytest.fixture(autouse=True)
def built_library(build, monkeypatch):
    monkeypatch.setenv("PCRIT_PREFIX", str(build))


@pytest.fixture
def python(build, tmp_path):
    """Runs Python in a new process that finds the package and the Tcl extension, and returns what it printed."""

    def run(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(SOURCE), "TCLLIBPATH": str(build / "lib")}
        command = [sys.executable, *map(str, arguments)]
        process = subprocess.run(
            command,
            env=environment,
            cwd=tmp_path,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            check=False,
        )
        assert process.returncode == 0, process.stdout + process.stderr
        return process.stdout + process.stderr

    return run
