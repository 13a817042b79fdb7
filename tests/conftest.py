"""Fixtures that run the built command as a user would. PCRIT_BUILD names the build folder."""

import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
BUILD = Path(os.environ.get("PCRIT_BUILD", ROOT / "build" / "release")).resolve()


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def build():
    return BUILD


@pytest.fixture(scope="session")
def pcrit():
    """Runs the command from the project's root and returns the finished process."""

    def run(*arguments, **options):
        options = {"capture_output": True, "encoding": "utf-8", "cwd": ROOT, **options}
        return subprocess.run([BUILD / "bin" / "pcrit", *map(str, arguments)], check=False, **options)

    return run


@pytest.fixture(scope="session")
def check(pcrit):
    """Checks a document, given as text or as a dict, and returns the JSON result."""

    def run(document, *options):
        text = document if isinstance(document, str) else json.dumps(document)
        process = pcrit("check", "-", "--format", "json", *options, input=text)
        assert process.stdout, process.stderr
        return json.loads(process.stdout)

    return run
