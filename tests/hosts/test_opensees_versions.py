"""The current OpenSeesPy beside the one that the other tests import."""

from pathlib import Path

SUITES = [Path(__file__).with_name(f"test_opensees{part}.py") for part in ("", "_elements", "_patterns", "_springs")]


def test_version_3_8_passes_the_tests_of_3_7(with_package):
    """Its wheel is tagged for Python 3.12, and loads on 3.11 too."""
    proof = "import openseespy.opensees as ops; assert ops.version() == '3.8.0'"
    with_package("openseespylinux==3.8.0.0", proof, SUITES, "--python-version", "3.12", "--only-binary", ":all:")
