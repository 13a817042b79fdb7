"""Buckling, member checks and short loads of the live OpenSeesPy domain, after a static analysis."""

import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal

from ._hosts import Amount, History, HostResult, Names, Units, UnitsWithTime, analyse, design_for, stated
from ._library import Plugins

__all__ = ["buckling", "check", "motion"]

Held = Sequence[int] | int | Literal["loadConst"]


def buckling(
    ops: Any,
    units: Units,
    *,
    held: Held | None = None,
    members: Names | None = None,
    modes: int | None = None,
    providers: Names | None = None,
    plugins: Plugins = (),
    **options: float,
) -> HostResult:
    """The lowest factors on the present loads, their modes, and each member's K.

    `ops` is the module `openseespy.opensees`. `members` says what a member really is, by any of its element tags.
    `held` lists the patterns that stay while the rest scales, or is "loadConst" for those that the host holds.
    `options` are those of the document call, such as `compare=True`.
    """
    request = {"units": units, "held": held, "members": members, "modes": modes, "providers": providers}
    return analyse(request, {"shapes": 1, **options}, plugins, lambda words: _ask(ops, words))


def check(
    ops: Any,
    units: Units,
    *,
    code: str,
    held: Held | None = None,
    sections: Names | str | None = None,
    grades: Names | str | None = None,
    design: Names | None = None,
    imperfections: Names | str | None = None,
    up: str | None = None,
    members: Names | None = None,
    modes: int | None = None,
    providers: Names | None = None,
    plugins: Plugins = (),
    **options: float,
) -> HostResult:
    """Checks each member under the present loads.

    `sections` and `grades` are by element tag, by section tag as in "section 3", or one for all. An element without
    a section is looked up in the catalogue by its properties. `up` is "x", "y" or "z"; the loads tell it otherwise.
    """
    request: dict[str, Any] = {"units": units, "members": members, "modes": modes, "providers": providers, "up": up}
    request.update(design=design_for(code, design), sections=sections, grades=grades, imperfections=imperfections)
    return analyse({**request, "held": held}, options, plugins, lambda words: _ask(ops, words))


def motion(
    ops: Any,
    units: UnitsWithTime,
    *,
    code: str,
    ramp: Amount | None = None,
    history: History | None = None,
    duration: Amount | None = None,
    damping: Amount | None = None,
    held: Held | None = None,
    density: Amount | None = None,
    masses: Names | None = None,
    up: str | None = None,
    capacity: bool = False,
    sections: Names | str | None = None,
    grades: Names | str | None = None,
    design: Names | None = None,
    imperfections: Names | str | None = None,
    members: Names | None = None,
    modes: int | None = None,
    providers: Names | None = None,
    plugins: Plugins = (),
    **options: float,
) -> HostResult:
    """Checks each member through the motion under a short load, whose peak is the present loads.

    The patterns in `held`, or else those under loadConst, stay, and the others follow `ramp` or `history`. The masses
    are the domain's. `density` is for elements without one, and `masses` is by node. `up` is as for `check`.
    `capacity` asks for the largest factor that passes.
    """
    request: dict[str, Any] = {"units": units, "members": members, "modes": modes, "providers": providers}
    request.update(design=design_for(code, design), sections=sections, grades=grades, imperfections=imperfections)
    timing = stated(ramp=ramp, history=history, duration=duration, damping=damping)
    request["motion"] = stated(**timing, held=held, density=density, masses=masses, up=up, capacity=capacity)
    return analyse(request, options, plugins, lambda words: _ask(ops, words))


def _ask(ops: Any, words: list[str]) -> str | None:
    """Runs a command, and returns its answer as words; None if OpenSees refuses it."""
    if words[0] == "dump":
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "model")
            ops.printModel(*(["-JSON"] if words[1] == "json" else []), "-file", str(path))
            return path.read_text(errors="replace")
    command = getattr(ops, words[0])
    arguments = [int(word) if word.lstrip("-").isdigit() else word for word in words[1:]]
    try:
        answer = command(float(words[1])) if words[0] == "setTime" else command(*arguments)
    except Exception:  # Each build of OpenSees has its own class.
        return None
    return " ".join(map(str, answer)) if isinstance(answer, list | tuple) else str(answer)
