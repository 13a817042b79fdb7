"""The command line: commands, options and exit statuses."""

import json
import os
import shutil
import subprocess

import pytest
import yaml

STRUT = """pcrit: 1
design: {code: EN1993-1-1}
members:
  - {id: C1, material: S355, length: 6 m, section: HEB 200, supports: fixed-pinned, loads: [{id: A, N: 850 kN}]}
"""


@pytest.fixture
def strut(tmp_path):
    path = tmp_path / "strut.yaml"
    path.write_text(STRUT)
    return path


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [
        ("", "", 0),
        ("design: {code: EN1993-1-1}", "", 0),
        ("850 kN", "8500 kN", 1),
        ("fixed-pinned", "{y: fixed-pinned}", 1),
        ("6 m", "6 kN", 2),
    ],
)
def test_the_exit_status_follows_the_verdict(pcrit, old, new, status):
    process = pcrit("check", "-", input=STRUT.replace(old, new))
    assert process.returncode == status
    assert ("<stdin>:4:" in process.stderr) == (status == 2)
    assert "C1" in process.stdout


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ([], "a command is needed"),
        (["chek"], "'chek' is not a command"),
        (["check"], "FILE is required"),
        (["check", "absent.yaml"], "cannot read absent.yaml: No such file"),
        (["check", "examples"], "Is a directory"),
        (["check", "-", "--forces", "-"], "only once"),
        (["check", "-", "--forces", ""], "empty"),
        (["check", "-", "--forces", "a.csv", "--forces", "b.csv"], "--forces"),
        (["check", "-", "--forces-units", "kN,m"], "requires --forces"),
        (["check", "-", "--format", "pdf"], "'pdf' is not one of table, json"),
        (["check", "-", "--jobs", "-1"], "--jobs"),
        (["check", "-", "--comapre"], "--comapre"),
        (["check", "-", "--plugin", "absent.so"], "cannot load the plugin absent.so"),
        (["explain", "-"], "MEMBER is required"),
        (["explain", "-", "C9"], "C9"),
        (["schema", "other"], "input, result"),
        (["sections", "HEB 201"], "HEB 200"),
    ],
)
def test_bad_usage_exits_2_and_says_why(pcrit, words, said):
    process = pcrit(*words, input=STRUT)
    assert process.returncode == 2
    assert said in process.stderr


def test_help_and_version(pcrit, check):
    assert pcrit("--version").stdout == f"pcrit {check(STRUT)['version']}\n"
    for command in ("check", "explain", "providers", "sections", "schema", "init"):
        assert command in pcrit("--help").stdout
        process = pcrit(command, "--help")
        assert process.returncode == 0
        assert f"Usage: pcrit {command}" in process.stdout


def test_the_manual_names_every_option(pcrit, root):
    manual = (root / "docs" / "command.md").read_text() + (root / "docs" / "force-tables.md").read_text()
    lines = [line.split()[0] for line in pcrit("check", "--help").stdout.splitlines() if line.startswith("  -")]
    assert [line for line in lines if not any(f"`{flag}" in manual for flag in line.split(","))] == []


@pytest.mark.parametrize(
    ("name", "kind"), [("a.JSON", "json"), ("a.csv", "csv"), ("a.xml", "junit"), ("a.html", "html"), ("a.txt", "table")]
)
def test_the_format_follows_the_extension_unless_given(pcrit, strut, tmp_path, name, kind):
    assert pcrit("check", strut, "-o", tmp_path / name).stdout == ""
    assert (tmp_path / name).read_text() == pcrit("check", strut, "--format", kind).stdout
    pcrit("check", strut, "-o", tmp_path / name, "--format", "JSON")
    assert json.loads((tmp_path / name).read_text())["members"][0]["id"] == "C1"


def test_options_reach_the_run(check):
    two_loads = STRUT.replace("[{id: A", "[{id: light, N: 1 kN}, {id: A")
    assert [load["id"] for load in check(two_loads, "--governing")["members"][0]["loads"]] == ["A"]
    plain = check(STRUT)["members"][0]["loads"][0]["y"]
    assert set(check(STRUT, "--shapes")["members"][0]["loads"][0]["y"]) > set(plain)


def test_more_files_than_can_be_open_at_once(pcrit, tmp_path):
    resource = pytest.importorskip("resource")
    paths = [tmp_path / f"{index}.yaml" for index in range(60)]
    for path in paths:
        path.write_text(STRUT.replace("C1", f"C{path.stem}"))
    process = pcrit(
        "check", *paths, "--format", "json", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (32, 32))
    )
    assert len(json.loads(process.stdout)["members"]) == 60


def test_init_writes_a_file_that_passes_and_never_overwrites(pcrit, tmp_path):
    starter = tmp_path / "new.yaml"
    assert pcrit("init", starter).returncode == 0
    assert starter.read_text() == pcrit("init").stdout
    schema = tmp_path / starter.read_text().splitlines()[0].split("$schema=")[1]
    assert schema.read_text() == pcrit("schema").stdout
    assert pcrit("check", starter).returncode == 0

    starter.write_text("mine")
    schema.write_text("mine")
    assert pcrit("init", starter).returncode == 2
    assert pcrit("init", tmp_path / "second.yaml").returncode == 0
    assert starter.read_text() == schema.read_text() == "mine"


def test_look_ups(pcrit, root):
    for which in ("input", "result"):
        assert yaml.safe_load(pcrit("schema", which).stdout) == yaml.safe_load(
            (root / "schemas" / f"{which}.schema.yaml").read_text()
        )
    assert "HEB 200" in pcrit("sections", "HEB", "200").stdout
    assert {"exact", "modal", "elastica", "EN1993-1-1", "lanczos"} <= set(pcrit("providers").stdout.split())


def test_the_plugin_is_found_from_the_real_place_of_the_command(build, strut, tmp_path):
    (tmp_path / "link").symlink_to(build / "bin" / "pcrit")
    environment = {**os.environ, "PATH": str(tmp_path)}
    assert subprocess.run(["link", "check", strut], env=environment, cwd="/", check=False).returncode == 0

    (tmp_path / "bin").mkdir()
    alone = shutil.copy(build / "bin" / "pcrit", tmp_path / "bin")
    process = subprocess.run([alone, "providers"], capture_output=True, text=True, check=False)
    assert process.returncode == 2
    assert f"cannot load the plugin {tmp_path}/lib/libpcrit.so" in process.stderr
