"""Fixtures that run the built command as a user would. PCRIT_BUILD names the build folder."""

import json
import os
import subprocess
from pathlib import Path

import pytest

# The tests' matrices are small, and threads that wait for a busy core make them many times slower.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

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


@pytest.fixture(scope="session")
def load_of(check):
    """The result of one load, in m and N, on a pinned member of S355 under EN 1993-1-1."""

    def run(section, length, load, design=None, **keys):
        member = {"id": "M", "material": "S355", "section": section, "length": length, "supports": "pinned-pinned"}
        member |= {"design": {"code": "EN1993-1-1", **(design or {})}, "loads": [{"id": "L", **load}], **keys}
        document = {"pcrit": 1, "units": {"length": "m", "force": "N"}, "members": [member]}
        return check(document)["members"][0]["loads"][0]

    return run
