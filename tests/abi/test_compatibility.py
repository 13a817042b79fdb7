"""The header against its version 1 baseline, and what the built files export and link."""

import subprocess

import pytest
from baseline import HEADER, breaks

LAST_OF_LOAD = "} pcrit_load;"


def edited(*replacements):
    header = HEADER.read_text()
    for old, new in replacements:
        assert old in header
        header = header.replace(old, new, 1)
    return header


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_the_header_keeps_version_1():
    assert breaks(HEADER.read_text()) == ""


def test_a_struct_with_a_size_may_grow_and_new_things_may_come():
    addition = "double wind;\n} pcrit_load;\n#define PCRIT_NEW 1U\ntypedef struct pcrit_new { int a; } pcrit_new;"
    assert breaks(edited((LAST_OF_LOAD, addition))) == ""


@pytest.mark.parametrize(
    ("replacements", "named"),
    [
        ([("double hook;", "float hook;")], "hook"),
        ([("double hook;", "double wind; double hook;")], "pcrit_load"),
        ([("double hook;", "int64_t hook;"), (LAST_OF_LOAD, "double wind;" + LAST_OF_LOAD)], "hook"),
        ([("double K, L_cr;", "double L_cr, K;")], "L_cr"),
        ([("} pcrit_point;", "double extra;} pcrit_point;")], "pcrit_point"),
        ([("uint32_t axis, double x);", "double x);")], "pcrit_rigidity_fn"),
        ([("PCRIT_HOLD_FIXED 3U", "PCRIT_HOLD_FIXED 4U")], "PCRIT_HOLD_FIXED"),
    ],
)
def test_any_other_change_is_caught(replacements, named):
    assert named in breaks(edited(*replacements))


def test_the_library_exports_one_symbol(build):
    symbols = output_of("nm", "--dynamic", "--defined-only", "--format=just-symbols", build / "lib" / "libpcrit.so")
    assert symbols.split() == ["pcrit_plugin_entry"]


def test_the_command_links_neither_the_core_nor_yaml_cpp(build):
    command = build / "bin" / "pcrit"
    needed = [line for line in output_of("readelf", "--dynamic", command).splitlines() if "NEEDED" in line]
    assert needed
    assert not [line for line in needed if "yaml" in line or "pcrit" in line]
    names = [line.split(maxsplit=2)[-1] for line in output_of("nm", "--demangle", command).splitlines()]
    ours = [name for name in names if name.startswith("pcrit::")]
    assert ours
    assert [name for name in ours if not name.startswith(("pcrit::cli::", "pcrit::host::"))] == []
    assert [name for name in names if "YAML::" in name] == []
