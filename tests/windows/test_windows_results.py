"""The results of pcrit.exe: another compiler's code, on another library of mathematics."""

import json
from pathlib import Path

import pytest
from test_example_plugin import mast, test_its_critical_load_drives_the_check  # noqa: F401
from test_reference import test_reference_values  # noqa: F401

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.yaml"))


def leaves(value, path=""):
    if not isinstance(value, dict | list):
        return {path: value}
    items = value.items() if isinstance(value, dict) else enumerate(value)
    return {place: leaf for key, item in items for place, leaf in leaves(item, f"{path}/{key}").items()}


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_has_the_verdicts_that_it_has_on_linux(pcrit, on_linux, example):
    def verdicts(command):
        process = command("check", example.name, "--format", "json", cwd=example.parent)
        found = leaves(json.loads(process.stdout))
        kept = ("/status", "/utilisation", "/alpha_cr", "/N_cr", "/sha256")
        return {"exit": process.returncode} | {path: leaf for path, leaf in found.items() if path.endswith(kept)}

    expected = verdicts(on_linux)
    numbers = {path: pytest.approx(leaf, rel=1e-6) for path, leaf in expected.items() if isinstance(leaf, float)}
    assert numbers
    assert verdicts(pcrit) == expected | numbers


@pytest.mark.parametrize("form", ["table", "csv", "junit", "html"])
def test_a_report_has_the_bytes_that_it_has_on_linux(pcrit, on_linux, form):
    words = ("check", "examples/beam-columns.yaml", "--format", form)
    assert pcrit(*words, encoding=None).stdout == on_linux(*words, encoding=None).stdout != b""


def test_the_output_is_the_same_for_any_number_of_threads(pcrit, many_members):
    outputs = {pcrit("check", many_members, "--format", "json", "--jobs", jobs).stdout for jobs in (1, 4)}
    assert len(outputs) == 1
    assert json.loads(outputs.pop())["summary"]["status"] == "pass"
