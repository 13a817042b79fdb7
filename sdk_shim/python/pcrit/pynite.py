"""Buckling and member checks of a solved PyNite model."""

from collections.abc import Sequence
from typing import Any

from ._errors import InputError
from ._hosts import HostResult, Names, Units, analyse, design_for
from ._library import Plugins
from ._pynite_model import solved_combos, written_model

__all__ = ["buckling", "check"]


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
    combos = solved_combos(model, None if combo is None else [combo])
    if len(combos) > 1:
        raise InputError(f"say which load combination is meant: {', '.join(combos)}")
    request = {"units": units, "members": members, "modes": modes, "providers": providers}
    models = {combos[0]: written_model(model, combos[0], plane)}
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
    plane: str | None = None,
    members: Names | None = None,
    modes: int | None = None,
    providers: Names | None = None,
    plugins: Plugins = (),
    **options: float,
) -> HostResult:
    """Checks each member under every load combination, or under those of `combos`.

    `sections` is by the name of a member or of a PyNite section, and `grades` by that of a member or of a PyNite
    material. Either may be one name for all members.
    """
    names = solved_combos(model, [combos] if isinstance(combos, str) else combos)
    request: dict[str, Any] = {"units": units, "members": members, "modes": modes, "providers": providers}
    request.update(design=design_for(code, design), sections=sections, grades=grades, imperfections=imperfections)
    return analyse({**request, "models": {name: written_model(model, name, plane) for name in names}}, options, plugins)
