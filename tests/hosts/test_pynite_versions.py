"""Earlier versions of PyNite, each in a process of its own."""

from pathlib import Path

import pcrit
import Pynite
import pytest
from host_models import SI
from test_pynite import column

SUITES = [Path(__file__).with_name(f"test_{name}.py") for name in ("pynite", "pynite_one_way")]


@pytest.mark.parametrize("version", ["1.6.2", "2.4.1"])
def test_an_earlier_version_passes_the_tests_of_the_current_one(version, with_package):
    """It runs on the packages that the current one brought."""
    with_package(f"PyNiteFEA=={version}", f"import Pynite; assert Pynite.__version__ == {version!r}", SUITES)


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
