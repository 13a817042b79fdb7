"""The host tests use the package in the source tree, with the libraries in the build folder."""

import os
import shutil
import subprocess
import sys
import tempfile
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


@pytest.fixture
def with_package(build, python):
    """Runs suites with another version of a host, which is installed alone and once for a build folder.

    `proof` is Python that fails unless that version is the one imported.
    """

    def run(requirement, proof, suites, *pip_options):
        folder = build.parent / "hosts" / requirement.replace("==", "-")
        if not folder.exists():
            folder.parent.mkdir(exist_ok=True)
            fresh = tempfile.mkdtemp(dir=folder.parent)
            options = ["-q", "--no-deps", "--ignore-requires-python", "--target", fresh, *pip_options]
            subprocess.run([sys.executable, "-m", "pip", "install", *options, requirement], check=True)
            shutil.move(fresh, folder)
        arguments = ["-q", "-p", "no:cacheprovider", *map(str, suites)]
        script = f"import sys, pytest\nsys.path.insert(0, {str(folder)!r})\n{proof}\nsys.exit(pytest.main({arguments}))"
        assert " passed" in python("-c", script)

    return run
