"""Paths, line ends, output files and the console."""

import hashlib
import json
import os
import shutil
import subprocess
import time

import pytest

MEMBER = "Słup-Крутий"
COLUMN = f"""pcrit: 1
members:
  - id: {MEMBER}
    material: S355
    section: HEB 200
    length: 4 m
    supports: pinned-pinned
    loads: [{{id: L, N: 500 kN}}]
"""


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


def wait_for_a_new_file(folder, process):
    """Returns the names in the folder."""
    while not any(name.endswith(".part") for name in names_in(folder)):
        assert process.poll() is None
        time.sleep(0.01)
    return names_in(folder)


@pytest.fixture
def column(tmp_path, folder):
    path = tmp_path / f"{folder.name}.yaml"
    path.write_text(COLUMN, encoding="utf-8")
    return path


@pytest.fixture
def old(folder):
    path = folder / "wynik ó.json"
    path.write_text("old")
    return path


def test_paths_and_arguments_keep_their_letters(pcrit, column, old, folder):
    for output in (old, old.name, f"../{folder.name}/{old.name}"):
        old.write_text("old")
        assert pcrit("check", column, "--member", MEMBER, "-o", output, cwd=folder).returncode == 0
        result = json.loads(old.read_bytes())
        assert result["members"][0]["id"] == MEMBER
        assert column.name in json.dumps(result, ensure_ascii=False)
    assert names_in(folder) == [old.name]


def test_a_path_may_have_forward_slashes_and_start_with_one(pcrit, column):
    for path in (column.as_posix(), f"Z:{column.as_posix()}"):
        assert MEMBER in pcrit("check", path).stdout


def test_a_message_names_its_file(pcrit, column, folder):
    column.write_text(COLUMN.replace("4 m", "4 kN"), encoding="utf-8")
    assert f"{column.name}:6:13: error: " in pcrit("check", column).stderr
    process = pcrit("check", folder / "brak ż.yaml")
    assert (process.returncode, f"{folder.name}\\brak ż.yaml: File not found\n" in process.stderr) == (2, True)
    assert "Is a directory" in pcrit("check", folder).stderr


def test_init_writes_a_file_that_passes_and_overwrites_none(pcrit, folder):
    assert pcrit("init", folder / "słupy.yaml").returncode == 0
    assert pcrit("check", folder / "słupy.yaml").returncode == 0
    (folder / "słupy.yaml").write_text("mine")
    assert pcrit("init", folder / "słupy.yaml").returncode == 2
    assert (names_in(folder), (folder / "słupy.yaml").read_text()) == (["input.schema.yaml", "słupy.yaml"], "mine")


def test_wildcards_are_expanded(pcrit, folder):
    for name in ("ą", "ę"):
        (folder / f"{name}.yaml").write_text(COLUMN.replace(MEMBER, name), encoding="utf-8")
    result = json.loads(pcrit("check", "*.yaml", "--format", "json", cwd=folder).stdout)
    assert sorted(member["id"] for member in result["members"]) == ["ą", "ę"]
    assert pcrit("check", "*.yml", cwd=folder).returncode == 2


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_crlf_is_read_byte_for_byte_from_files_and_pipes(pcrit, column, encoding):
    """U+011A has the byte of Ctrl-Z in UTF-16, at which a stream in text mode would end."""
    expected = json.loads(pcrit("check", column, "--format", "json").stdout)["members"]
    saved = ("# Ě\n" + COLUMN).replace("\n", "\r\n").encode(encoding)
    column.write_bytes(saved)
    for source in (column, "-"):
        output = pcrit("check", source, "--format", "json", input=saved, encoding=None).stdout
        assert hashlib.sha256(saved).hexdigest().encode() in output
        assert b"\r" not in output
        assert [member["loads"] for member in json.loads(output)["members"]] == [expected[0]["loads"]]


def test_a_force_table_with_crlf(pcrit, root, folder):
    examples = root / "examples" / "forces"
    lines = (examples / "sap2000.csv").read_bytes().splitlines()
    results = []
    for end in (b"\n", b"\r\n"):
        (folder / "siły.csv").write_bytes(end.join(lines) + end)
        process = pcrit("check", examples / "members.yaml", "--forces", folder / "siły.csv", "--format", "json")
        assert process.returncode == 0, process.stderr
        results.append(json.loads(process.stdout)["members"])
    assert results[0] == results[1]


def test_the_old_file_stays_until_the_run_is_complete(wine, command, old, folder):
    with wine.start(command, "check", "-", "-o", old, stdin=subprocess.PIPE) as process:
        assert len(wait_for_a_new_file(folder, process)) == 2
        assert old.read_text() == "old"
        process.communicate(COLUMN.encode(), timeout=60)
    assert (process.returncode, names_in(folder)) == (0, [old.name])
    assert json.loads(old.read_bytes())["members"][0]["id"] == MEMBER


def test_a_run_that_cannot_finish_leaves_the_old_file(pcrit, column, old, folder):
    assert pcrit("check", column, "absent.yaml", "-o", old).returncode == 2
    assert pcrit("check", column, "--member", "absent", "--encoding", "absent", "-o", old).returncode == 2
    assert pcrit("check", column, "-o", folder / "absent" / "out.txt").returncode == 2
    assert pcrit("check", column, "-o", folder).returncode == 2
    assert (old.read_text(), names_in(folder)) == ("old", [old.name])


HOLDER = r"""#include <stdio.h>
#include <windows.h>
int main(void) {
  if (CreateFileA("held.csv", GENERIC_READ, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL) == INVALID_HANDLE_VALUE) {
    return 1;
  }
  puts("held");
  fflush(stdout);
  return getchar() != EOF;
}
"""


def test_a_file_that_a_spreadsheet_holds_is_left_and_named(wine, command, compiled, column, folder, tmp_path):
    (tmp_path / "holder.c").write_text(HOLDER)
    holder = compiled("holder.exe", tmp_path / "holder.c")
    (folder / "held.csv").write_text("old")
    words = (command, "check", "-", "-o", "held.csv")
    piped = {"cwd": folder, "stdin": subprocess.PIPE, "encoding": "utf-8"}
    with wine.start(*words, stderr=subprocess.PIPE, **piped) as begun:
        wait_for_a_new_file(folder, begun)
        with wine.start(holder, stdout=subprocess.PIPE, **piped) as holding:
            assert holding.stdout.readline() == "held\n"
            late = wine.run(*words, cwd=folder, input=COLUMN)
            errors = begun.communicate(COLUMN, timeout=60)[1]
    assert (begun.returncode, late.returncode) == (2, 2)
    assert "cannot write held.csv: " in errors
    assert "cannot write held.csv: Sharing violation" in late.stderr
    assert ((folder / "held.csv").read_text(), names_in(folder)) == ("old", ["held.csv"])


def test_an_input_is_never_overwritten(wine, pcrit, command, old, folder):
    os.link(old, folder / "twin")
    processes = [pcrit("check", source, "-o", old, cwd=folder) for source in (old, old.name.upper(), "twin")]
    redirected = ("cmd", "/c", "pcrit", "check", "-", "-o", old, "<", folder / "twin")
    processes.append(wine.run(*redirected, cwd=command.parent))
    for process in processes:
        assert (process.returncode, "is an input of this run" in process.stderr) == (2, True), process
    assert old.read_text() == "old"


def test_a_device_is_written_and_not_replaced(pcrit, column, folder):
    process = pcrit("check", column, "-o", "NUL", cwd=folder)
    assert (process.returncode, process.stdout + process.stderr, names_in(folder)) == (0, "", [])


def test_output_that_is_lost_is_an_error(pcrit, column):
    streams = {"capture_output": False, "stderr": subprocess.PIPE}
    with open("/dev/full", "w") as full:
        process = pcrit("check", column, stdout=full, **streams)
    assert (process.returncode, "cannot write to standard output" in process.stderr) == (2, True)

    reader, writer = os.pipe()
    os.close(reader)
    process = pcrit("check", column, stdout=writer, **streams)
    os.close(writer)
    assert (process.returncode, process.stderr) == (2, "")


def test_a_console_shows_letters_that_its_code_page_lacks(console, command, column):
    for output in ("-", "CON"):
        assert MEMBER in console(command, "check", column, "--colour", "never", "-o", output).finish()
    assert "brak ż Я.yaml" in console(command, "check", "brak ż Я.yaml").finish()


def test_a_document_can_be_typed(console, command, old):
    typing = console(command, "check", "-", "-o", old)
    wait_for_a_new_file(old.parent, typing.process)
    typing.type(COLUMN.replace("\n", "\r") + "\x1a\r")
    typing.finish()
    assert json.loads(old.read_bytes())["members"][0]["id"] == MEMBER


def test_ctrl_c_ends_a_run_that_is_not_listening_and_leaves_nothing(console, command, old, folder):
    waiting = console(command, "check", "-", "-o", old)
    wait_for_a_new_file(folder, waiting.process)
    waiting.type("\x03")
    waiting.finish()
    assert (old.read_text(), names_in(folder)) == ("old", [old.name])


def test_the_command_names_a_missing_dll(wine, command, folder):
    process = wine.run(shutil.copy(command, folder / "pcrit.exe"), "providers")
    assert (process.returncode, "pcrit.dll: there is no such file" in process.stderr) == (2, True)
