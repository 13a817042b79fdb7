"""Someone else's provider, and the page that quotes it."""

import math
import re

import pytest


@pytest.fixture
def plugin(build):
    return build / "tests" / "lib" / "weakest_section.so"


@pytest.fixture
def mast(root):
    return (root / "examples" / "plugin" / "mast.yaml").read_text()


def test_its_critical_load_drives_the_check(check, plugin, mast):
    load = check(mast, "--plugin", plugin)["members"][0]["loads"][0]
    area, inertia = math.pi / 4 * (0.1397**2 - 0.1297**2), math.pi / 64 * (0.1397**4 - 0.1297**4)
    euler = math.pi**2 * 210e9 * inertia / 8**2
    assert load["y"]["provider"] == "weakest-section"
    assert load["y"]["N_cr"] == pytest.approx(euler, rel=1e-12)

    exact = check(mast.replace("weakest-section", "exact"))["members"][0]["loads"][0]
    assert exact["y"]["N_cr"] > 1.5 * euler
    assert load["utilisation"] > 1.3 * exact["utilisation"]
    assert load["utilisation"] > 100e3 / min(euler, area * 355e6)


def test_it_is_listed_and_selectable_only_when_loaded(pcrit, plugin, mast):
    assert "weakest-section" in pcrit("providers", "--plugin", plugin.name, cwd=plugin.parent).stdout
    assert "weakest-section" not in pcrit("providers").stdout
    process = pcrit("check", "-", input=mast)
    assert (process.returncode, "weakest-section" in process.stderr) == (2, True)
    assert "registered already" in pcrit("providers", "--plugin", plugin, "--plugin", plugin).stderr


def test_a_plane_that_it_declines_gets_the_default(check, plugin, mast):
    text = mast.replace("supports: pinned-pinned", "supports: {y: pinned-pinned, z: fixed-pinned}")
    load = check(text, "--plugin", plugin)["members"][0]["loads"][0]
    assert (load["y"]["provider"], load["z"]["provider"]) == ("weakest-section", "exact")


def test_the_manual_quotes_the_example(root):
    source = (root / "examples" / "plugin" / "weakest_section.c").read_text()
    quotes = re.findall(r"```c\n(.*?)```", (root / "docs" / "write-a-provider.md").read_text(), re.DOTALL)
    assert quotes
    assert [quote for quote in quotes if quote not in source] == []
