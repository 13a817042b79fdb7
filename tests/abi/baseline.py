"""Compares abi.h with its frozen copy and abidiff baseline. Run it only to freeze a new ABI version.

The library exports one function that names few of the ABI's types, so abidiff looks at a probe: a small library
with debugging information and one function for each type.
"""

import re
import shutil
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).parent
HEADER = HERE.parent.parent / "sdk_shim" / "include" / "pcrit" / "abi.h"
FROZEN = HERE / "v1" / "pcrit" / "abi.h"
BASELINE = HERE / "v1" / "baseline.abi"
STRUCT = re.compile(r"typedef struct (\w+) \{(.*?)\} \1;", re.DOTALL)


def code_of(header: str) -> str:
    return re.sub(r"/\*.*?\*/", "", header, flags=re.DOTALL)


def constants(header: str) -> dict[str, str]:
    return dict(re.findall(r"^#define (PCRIT_\w+) +(\S+)", code_of(header), re.MULTILINE))


def without_appended_fields(header: str) -> str:
    """Cuts each struct that may grow back to as many declarations as were frozen.

    abidiff's own rule for appended members would also hide other changes to the same struct.
    """
    frozen = {name: body.count(";") for name, body in STRUCT.findall(code_of(FROZEN.read_text()))}

    def cut(struct: re.Match[str]) -> str:
        name, declarations = struct[1], struct[2].split(";")[:-1]
        if declarations[0].split() == ["uint32_t", "size"]:
            declarations = declarations[: frozen.get(name)]
        return f"typedef struct {name} {{{';'.join(declarations)};}} {name};"

    return STRUCT.sub(cut, code_of(header))


def build_probe(header: str, folder: Path) -> Path:
    types = [name for name, _ in STRUCT.findall(header)] + re.findall(r"typedef \w+ \(\*(\w+)\)", header)
    (folder / "probe.c").write_text(header + "".join(f"void probe_{name}({name}* value) {{}}\n" for name in types))
    subprocess.run(["cc", "-g", "-shared", "-fPIC", "-nostdlib", "probe.c", "-o", "probe.so"], cwd=folder, check=True)
    return folder / "probe.so"


def breaks(header: str) -> str:
    """What in this header would break a host built against version 1; empty if nothing would."""
    now = constants(header)
    changed = [name for name, value in constants(FROZEN.read_text()).items() if now.get(name) != value]
    with tempfile.TemporaryDirectory() as folder:
        probe = build_probe(without_appended_fields(header), Path(folder))
        options = ["--no-added-syms", "--no-architecture", "--no-default-suppression", "--harmless"]
        diff = subprocess.run(["abidiff", *options, BASELINE, probe], capture_output=True, text=True, check=False)
    if diff.returncode & 3:
        raise RuntimeError(diff.stderr)
    return "".join(f"{name} changed\n" for name in changed) + (diff.stdout if diff.returncode else "")


def freeze() -> None:
    shutil.copyfile(HEADER, FROZEN)
    with tempfile.TemporaryDirectory() as folder:
        options = ["--no-corpus-path", "--no-comp-dir-path", "--no-show-locs", "--no-architecture", "--no-elf-needed"]
        probe = build_probe(code_of(HEADER.read_text()), Path(folder))
        subprocess.run(["abidw", *options, "--out-file", BASELINE, probe], check=True)


if __name__ == "__main__":
    freeze()
