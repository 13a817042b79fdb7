"""Buckling, member checks and short loads of a solved PyNite model."""

from collections.abc import Sequence
from typing import Any

from ._errors import InputError
from ._hosts import Amount, History, HostResult, Names, Units, UnitsWithTime, analyse, design_for, stated
from ._library import Plugins
from ._pynite_model import solved_combos, written_model
from ._pynite_motion import Held, moving_model
from ._pynite_versions import reading

__all__ = ["buckling", "check", "motion"]


def buckling(
    model: Any,
    combo: str | None = None,
    units: Units | None = None,
    *,
    plane: str | None = None,
    members: Names | None = None,
    modes: int | None = None,
    providers: Names | None = None,
    plugins: Plugins = (),
    **options: float,
) -> HostResult:
    """The lowest factors on a load combination, their modes, and each member's K.

    `combo` may be left out where there is only one. `plane` ("xy", "xz" or "yz") leaves out buckling out of that
    plane. `members` says what a member really is. `options` are those of the document call, such as `compare=True`.
    """
    with reading(model):
        name = _only_combo(model, combo)
        models = {name: written_model(model, name, plane)}
    request = {"units": units, "members": members, "modes": modes, "providers": providers}
    return analyse({**request, "models": models}, {"shapes": 1, **options}, plugins)


def check(
    model: Any,
    combos: Sequence[str] | str | None = None,
    units: Units | None = None,
    *,
    code: str,
    sections: Names | str | None = None,
    grades: Names | str | None = None,
    design: Names | None = None,
    imperfections: Names | str | None = None,
    up: str | None = None,
    plane: str | None = None,
    members: Names | None = None,
    modes: int | None = None,
    providers: Names | None = None,
    plugins: Plugins = (),
    **options: float,
) -> HostResult:
    """Checks each member under every load combination, or under those of `combos`.

    `sections` is by the name of a member or of a PyNite section, and `grades` by that of a member or of a PyNite
    material. Either may be one name for all members. Without them, the model's own are looked up in the catalogue.
    `up` is "x", "y" or "z", where it is not PyNite's Y.
    """
    with reading(model):
        names = solved_combos(model, [combos] if isinstance(combos, str) else combos)
        models = {name: written_model(model, name, plane) for name in names}
    request: dict[str, Any] = {"units": units, "members": members, "modes": modes, "providers": providers, "up": up}
    request.update(design=design_for(code, design), sections=sections, grades=grades, imperfections=imperfections)
    return analyse({**request, "models": models}, options, plugins)


def motion(
    model: Any,
    combo: str | None = None,
    units: UnitsWithTime | None = None,
    *,
    code: str,
    ramp: Amount | None = None,
    history: History | None = None,
    duration: Amount | None = None,
    damping: Amount | None = None,
    held: Held | None = None,
    rho: str | None = None,
    density: Amount | None = None,
    masses: Names | None = None,
    up: str | None = None,
    capacity: bool = False,
    sections: Names | str | None = None,
    grades: Names | str | None = None,
    design: Names | None = None,
    imperfections: Names | str | None = None,
    plane: str | None = None,
    members: Names | None = None,
    modes: int | None = None,
    providers: Names | None = None,
    plugins: Plugins = (),
    **options: float,
) -> HostResult:
    """Checks each member through the motion under a short load. `combo` is the whole load at its peak.

    `held` stays: a combination, some of the peak's cases, or factors by case. The rest follows `ramp` or `history`.
    `rho` says whether the materials' rho is a "weight" or a "mass" per volume, and `density` stands in without it.
    `masses` is by node. `up` is as for `check`. `capacity` asks for the largest factor that passes.
    """
    if rho is None and density is None:
        raise InputError('say what the materials\' rho is, by rho="weight" or rho="mass", or give a `density`')
    with reading(model):
        name = _only_combo(model, combo)
        models = {name: moving_model(model, name, plane, held, rho)}
    request: dict[str, Any] = {"units": units, "members": members, "modes": modes, "providers": providers}
    request.update(design=design_for(code, design), sections=sections, grades=grades, imperfections=imperfections)
    timing = stated(ramp=ramp, history=history, duration=duration, damping=damping)
    request["motion"] = stated(**timing, density=density, masses=masses, up=up, capacity=capacity)
    return analyse({**request, "models": models}, options, plugins)


def _only_combo(model: Any, combo: str | None) -> str:
    combos = solved_combos(model, None if combo is None else [combo])
    if len(combos) > 1:
        raise InputError(f"say which load combination is meant: {', '.join(combos)}")
    return combos[0]
