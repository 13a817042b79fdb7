"""Each package runs the main job outside the checkout. None compiles the library again."""

import json
import os
import platform
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig

import pytest

pytestmark = pytest.mark.packaging

BAR = "N_cr = 578.1 kN, K = 0.6992"  # 20.1907 EI / L^2


def run(*command, cwd=None, **variables):
    """Runs a command that knows nothing of the checkout, and returns its output."""
    environment = {
        key: value for key, value in os.environ.items() if key not in ("PCRIT_PREFIX", "PYTHONPATH", "TCLLIBPATH")
    }
    process = subprocess.run(
        list(map(str, command)),
        cwd=cwd,
        env=environment | variables,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        check=False,
    )
    assert process.returncode == 0, process.stdout + process.stderr
    return process.stdout


@pytest.fixture
def main_job(root, build, tmp_path):
    """Asserts that a command gives the built command's results for a copy of the main example."""
    shutil.copy(root / "examples" / "headframe.yaml", tmp_path)
    job = ("check", "headframe.yaml", "--format", "json")

    def verdicts(command):
        members = json.loads(run(command, *job, cwd=tmp_path))["members"]
        return {member["id"]: member["utilisation"] for member in members}

    def compare(command):
        assert verdicts(command) == pytest.approx(verdicts(build / "bin" / "pcrit"))

    return compare


def assert_bundled(prefix):
    found = [
        line
        for line in run("ldd", prefix / "lib" / "libpcrit.so").splitlines()
        if "yaml-cpp" in line or "libmd" in line
    ]
    assert len(found) == 2
    assert all(str(prefix) in line for line in found)


def packed(build, generator, pattern, folder):
    run("cpack", "--config", build / "CPackConfig.cmake", "-G", generator, "-B", folder, cwd=folder)
    (package,) = folder.glob(pattern)
    return package


def test_deb(build, tmp_path, main_job):
    package = packed(build, "DEB", "*.deb", tmp_path)
    assert "libyaml-cpp" in run("dpkg-deb", "--field", package, "Depends")
    run("dpkg-deb", "-x", package, tmp_path / "root")
    prefix = tmp_path / "root" / "usr"
    assert not list(prefix.rglob("libyaml*"))
    main_job(prefix / "bin" / "pcrit")
    script = prefix / "share" / "pcrit" / "examples" / "hosts" / "opensees_portal.tcl"
    assert "status: pass" in run(sys.executable, "-m", "opensees", script, cwd=tmp_path, TCLLIBPATH=str(prefix / "lib"))


def test_tarball(build, tmp_path, main_job):
    run(
        "tar",
        "-xf",
        packed(build, "TGZ", "*.tar.gz", tmp_path),
        "--strip-components=1",
        "--one-top-level=moved",
        cwd=tmp_path,
    )
    assert_bundled(tmp_path / "moved")
    main_job(tmp_path / "moved" / "bin" / "pcrit")


@pytest.fixture(scope="module")
def installed(build, tmp_path_factory):
    prefix = tmp_path_factory.mktemp("installed")
    run("cmake", "--install", build, "--prefix", prefix)
    return prefix


def test_find_package(installed, tmp_path):
    run("cmake", "-S", installed / "share/pcrit/examples/hosts", "-B", tmp_path, f"-DCMAKE_PREFIX_PATH={installed}")
    run("cmake", "--build", tmp_path)
    assert BAR in run(tmp_path / "host_c")
    assert BAR in run(tmp_path / "host_fortran")
    assert "pass" in run(tmp_path / "host_cpp")


def test_pkg_config(installed, tmp_path):
    def flags(*query):
        return run("pkg-config", *query, "pcrit", PKG_CONFIG_PATH=str(installed / "lib" / "pkgconfig")).split()

    examples = installed / "share/pcrit/examples/hosts"
    plugin = f'-DPCRIT_PLUGIN="{flags("--variable=plugin")[0]}"'
    for command, expected in (
        (["cc", "-std=c99", examples / "host.c"], BAR),
        (["gfortran", *flags("--variable=fortran_sources"), examples / "host.f90"], BAR),
        (["c++", "-std=c++17", plugin, examples / "host.cpp", "-lpcrit_loader"], "pass"),
    ):
        run(*command, *flags("--cflags", "--libs"), cwd=tmp_path)
        assert expected in run(tmp_path / "a.out", LD_LIBRARY_PATH=flags("--variable=libdir")[0])


def try_wheel(wheel, folder, main_job):
    """Installs it in a new environment, and uses the command, the package and both hosts. Returns the package."""
    environment = folder / "venv"
    run(sys.executable, "-m", "venv", "--without-pip", environment)
    python = environment / "bin" / "python"
    (packages,) = environment.glob("lib/python*/site-packages")
    (packages / "hosts.pth").write_text(sysconfig.get_path("purelib"))  # pip, NumPy and the hosts
    run(python, "-m", "pip", "install", "--no-deps", "--ignore-installed", wheel)

    assert (packages / "pcrit" / "py.typed").exists()
    assert_bundled(packages / "pcrit")
    main_job(environment / "bin" / "pcrit")
    assert run(python, "-c", "import pcrit; print(pcrit.check('headframe.yaml').status)", cwd=folder) == "pass\n"
    examples = packages / "pcrit" / "share" / "pcrit" / "examples" / "hosts"
    assert "status: pass" in run(python, examples / "pynite_portal.py", cwd=folder)
    assert "status: pass" in run(python, "-m", "opensees", examples / "opensees_portal.tcl", cwd=folder)
    return packages / "pcrit"


def compile_commands(build):
    """Each object's words, without the places of the source and the build."""
    source = re.search("^CMAKE_HOME_DIRECTORY:INTERNAL=(.*)", (build / "CMakeCache.txt").read_text(), re.MULTILINE)[1]
    commands = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace(str(build), "BUILD").replace(source, "SOURCE"))
        commands[words[words.index("-o") + 1]] = [word for word in words[1:] if word != "-Werror"]
    return commands


def build_id(library):
    return re.search("Build ID: (.+)", run("readelf", "--notes", library))[1]


def test_the_wheel_as_it_is_shipped(root, build, tmp_path, main_job):
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    run(root / "sdk_shim" / "package" / "wheel.sh", build, tmp_path, PATH=path)
    (wheel,) = tmp_path.glob("pcrit-*-py3-none-manylinux_*.whl")
    tag = wheel.stem.rsplit("-", 1)[1]
    audit = " ".join(run(sys.executable, "-m", "auditwheel", "show", wheel).split())
    assert f'is consistent with the following platform tag: "{tag}"' in audit
    if (platform.machine(), *platform.libc_ver()) == ("x86_64", "glibc", "2.36"):
        assert tag == "manylinux_2_34_x86_64"  # Every program that this glibc links needs 2.34.

    package = try_wheel(wheel, tmp_path, main_job)
    assert build_id(package / "lib" / "libpcrit.so") == build_id(build / "lib" / "libpcrit.so")
    assert all("-O3" in words for name, words in compile_commands(build).items() if not name.startswith("tests/"))


REUSING_COMPILER = """#!/bin/sh
for word; do [ "$before" = -o ] && object=$word; before=$word; done
cp "$REUSED_BUILD/$object" "$object"
"""


def test_wheel_from_git(root, build, tmp_path, main_job):
    """pip builds the last commit, as for `pip install git+file://...`.

    It is handed the build's objects, and must have asked for each in the same words.
    """
    launcher = tmp_path / "reuse"
    launcher.write_text(REUSING_COMPILER)
    launcher.chmod(0o755)
    settings = [f"build-dir={tmp_path / 'build'}", "cmake.define.CMAKE_EXPORT_COMPILE_COMMANDS=ON"]
    settings += [f"cmake.define.CMAKE_{language}_COMPILER_LAUNCHER={launcher}" for language in ("C", "CXX")]
    pip_wheel = [sys.executable, "-m", "pip", "wheel", "--no-deps", "--no-cache-dir"]
    pip_wheel += [f"--config-settings={setting}" for setting in settings]
    run(*pip_wheel, f"git+{root.as_uri()}", cwd=tmp_path, REUSED_BUILD=str(build))
    ours = {name: words for name, words in compile_commands(build).items() if not name.startswith("tests/")}
    assert compile_commands(tmp_path / "build") == ours
    (wheel,) = tmp_path.glob("pcrit-*-py3-none-*.whl")
    try_wheel(wheel, tmp_path, main_job)
