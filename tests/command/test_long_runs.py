"""Output files, signals and terminals."""

import contextlib
import os
import pty
import resource
import signal
import stat
import subprocess
import time

import pytest

EXAMPLE = "examples/headframe.yaml"


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "out.txt"
    path.write_text("old")
    return path


@pytest.fixture(scope="module")
def report(pcrit):
    return pcrit("check", EXAMPLE).stdout


def test_a_file_is_replaced_through_its_link_and_keeps_its_permissions(pcrit, report, old, tmp_path):
    old.chmod(0o640)
    (tmp_path / "link").symlink_to(old.name)
    (tmp_path / "dangling").symlink_to("new.txt")
    pcrit("check", EXAMPLE, "-o", tmp_path / "link")
    pcrit("check", EXAMPLE, "-o", tmp_path / "dangling", umask=0o022)
    assert old.read_text() == (tmp_path / "new.txt").read_text() == report
    assert [stat.S_IMODE(path.stat().st_mode) for path in (old, tmp_path / "new.txt")] == [0o640, 0o644]
    assert (tmp_path / "link").is_symlink()
    assert names_in(tmp_path) == ["dangling", "link", "new.txt", "out.txt"]


def test_pipes_and_descriptors_are_written_and_not_replaced(pcrit, report, old, tmp_path):
    assert pcrit("check", EXAMPLE, "-o", "/dev/stdout").stdout == report
    with old.open("a") as log:
        pcrit("check", EXAMPLE, "-o", "/dev/stdout", capture_output=False, stdout=log)
        pcrit("check", EXAMPLE, "-o", f"/dev/fd/{log.fileno()}", pass_fds=[log.fileno()])
    assert old.read_text() == "old" + 2 * report

    os.mkfifo(tmp_path / "pipe")
    with open(os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)) as pipe:
        pcrit("check", EXAMPLE, "-o", tmp_path / "pipe")
        assert pipe.read() == report


def test_an_input_is_never_overwritten(pcrit, old, tmp_path):
    os.link(old, tmp_path / "twin")
    for words in ([old], [EXAMPLE, "--forces", old], [tmp_path / "twin"], ["-"]):
        with old.open() as stdin:
            process = pcrit("check", *words, "-o", old, stdin=stdin)
        assert process.returncode == 2
        assert "is an input of this run" in process.stderr
    assert old.read_text() == "old"


def test_a_run_that_cannot_finish_leaves_the_old_file(pcrit, old, tmp_path):
    def leave_no_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    process = pcrit("check", EXAMPLE, "-o", old, preexec_fn=leave_no_room)
    assert (process.returncode, f"cannot write {old}" in process.stderr) == (2, True)
    assert pcrit("check", EXAMPLE, "absent.yaml", "-o", old).returncode == 2
    assert pcrit("check", EXAMPLE, "-o", tmp_path / "absent" / "out.txt").returncode == 2
    assert pcrit("check", EXAMPLE, "-o", tmp_path).returncode == 2
    assert (old.read_text(), names_in(tmp_path)) == ("old", ["out.txt"])


@pytest.mark.parametrize("words", [["check", EXAMPLE], ["providers"], ["schema"], ["--help"]])
def test_output_that_is_lost_is_an_error(pcrit, words):
    streams = {"capture_output": False, "stderr": subprocess.PIPE}
    with open("/dev/full", "w") as full:
        process = pcrit(*words, stdout=full, **streams)
    assert (process.returncode, "No space left" in process.stderr) == (2, True)

    process = pcrit(*words, preexec_fn=lambda: os.close(1), **streams)
    assert (process.returncode, "cannot write to standard output" in process.stderr) == (2, True)

    reader, writer = os.pipe()
    os.close(reader)
    process = pcrit(*words, stdout=writer, **streams)
    os.close(writer)
    assert (process.returncode, process.stderr) == (2, "")


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_ends_a_run_that_is_not_listening_and_leaves_nothing(build, old, tmp_path, number):
    command = [build / "bin" / "pcrit", "check", "-", "-o", old]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)
    ) as process:
        while len(names_in(tmp_path)) == 1 and process.poll() is None:
            time.sleep(0.01)
        process.send_signal(number)
        assert process.wait(timeout=60) == -number
    assert (old.read_text(), names_in(tmp_path)) == ("old", ["out.txt"])


def on_terminal(build, root, *words, delay=0, **variables):
    """What a terminal shows of a check whose input arrives after the delay."""
    environment = {name: value for name, value in os.environ.items() if name != "NO_COLOR"} | {"TERM": "xterm"}
    screen, terminal = pty.openpty()
    command = [build / "bin" / "pcrit", "check", "-", *words]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=terminal, stderr=terminal, env=environment | variables
    ) as process:
        os.close(terminal)
        # More than a pipe holds, so that the delay starts only once the command is reading.
        process.stdin.write(b"# padding\n" * 20_000)
        process.stdin.flush()
        time.sleep(delay)
        process.stdin.write((root / EXAMPLE).read_bytes())
        process.stdin.close()
        shown = b""
        with contextlib.suppress(OSError):
            while piece := os.read(screen, 65536):
                shown += piece
    os.close(screen)
    return shown.decode()


def test_colour_is_for_terminals_that_want_it(pcrit, build, root, report):
    assert "\x1b[0m" in on_terminal(build, root)
    assert "\x1b[0m" in pcrit("check", EXAMPLE, "--colour", "always").stdout
    assert "\x1b" not in report
    assert "\x1b[0m" not in on_terminal(build, root, NO_COLOR="1")
    assert "\x1b[0m" not in on_terminal(build, root, "--colour", "never")
    assert "\x1b" not in on_terminal(build, root, TERM="dumb")


def test_a_long_run_shows_a_bar_and_wipes_it(build, root, old):
    shown = on_terminal(build, root, "-o", old, delay=0.6)
    assert " %\x1b[K" in shown
    assert "\r\x1b[K" in shown.rsplit(" %\x1b[K", 1)[1]
    assert "\x1b" not in old.read_text()
