"""Earlier versions of PyNite, each in a process of its own."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pcrit
import Pynite
import pytest
from host_models import SI
from test_pynite import column

SUITES = [Path(__file__).with_name(f"test_{name}.py") for name in ("pynite", "pynite_one_way")]


def installed(version, build):
    """Only PyNite itself, once for a build folder: it runs on the packages that the current one brought."""
    folder = build.parent / "hosts" / f"pynite-{version}"
    if not folder.exists():
        folder.parent.mkdir(exist_ok=True)
        fresh = tempfile.mkdtemp(dir=folder.parent)
        options = ["-q", "--no-deps", "--ignore-requires-python", "--target", fresh]
        subprocess.run([sys.executable, "-m", "pip", "install", *options, f"PyNiteFEA=={version}"], check=True)
        shutil.move(fresh, folder)
    return folder


@pytest.mark.parametrize("version", ["1.6.2", "2.4.1"])
def test_an_earlier_version_passes_the_tests_of_the_current_one(version, build, python):
    script = f"""
import sys
sys.path.insert(0, {str(installed(version, build))!r})
import Pynite, pytest
assert Pynite.__version__ == {version!r}
sys.exit(pytest.main(["-q", "-p", "no:cacheprovider", *{list(map(str, SUITES))}]))
"""
    assert " passed" in python("-c", script)


@pytest.mark.parametrize("version", ["0.0.94", "4.0.0"])
def test_a_version_that_is_not_supported_says_so(version, monkeypatch):
    model = column()
    model.analyze()
    monkeypatch.setattr(Pynite, "__version__", version)
    with pytest.raises(pcrit.InputError, match=f"PyNite {version} is not supported"):
        pcrit.pynite.buckling(model, units=SI)


def test_what_is_no_model_says_so():
    with pytest.raises(pcrit.InputError, match="no FEModel3D of a supported version"):
        pcrit.pynite.check(object(), units=SI, code="EN1993-1-1")
