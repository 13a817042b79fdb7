"""Writes out a PyNite model for a motion: with its loads, split into those that stay and the rest, and its masses."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ._errors import InputError
from ._pynite_model import LOADS, as_solved
from ._pynite_one_way import FREEDOMS

Held = str | Sequence[str] | Mapping[str, float]
_Shares = Mapping[bool, Mapping[str, float]]  # The cases' factors, by whether they are held.


def _loaded_cases(model: Any) -> set[str]:
    cases = {load[2] for node in model.nodes.values() for load in node.NodeLoads}
    for member in model.members.values():
        cases.update([load[3] for load in member.PtLoads], [load[5] for load in member.DistLoads])
    return cases


def _held_factors(model: Any, combo: str, held: Held | None) -> Mapping[str, float]:
    peak = model.load_combos[combo].factors
    if held is None:
        acting = _loaded_cases(model)
        if len(cases := [str(case) for case, factor in peak.items() if factor and case in acting]) > 1:
            raise InputError(
                f"say which of the cases {', '.join(cases)} stay through the motion, in `held`; an empty list says none"
            )
        return {}
    if isinstance(held, str) and held in model.load_combos:
        factors = model.load_combos[held].factors
        if held in peak and factors != {held: peak[held]}:
            raise InputError(f"'{held}' is both a case and a combination; give `held` as factors by case")
    elif isinstance(held, Mapping):
        factors = held
    else:
        factors = {case: peak.get(case) for case in ([held] if isinstance(held, str) else held)}
    for case in factors:
        if case not in peak:
            raise InputError(
                f"`held` has the case '{case}', which is not in {combo}. That combination is the whole load at its "
                "peak; give it a factor of 0 for a case that is gone by then"
            )
    return dict(factors)


def _require_two_way(model: Any) -> None:
    names = [f"member {name}" for name, member in model.members.items() if member.comp_only]
    names += [f"spring {name}" for name, spring in model.springs.items() if spring.tension_only or spring.comp_only]
    for name, node in model.nodes.items():
        for freedom in FREEDOMS:
            if getattr(node, f"Enforced{freedom}"):
                raise InputError(f"node {name} has an enforced displacement, and a motion takes only forces")
            stiffness, sense, _ = getattr(node, f"spring_{freedom}")
            if stiffness and sense is not None:
                names.append(f"the {freedom} support spring of node {name}")
    if names:
        raise InputError(f"{names[0]} is one-way and may lift off in the motion; pcrit follows only ties that go slack")


def _direction(name: str, element: Any = None) -> Any:
    """Six global components. PyNite writes a member's local directions as Fy and the global ones as FY."""
    components = np.eye(6)[LOADS.index(name.upper())]
    return components if element is None or name.isupper() else components @ element.T()[:6, :6]


def _parts(shares: _Shares, case: str) -> Iterator[tuple[bool, float]]:
    return ((held, factors[case]) for held, factors in shares.items() if factors.get(case))


def _element_loads(element: Any, shares: _Shares) -> Iterator[dict[str, Any]]:
    for name, size, at, case in element.PtLoads:
        for held, factor in _parts(shares, case):
            yield {"held": held, "from": at, "force": factor * size * _direction(name, element)}
    for name, first, last, start, end, case, *_ in element.DistLoads:
        for held, factor in _parts(shares, case) if end != start else ():
            unit = factor * _direction(name, element)
            yield {"held": held, "from": start, "to": end, "force": first * unit, "force_end": last * unit}


def moving_model(model: Any, combo: str, plane: str | None, held: Held | None, rho: str | None) -> dict[str, Any]:
    """`rho` says what the materials' rho is; without it they bring no mass."""
    if rho not in (None, "weight", "mass"):
        raise InputError(f"`rho` must be weight or mass, not '{rho}'")
    _require_two_way(model)
    staying, peak = _held_factors(model, combo, held), model.load_combos[combo].factors
    shares = {True: staying, False: {case: factor - staying.get(case, 0) for case, factor in peak.items()}}
    written, _ = as_solved(model, combo, plane)
    for node, own in zip(model.nodes.values(), written["nodes"], strict=True):
        own["loads"] = [
            {"held": is_held, "force": factor * size * _direction(name)}
            for name, size, case in node.NodeLoads
            for is_held, factor in _parts(shares, case)
        ]
    for member, own in zip(model.members.values(), written["members"], strict=True):
        for element, entry in zip(member.sub_members.values(), own["elements"], strict=True):
            entry["loads"] = list(_element_loads(element, shares))
            if rho:
                entry[rho] = member.material.rho * member.section.A
    return written
