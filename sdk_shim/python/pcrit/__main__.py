"""`python -m pcrit`: hands over to the command that came with the library."""

import os
import sys

from ._library import prefix


def main() -> None:
    command = prefix() / "bin" / "pcrit"
    os.execv(command, ["pcrit", *sys.argv[1:]])


if __name__ == "__main__":
    main()
