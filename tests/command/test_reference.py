"""The published and independently computed cases of tests/reference, through the command."""

import json
from pathlib import Path

import pytest

CASES = sorted((Path(__file__).parent.parent / "reference").glob("*.yaml"))


def value_at(result, path):
    for key in path.split("/"):
        if isinstance(result, dict):
            result = result[key]
        else:
            by_id = {item["id"]: item for item in result if isinstance(item, dict)}
            result = by_id[key] if by_id else result[int(key)]
    return result


def assert_reference_values(cases, result):
    rows = [line.split("\t") for line in cases.with_suffix(".tsv").read_text(encoding="utf-8").splitlines()]
    assert rows
    for path, text, tolerance, source in rows:
        if tolerance == "not":
            assert value_at(result, path) not in (json.loads(text), "error"), f"{path} ({source})"
            continue
        expected = pytest.approx(json.loads(text), rel=float(tolerance), abs=0) if tolerance else json.loads(text)
        assert value_at(result, path) == expected, f"{path} ({source})"


@pytest.mark.parametrize("cases", CASES, ids=lambda path: path.stem)
def test_reference_values(pcrit, cases):
    process = pcrit("check", cases, "--format", "json")
    assert process.returncode in (0, 1), process.stderr
    assert_reference_values(cases, json.loads(process.stdout))
