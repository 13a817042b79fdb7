"""`python -m pcrit`: hands over to the command that came with the library."""

import ctypes
import os
import signal
import subprocess
import sys

from ._library import COMMAND, prefix


def main() -> None:
    command = prefix() / COMMAND
    if sys.platform == "win32":
        # Windows cannot replace a process, so this one waits. Ctrl-C reaches the command by itself.
        signal.signal(signal.SIGINT, lambda _number, _frame: None)
        sys.exit(ctypes.c_int32(subprocess.call([command, *sys.argv[1:]])).value)
    os.execv(command, ["pcrit", *sys.argv[1:]])


if __name__ == "__main__":
    main()
