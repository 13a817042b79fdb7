"""Runs the zip and the wheel of build/dist under Wine, from folders whose names have accents and spaces."""

import contextlib
import json
import os
import pty
import re
import select
import signal
import subprocess
import sys
import termios
import tty
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
sys.path.insert(0, str(ROOT / "tests" / "command"))

# No one code page has all these letters, and the last takes two UTF-16 units.
AWKWARD = "Życzkowski é Крутий 𝛼"


def on_windows(word):
    return "Z:" + str(word).replace("/", "\\") if isinstance(word, Path) and word.is_absolute() else str(word)


class Wine:
    def __init__(self):
        self.environment = {
            name: value for name, value in os.environ.items() if not name.startswith(("PCRIT", "PYTHON"))
        }
        self.environment |= {"WINEPREFIX": str(ROOT / "build" / "wine"), "WINEDEBUG": "-all", "LC_ALL": "C.UTF-8"}
        self.environment |= {"WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=", "DISPLAY": "", "TERM": "xterm"}

    def start(self, *words, variables=None, **options):
        command = ["wine", *map(on_windows, words)]
        return subprocess.Popen(command, env=self.environment | (variables or {}), **options)

    def run(self, *words, variables=None, **options):
        options = {"capture_output": True, "encoding": "utf-8", "cwd": ROOT, "timeout": 600, **options}
        if "input" not in options:
            options.setdefault("stdin", subprocess.DEVNULL)
        command = ["wine", *map(on_windows, words)]
        return subprocess.run(command, env=self.environment | (variables or {}), check=False, **options)

    def serve(self, *words):
        """Output goes nowhere, since what Wine leaves running would keep a pipe open."""
        nowhere = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        return subprocess.run(words, env=self.environment, timeout=600, check=False, **nowhere).returncode


class Console:
    """A program on a terminal, which Wine makes its console."""

    def __init__(self, wine, *words, **options):
        self._screen, terminal = pty.openpty()
        self._shown = b""
        modes = termios.tcgetattr(terminal)
        # Enter and Ctrl-Z must reach the console as they are, even if they come before it reads.
        modes[tty.IFLAG] &= ~termios.ICRNL
        modes[tty.LFLAG] &= ~termios.ICANON
        modes[tty.CC][termios.VSUSP] = b"\0"
        termios.tcsetattr(terminal, termios.TCSANOW, modes)
        streams = dict.fromkeys(("stdin", "stdout", "stderr"), terminal)
        name = os.ttyname(terminal)
        # A session's leader that opens a terminal gets its Ctrl-C.
        own = {"start_new_session": True, "preexec_fn": lambda: take_terminal(name)}
        self.process = wine.start(*words, **streams | own | options)
        os.close(terminal)

    def type(self, text):
        os.write(self._screen, text.encode())

    def finish(self):
        """Returns the text that was shown, without Wine's own steering of the cursor."""
        with contextlib.suppress(OSError):
            while select.select([self._screen], [], [], 60)[0] and (piece := os.read(self._screen, 65536)):
                self._shown += piece
        os.close(self._screen)
        self.process.wait(timeout=60)
        return re.sub(r"\x1b\[[?\d;]*[A-Za-z]", "", re.sub(r"\x1b\[\d*C", " ", self._shown.decode()))


def take_terminal(name):
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    os.close(os.open(name, os.O_RDWR))


@pytest.fixture(scope="session")
def wine():
    wine = Wine()
    Path(wine.environment["WINEPREFIX"]).mkdir(exist_ok=True)
    wine.serve("wineserver", "--persistent=120")
    assert wine.serve("wine", "wineboot") == 0
    yield wine
    wine.serve("wineserver", "--kill")


@pytest.fixture(scope="session")
def console(wine):
    return lambda *words, **options: Console(wine, *words, **options)


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """The unpacked zip."""
    (archive,) = (ROOT / "build" / "dist").glob("pcrit-*-Windows-x86_64.zip")
    folder = tmp_path_factory.mktemp("zip") / AWKWARD
    with zipfile.ZipFile(archive) as opened:
        opened.extractall(folder)
    return folder / archive.stem


@pytest.fixture(scope="session")
def command(prefix):
    return prefix / "bin" / "pcrit.exe"


@pytest.fixture(scope="session")
def pcrit(wine, command):
    return lambda *arguments, **options: wine.run(command, *arguments, **options)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / AWKWARD).mkdir()
    return tmp_path / AWKWARD


@pytest.fixture(scope="session")
def compiled(prefix, tmp_path_factory):
    """Compiles C against the zip's headers, as its user would, and returns the new file."""
    folder = tmp_path_factory.mktemp("compiled") / AWKWARD
    folder.mkdir()

    def compile_to(name, *words):
        compiler = ["x86_64-w64-mingw32-gcc-posix", "-std=c99", "-Wall", "-Wextra", "-Werror", "-I", prefix / "include"]
        subprocess.run([*compiler, *words, "-o", folder / name], check=True)
        return folder / name

    return compile_to


@pytest.fixture(scope="session")
def plugin(compiled, prefix):
    return compiled("weakest_section.dll", "-shared", prefix / "share/pcrit/examples/plugin/weakest_section.c")


@pytest.fixture(scope="session")
def on_linux(build):
    def run(*arguments, **options):
        options = {"capture_output": True, "encoding": "utf-8", "cwd": ROOT, **options}
        return subprocess.run([build / "bin" / "pcrit", *arguments], check=False, **options)

    return run


@pytest.fixture
def many_members(tmp_path):
    """A document that keeps several threads busy, and calls for powers and sines."""
    mast = {"material": "S355", "supports": "pinned-pinned", "section": "CHS 219.1x8", "section_end": "CHS 168.3x8"}
    mast |= {"design": {"code": "AISC360-LRFD"}, "loads": [{"id": "L", "N": "100 kN"}]}
    members = [{"id": f"M{index}", "length": f"{4000 + index} mm", **mast} for index in range(600)]
    (tmp_path / "many.json").write_text(json.dumps({"pcrit": 1, "members": members}))
    return tmp_path / "many.json"
