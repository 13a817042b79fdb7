"""The versions of PyNite that pcrit reads, and what differs between them."""

import contextlib
import importlib.metadata
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from ._errors import InputError

_SUPPORTED = ("1", "2", "3")
_ADVICE = "pcrit reads the models of PyNite 1.x, 2.x and 3.x"


def _version_of(model: Any) -> str | None:
    """None where the package does not tell, as in a checkout of its source."""
    roots = (kind.__module__.partition(".")[0] for kind in type(model).__mro__)
    package = next((sys.modules.get(root) for root in roots if root.lower() == "pynite"), None)
    if (stated := str(getattr(package, "__version__", "")))[:1].isdigit():
        return stated
    folders = [str(Path(folder).parent) for folder in getattr(package, "__path__", ())]
    return next((found.version for found in importlib.metadata.distributions(name="PyNiteFEA", path=folders)), None)


@contextlib.contextmanager
def reading(model: Any) -> Iterator[None]:
    """Refuses a version that is not supported, and a model that lacks what the supported ones have."""
    version = _version_of(model)
    if version and version.partition(".")[0] not in _SUPPORTED:
        raise InputError(f"PyNite {version} is not supported: {_ADVICE}")
    try:
        yield
    except AttributeError as error:
        raise InputError(f"this is no FEModel3D of a supported version ({error}): {_ADVICE}") from error


def method(segment: Any, name: str) -> Callable[..., float]:
    """Before 3.0, a segment has Length, Shear and Torsion."""
    found: Callable[..., float] = getattr(segment, name if hasattr(segment, name) else name.capitalize())
    return found


def z_axis_of(element: Any) -> Any:
    """Early versions of 1.x turn a member's axes about the global X, so that they may not lie across it."""
    x, y, z = element.T()[:3, :3]
    if max(abs(x @ y), abs(x @ z)) > 1e-6:
        raise InputError(
            f"{element.name}: this PyNite gets the axes of a member with a `rotation` wrong; use 1.6 or later"
        )
    return z
