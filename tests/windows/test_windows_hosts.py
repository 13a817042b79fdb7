"""What the zip holds, and C hosts and plugins that are built against it."""

import re
import shutil
import subprocess

import pytest

BAR = "N_cr = 578.1 kN, K = 0.6992"  # 20.1907 EI / L^2
OF_WINDOWS = {"kernel32.dll", "advapi32.dll", "msvcrt.dll"}


def linkage(binary):
    """The DLLs that it needs, and the names that it exports."""
    text = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", binary], encoding="utf-8")
    exports = re.search(r"\[Ordinal/Name Pointer\] Table\n((?:\t.*\n)*)", text)
    return set(re.findall(r"dll name: (\S+)", text.lower())), re.findall(r"\] (\S+)", exports[1]) if exports else []


def test_it_needs_only_what_comes_with_windows_and_exports_one_symbol(prefix):
    binaries = {path.name: linkage(path) for path in prefix.rglob("*") if path.suffix in (".exe", ".dll")}
    assert {name: exports for name, (_, exports) in binaries.items()} == {
        "pcrit.exe": [],
        "pcrit.dll": ["pcrit_plugin_entry"],
        "pcrit_python.dll": ["pcrit_load_plugins"],
    }
    assert all(needs and needs <= OF_WINDOWS for needs, _ in binaries.values())


def test_it_has_the_manual_and_the_licences_of_what_is_built_in(prefix):
    assert (prefix / "share/doc/pcrit/windows.md").exists()
    assert {"yaml-cpp", "libmd"} <= {path.stem for path in (prefix / "share/doc/pcrit/licences").iterdir()}


def test_a_host_that_links_the_import_library(wine, compiled, prefix):
    host = compiled("host.exe", prefix / "share/pcrit/examples/hosts/host.c", "-L", prefix / "lib", "-lpcrit")
    needs, exports = linkage(host)
    assert ("pcrit.dll" in needs, exports) == (True, [])
    assert BAR in wine.run(host, cwd=prefix / "bin").stdout


WITHOUT_A_RUNTIME = """#include <pcrit/abi.h>
__declspec(dllimport) void ExitProcess(unsigned code);
static pcrit_status count(void* total, const pcrit_provider* provider) {
  *(unsigned*)total += provider->kind == PCRIT_KIND_MEMBER_CHECK;
  return PCRIT_OK;
}
void start(void) {
  static unsigned codes;
  static const pcrit_registry registry = {sizeof registry, &codes, count};
  ExitProcess(pcrit_plugin_entry(PCRIT_ABI_VERSION, &registry, 0) == PCRIT_OK ? 100 + codes : 1);
}
"""


def test_a_host_in_microsofts_dialect_and_object_format(wine, prefix, tmp_path):
    (tmp_path / "host.c").write_text(WITHOUT_A_RUNTIME)
    (tmp_path / "kernel32.def").write_text("LIBRARY kernel32.dll\nEXPORTS\nExitProcess\n")
    for words in (
        ["llvm-dlltool", "-m", "i386:x86-64", "-d", "kernel32.def", "-l", "kernel32.lib"],
        ["clang", "--target=x86_64-pc-windows-msvc", "-ffreestanding", "-I", prefix / "include", "-c", "host.c"],
        ["lld-link", "/entry:start", "/subsystem:console", "host.o", prefix / "lib" / "pcrit.lib", "kernel32.lib"],
    ):
        subprocess.run(words, cwd=tmp_path, check=True)
    assert linkage(tmp_path / "host.exe") == ({"pcrit.dll", "kernel32.dll"}, [])
    assert wine.run(tmp_path / "host.exe", cwd=prefix / "bin").returncode == 103  # EN 1993-1-1, LRFD and ASD


@pytest.mark.parametrize("headers", [".", "v1"], ids=["today", "version 1"])
def test_a_host_that_loads_runs_threads_and_unloads(wine, compiled, prefix, root, headers):
    tests = root / "tests"
    host = compiled(
        "loader.exe", tests / "abi/host.c", "-I", tests / "abi" / headers, "-I", tests / "windows", "-static"
    )
    process = wine.run(host, "pcrit.dll", cwd=prefix / "bin")
    assert (process.returncode, process.stderr) == (0, "")


def test_find_package(wine, prefix, tmp_path):
    examples = (prefix / "share/pcrit/examples/hosts").as_posix()
    (tmp_path / "CMakeLists.txt").write_text(
        f"""cmake_minimum_required(VERSION 3.22)
project(hosts C CXX)
find_package(pcrit 1 REQUIRED)
add_executable(verdict "{examples}/verdict.c")
target_link_libraries(verdict pcrit::pcrit)
add_executable(host "{examples}/host.cpp")
target_link_libraries(host pcrit::loader -static)
target_compile_definitions(host PRIVATE PCRIT_PLUGIN="pcrit.dll")
""",
        encoding="utf-8",
    )
    cross = ["-DCMAKE_SYSTEM_NAME=Windows", "-DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc-posix"]
    cross += ["-DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix", f"-DCMAKE_PREFIX_PATH={prefix}"]
    subprocess.run(["cmake", "-G", "Ninja", *cross, "."], cwd=tmp_path, check=True)
    subprocess.run(["ninja"], cwd=tmp_path, check=True)
    for host in ("verdict.exe", "host.exe"):
        assert "pass" in wine.run(tmp_path / host, cwd=prefix / "bin").stdout


def test_a_plugin_is_found_from_the_working_folder(pcrit, plugin):
    assert "weakest-section" in pcrit("providers", "--plugin", plugin.name, cwd=plugin.parent).stdout
    assert "weakest-section" not in pcrit("providers").stdout


def test_a_plugins_own_dll_is_found_beside_it_or_named_as_missing(pcrit, compiled, prefix, folder):
    (folder / "helper.c").write_text("int help(void) { return 1; }\n")
    (folder / "user.c").write_text("int help(void);\nint use(void) { return help(); }\n")
    helper = compiled("helper.dll", "-shared", folder / "helper.c")
    source = prefix / "share/pcrit/examples/plugin/weakest_section.c"
    plugin = compiled("helped.dll", "-shared", source, folder / "user.c", helper)
    assert "weakest-section" in pcrit("providers", "--plugin", plugin).stdout

    (folder / "text.dll").write_text("no library")
    for path, reason in (
        (shutil.copy(plugin, folder / "alone.dll"), "alone.dll: a DLL that it needs is missing"),
        (folder / "absent.dll", f"{folder.name}\\absent.dll: there is no such file"),
        (folder / "text.dll", "text.dll: it is not a DLL for 64-bit Windows"),
        (helper, "does not export pcrit_plugin_entry"),
    ):
        process = pcrit("providers", "--plugin", path)
        assert (process.returncode, reason in process.stderr) == (2, True), process.stderr
