"""Writes out a PyNite model in the neutral form of the library's model call, and leaves it untouched."""

import copy
import itertools
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ._errors import InputError
from ._pynite_one_way import FREEDOMS, settle_one_way_parts, support_stiffness
from ._pynite_versions import method, z_axis_of

LOADS = ("FX", "FY", "FZ", "MX", "MY", "MZ")
_SURFACES = {"plates": "plates", "quads": "quads", "meshes": "meshes", "shear_walls": "shear walls", "mats": "mats"}
_INTERVALS = 16  # Along a stretch whose moment diagram is curved.


def solved_combos(model: Any, wanted: Sequence[str] | None) -> list[str]:
    """Refuses a model that is not a solved frame."""
    for attribute, kind in _SURFACES.items():
        if names := list(getattr(model, attribute, ())):
            more = f" and {len(names) - 12} more" if len(names) > 12 else ""
            raise InputError(f"pcrit cannot represent {kind}: {', '.join(map(str, names[:12]))}{more}")
    if not model.members:
        raise InputError("the model has no members")
    if model.solution is None:
        raise InputError("the model is not solved as it stands: call `analyze` after its last change")
    if model.solution not in ("Linear", "Linear TC", "Nonlinear TC", "P-Delta"):
        raise InputError(f"pcrit needs a static, elastic solution, not {model.solution}: call `analyze`")
    combos = list(dict.fromkeys(model.load_combos if wanted is None else wanted))
    if not combos:
        raise InputError("`combos` is empty")
    for combo in combos:
        if combo not in model.load_combos:
            raise InputError(f"there is no load combination '{combo}'; there are {', '.join(model.load_combos)}")
        if any(combo not in node.DX for node in model.nodes.values()):
            raise InputError(f"load combination '{combo}' is not solved: analyse it, or name the ones that are")
    return combos


def _node(model: Any, node: Any, combo: str) -> dict[str, Any]:
    return {
        "id": str(node.name),
        "at": [node.X, node.Y, node.Z],
        "fixed": [bool(getattr(node, f"support_{f}")) or getattr(node, f"Enforced{f}") is not None for f in FREEDOMS],
        "springs": [support_stiffness(model, node, freedom, combo) for freedom in FREEDOMS],
    }


def _places(about_y: Any, about_z: Any, is_second_order: bool) -> list[float]:
    """Where to sample one of PyNite's segments: evenly if it is curved, and at the peaks of its moments."""
    loads = (about_y.w1, about_y.w2, about_z.w1, about_z.w2, about_z.p1 - about_z.p2)
    places = np.linspace(
        0, method(about_z, "length")(), _INTERVALS + 1 if is_second_order or any(loads) else 2
    ).tolist()
    for segment, (start, end) in itertools.product((about_y, about_z), list(itertools.pairwise(places))):
        before, after = method(segment, "shear")(start), method(segment, "shear")(end)
        if before * after < 0 and 1e-3 < (share := before / (before - after)) < 1 - 1e-3:
            places.append(start + share * (end - start))
    return sorted(places)


def _moment(segment: Any, x: float, is_second_order: bool) -> float:
    """In tension PyNite's P-delta term has a pole. It could only relieve the moment, so it is left out."""
    return float(segment.moment(x, is_second_order and segment.P1 > 0))


def _missing_slopes(element: Any, combo: str) -> list[float]:
    """What a second-order diagram lacks, per length, to end at the element's own end moments."""
    ends = zip(element.f(combo)[10:, 0], (element.SegmentsY[-1], element.SegmentsZ[-1]), (1, -1), strict=True)
    return [(sign * end - _moment(last, method(last, "length")(), True)) / element.L() for end, last, sign in ends]


def _stations(model: Any, element: Any, combo: str) -> Iterator[list[float]]:
    """Rows of x, N, T, My, Mz and the shear that goes with each moment. PyNite's moments have the other sign."""
    element = copy.copy(element)  # Asking for a force rewrites its segments.
    element.SegmentsX, element.SegmentsY, element.SegmentsZ, element._solved_combo = [], [], [], None
    element.active = {combo: True}
    element.axial(0, combo)
    is_second_order = model.solution == "P-Delta"
    slopes = _missing_slopes(element, combo) if is_second_order else [0.0, 0.0]
    for about_x, about_y, about_z in zip(element.SegmentsX, element.SegmentsY, element.SegmentsZ, strict=True):
        if method(about_z, "length")() > 1e-9 * element.L():
            for x in _places(about_y, about_z, is_second_order):
                moments = (
                    -_moment(segment, x, is_second_order) - slope * (segment.x1 + x)
                    for segment, slope in zip((about_y, about_z), slopes, strict=True)
                )
                yield [
                    about_z.x1 + x,
                    about_z.axial(x),
                    method(about_x, "torsion")(),
                    *moments,
                    method(about_y, "shear")(x),
                    method(about_z, "shear")(x),
                ]


def _member(model: Any, member: Any, combo: str, index: dict[str, int]) -> dict[str, Any]:
    material, section = member.material, member.section
    elements = [
        {
            "id": str(member.name),
            "from": index[element.i_node.name],
            "to": index[element.j_node.name],
            "z_axis": z_axis_of(element),
            "releases": [bool(released) for released in element.Releases],
            **{key: getattr(material, key) for key in ("E", "G")},
            "fy": material.fy if material.fy and np.isfinite(material.fy) else None,
            **{key: getattr(section, key) for key in ("A", "Iy", "Iz", "J")},
            "stations": list(_stations(model, element, combo)),
        }
        for element in member.sub_members.values()
    ]
    names = {"id": str(member.name), "section": str(section.name), "material": str(material.name)}
    state = {"active": bool(member.active[combo]), "tension_only": bool(member.tension_only)}
    return {**names, **state, "elements": elements}


def _spring(spring: Any, combo: str, index: dict[str, int]) -> dict[str, Any]:
    ends = {"from": index[spring.i_node.name], "to": index[spring.j_node.name]}
    return {"id": str(spring.name), **ends, "stiffness": spring.ks, "N": spring.axial(combo)}


def _end_forces(model: Any, combo: str) -> Iterator[tuple[Any, Any]]:
    for member in model.members.values():
        for element in member.sub_members.values():
            yield element, element.F(combo) if member.active[combo] else element.FER(combo)
    for spring in model.springs.values():
        if spring.active[combo]:
            yield spring, spring.F(combo)


def _require_equilibrium(model: Any, combo: str, nodes: list[dict[str, Any]], index: dict[str, int]) -> list[float]:
    """Returns the size of the model's largest forces, or moments, for each direction.

    PyNite does not notice a change that is made to an attribute, but the old displacements no longer fit it.
    """
    factors = model.load_combos[combo].factors
    rest = np.zeros((len(nodes), 6))
    for row, node, written in zip(rest, model.nodes.values(), nodes, strict=True):
        for direction, load, case in node.NodeLoads:
            row[LOADS.index(direction)] += factors.get(case, 0) * load
        row -= np.multiply(written["springs"], [getattr(node, freedom)[combo] for freedom in FREEDOMS])
    lever = np.repeat([1, max(member.L() for member in model.members.values())], 3)
    largest = 0.0
    for part, forces in _end_forces(model, combo):
        ends = np.reshape(forces, (2, 6))
        rest[[index[part.i_node.name], index[part.j_node.name]]] -= ends
        largest = max(largest, np.abs(ends / lever).max())
    shares = np.where([node["fixed"] for node in nodes], 0, np.abs(rest / lever))
    # PyNite's P-Delta analysis stops after two steps, short of equilibrium.
    if not shares.max() <= (5e-2 if model.solution == "P-Delta" else 1e-5) * largest:
        node, freedom = np.unravel_index(np.argmax(shares), shares.shape)
        raise InputError(
            f"the model is not solved as it stands: node {nodes[node]['id']} is out of equilibrium by "
            f"{rest[node, freedom]:.4g} in {LOADS[freedom]} under {combo}. Call `analyze` after its last change; "
            "if you did, a far too stiff member has cost PyNite its digits"
        )
    return [float(size) for size in largest * lever]


def as_solved(model: Any, combo: str, plane: str | None) -> tuple[dict[str, Any], list[float]]:
    """The model with its idle one-way parts, and the size of its largest forces for each direction."""
    if plane not in (None, "xy", "xz", "yz"):
        raise InputError(f"`plane` must be xy, xz or yz, not '{plane}'")
    index = {node.name: place for place, node in enumerate(model.nodes.values())}
    nodes = [_node(model, node, combo) for node in model.nodes.values()]
    scales = _require_equilibrium(model, combo, nodes, index)
    written = {
        "plane": plane,
        "up": "y",
        "second_order": model.solution == "P-Delta",
        "nodes": nodes,
        "members": [_member(model, member, combo, index) for member in model.members.values()],
        "springs": [_spring(spring, combo, index) for spring in model.springs.values() if spring.active[combo]],
    }
    return written, scales


def written_model(model: Any, combo: str, plane: str | None) -> dict[str, Any]:
    written, scales = as_solved(model, combo, plane)
    written["warnings"] = settle_one_way_parts(model, combo, written, scales)
    return written
