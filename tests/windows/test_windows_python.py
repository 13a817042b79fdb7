"""The wheel, in CPython for Windows."""

import json
import math
import shutil
import subprocess
import sys

import pytest
from test_reference import CASES, assert_reference_values

CALLS = """
import json, sys
import numpy as np
import pcrit

document, mast, plugin = sys.argv[1:]
section = pcrit.Section(shape="circle", d=0.1)
bars = pcrit.Member(length=np.array([3.0, 6.0]), material="S355", section=section, supports="pinned-pinned")
try:
    pcrit.check({"pcrit": 1, "members": [{"id": "Słup", "length": "4 kN"}]})
except pcrit.InputError as error:
    refusal = str(error)
print(json.dumps({
    "system": sys.platform,
    "status": pcrit.check(document, jobs=2).status,
    "N_cr": pcrit.effective_length(bars).N_cr.tolist(),
    "provider": pcrit.check(mast, plugins=plugin).members[0].loads[0].y.provider,
    "refusal": refusal,
}))
"""


@pytest.fixture(scope="module")
def packages(root, prefix):
    (wheel,) = (root / "build" / "dist").glob("pcrit-*-py3-none-win_amd64.whl")
    folder = prefix.parent / "packages"
    for_windows = ["--platform", "win_amd64", "--no-deps", "--no-compile", "--target", folder]
    subprocess.run([sys.executable, "-m", "pip", "install", "-q", *for_windows, wheel], check=True)
    return folder


@pytest.fixture(scope="module")
def python(wine, root):
    """Runs a script that can import NumPy and what is in one more folder."""
    home = root / "build" / "windows-python"
    preamble = "import sys; sys.path[:0] = sys.argv[1:3]; del sys.argv[1:3]\n"

    def run(folder, script, *arguments, **options):
        words = (home / "python.exe", "-B", "-X", "utf8", "-", folder, home / "packages", *arguments)
        return wine.run(*words, input=preamble + script, **options)

    return run


def test_documents_typed_calls_plugins_and_errors(python, packages, prefix, plugin):
    examples = prefix / "share" / "pcrit" / "examples"
    process = python(packages, CALLS, examples / "headframe.yaml", examples / "plugin" / "mast.yaml", plugin)
    assert process.returncode == 0, process.stderr
    found = json.loads(process.stdout)
    assert (found["system"], found["status"], found["provider"]) == ("win32", "pass", "weakest-section")
    rigidity = 210e9 * math.pi * 0.1**4 / 64
    assert found["N_cr"] == pytest.approx([math.pi**2 * rigidity / length**2 for length in (3, 6)], rel=1e-9)
    assert "error: " in found["refusal"]


def test_the_output_is_the_same_for_any_number_of_threads(python, packages, many_members):
    """A thread of Microsoft's runtime rounds x87 arithmetic to 53 bits, and one of MinGW's to 64."""
    script = "import json, pcrit; print(len({json.dumps(pcrit.check(sys.argv[1], jobs=jobs)) for jobs in (1, 4)}))"
    assert python(packages, script, many_members).stdout == "1\n"


def test_reference_values_on_a_thread_of_microsofts_runtime(python, packages):
    script = "import json, pcrit; print(json.dumps([pcrit.check(name) for name in sys.argv[1:]]))"
    for cases, result in zip(CASES, json.loads(python(packages, script, *CASES).stdout), strict=True):
        assert_reference_values(cases, result)


def test_the_command_waits_and_hands_on_its_exit_status(python, packages, prefix):
    script = "import runpy; runpy.run_module('pcrit', run_name='__main__')"
    passed = python(packages, script, "check", prefix / "share/pcrit/examples/headframe.yaml")
    assert (passed.returncode, "backstay" in passed.stdout) == (0, True)
    refused = python(packages, script, "check", "brak ż.yaml")
    assert (refused.returncode, "cannot read brak ż.yaml" in refused.stderr) == (2, True)


def test_the_source_package_finds_the_dll_of_the_zip(python, root, prefix, folder):
    shutil.copytree(root / "sdk_shim" / "python" / "pcrit", folder / "pcrit")
    script = "import os, pcrit; os.environ['PCRIT_PREFIX'] = sys.argv[1]; print(len(pcrit.providers()))"
    assert int(python(folder, script, prefix).stdout) > 10
    assert "install pcrit with pip, or set PCRIT_PREFIX" in python(folder, script, folder).stderr
