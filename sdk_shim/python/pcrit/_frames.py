"""The typed calls on a frame, and on one of its bars."""

import ctypes
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from . import _abi as abi
from ._errors import InputError, NotApplicable
from ._inputs import Height, Load, Member
from ._library import Plugins, Provider, deferred_errors, registry, settle
from ._marshal import pack_load, pack_member
from ._packing import Addresses, Fields, Packer, code_of, dtype_of, single
from ._records import Record
from ._spatial_marshal import height_fields

Directions = str | Sequence[str]
Vector = Sequence[float]


@dataclass(frozen=True)
class Node:
    """`fixed` is "fixed", "pinned" or directions such as "ux uz"; `springs` are by direction."""

    position: Vector
    fixed: Directions = ()
    springs: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Bar:
    """The member has no supports, and is as long as its nodes are apart. Releases are in local axes."""

    start: str
    end: str
    member: Member
    z_axis: Vector = ()
    released_start: Directions = ()
    released_end: Directions = ()
    axial_only: bool = False
    tension_only: bool = False  # Such a bar is axial-only too.


@dataclass(frozen=True)
class Link:
    """Ties and springs in global axes. If it is `rigid`, the tied rotations of `start` carry `end` round it."""

    start: str
    end: str
    tied: Directions = ()
    rigid: bool = False
    springs: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class PointLoad:
    """(fx, fy, fz, mx, my, mz) in global axes, `at` a distance from the bar's start."""

    at: float
    values: Vector
    height: Height | None = None


@dataclass(frozen=True)
class VaryingLoad:
    """(fx, fy, fz) per length in global axes, straight between two distances from the bar's start."""

    start: float
    end: float
    at_start: Vector
    at_end: Vector | None = None  # By default the same.
    height: Height | None = None


@dataclass(frozen=True, kw_only=True)
class Actions:
    """By node (fx, fy, fz, mx, my, mz); by bar (fx, fy, fz) per length, or the host's compression at both ends.

    The heights are those of the `nodal` and `distributed` entries with the same names.
    """

    nodal: Mapping[str, Vector] = field(default_factory=dict)
    distributed: Mapping[str, Vector] = field(default_factory=dict)
    axial: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    nodal_height: Mapping[str, Height] = field(default_factory=dict)
    distributed_height: Mapping[str, Height] = field(default_factory=dict)
    point: Mapping[str, Sequence[PointLoad]] = field(default_factory=dict)
    varying: Mapping[str, Sequence[VaryingLoad]] = field(default_factory=dict)


class FrameBuckling(Record):
    alpha_cr: NDArray[np.float64]  # Rising; empty if no multiple of the load buckles the frame.
    bars: Record  # By name: `forces` at both ends, and `y` and `z` where the bar is compressed.
    node_shapes: Record  # By name: a row of six for each mode.
    bar_shapes: Record


class Names(dict[str, int]):
    def __init__(self, kind: str, names: Sequence[str] | Mapping[str, object]) -> None:
        super().__init__((name, index) for index, name in enumerate(names))
        self.kind = kind

    def __missing__(self, name: str) -> int:
        raise InputError(f"there is no {self.kind} called '{name}'")


_DIRECTIONS = Names("direction", abi.DIRECTIONS)


def _bits(directions: Directions) -> int:
    if isinstance(directions, str):
        directions = {"fixed": abi.DIRECTIONS, "pinned": abi.DIRECTIONS[:3]}.get(directions) or directions.split()
    return sum({1 << _DIRECTIONS[direction] for direction in directions})


def _six(by_direction: Mapping[str, float]) -> list[float]:
    by_index = {_DIRECTIONS[direction]: value for direction, value in by_direction.items()}
    return [by_index.get(index, 0) for index in range(6)]


def pack_frame(
    packer: Packer, nodes: Mapping[str, Node], bars: Mapping[str, Bar], links: Sequence[Link], plane: str | None
) -> Addresses:
    index = Names("node", nodes)
    members = {id(bar.member): bar.member for bar in bars.values()}
    packed = {key: pack_member(packer, member) for key, member in members.items()}

    def node_fields(name: str, node: Node) -> Fields:
        held = {"fixed": _bits(node.fixed), "springs": _six(node.springs)}
        return {"id": packer.text(str(name)), "position": node.position, **held}

    def ends(part: Bar | Link) -> Fields:
        return {"from": index[part.start], "to": index[part.end]}

    def bar_fields(name: str, bar: Bar) -> Fields:
        joints = {"released_from": _bits(bar.released_start), "released_to": _bits(bar.released_end)}
        body = {"member": packed[id(bar.member)], "z_axis": bar.z_axis}
        carries = {"axial_only": bar.axial_only or bar.tension_only, "tension_only": bar.tension_only}
        return {"id": packer.text(str(name)), **ends(bar), **joints, **body, **carries}

    def link_fields(link: Link) -> Fields:
        return {**ends(link), "tied": _bits(link.tied), "rigid": link.rigid, "springs": _six(link.springs)}

    return packer.one(
        abi.Frame,
        plane=code_of("PLANE", plane),
        **packer.array("node", abi.Node, [node_fields(*item) for item in nodes.items()]),
        **packer.array("bar", abi.Bar, [bar_fields(*item) for item in bars.items()]),
        **packer.array("link", abi.Link, [link_fields(link) for link in links]),
    )


def _placed_fields(load: PointLoad | VaryingLoad) -> Fields:
    height = height_fields(load.height)
    if isinstance(load, PointLoad):
        return {"kind": abi.ACTION_POINT, "from": load.at, "values": load.values, "height": height}
    ends = load.at_start, load.at_start if load.at_end is None else load.at_end
    if any(len(end) > 3 for end in ends):
        raise InputError("`at_start` and `at_end` take at most 3 values")
    values = [value for end in ends for value in (*end, 0, 0, 0)[:3]]
    return {"kind": abi.ACTION_VARYING, "from": load.start, "to": load.end, "values": values, "height": height}


def pack_actions(packer: Packer, parts: Sequence[Actions], nodes: Names, bars: Names) -> Addresses:
    actions: list[Fields] = []
    for is_held, part in enumerate(parts):
        placed: list[tuple[str, Sequence[PointLoad | VaryingLoad]]] = [*part.point.items(), *part.varying.items()]
        for name, loads in placed:
            actions += [{"held": is_held, "target": bars[name], **_placed_fields(load)} for load in loads]
        for kind in ("nodal", "distributed", "axial"):
            entries, heights = getattr(part, kind), getattr(part, f"{kind}_height", {})
            if idle := [name for name in heights if name not in entries]:
                raise InputError(f"`{kind}_height` names '{idle[0]}', which has no entry in `{kind}`")
            for name, values in entries.items():
                place = {
                    "target": (nodes if kind == "nodal" else bars)[name],
                    "height": height_fields(heights.get(name)),
                }
                actions.append({"kind": code_of("ACTION", kind), "held": is_held, "values": values, **place})
    return packer.one(abi.FrameLoad, **packer.array("action", abi.Action, actions))


def _require_cover(solver: Provider, bars: Mapping[str, Bar], parts: Sequence[Actions]) -> None:
    covers = solver.slot("covers") or 0
    if not covers & abi.COVERS_TENSION_ONLY and any(bar.tension_only for bar in bars.values()):
        raise NotApplicable(f"{solver.id} does not know tension-only bars")
    if not covers & abi.COVERS_PLACED_LOADS and any(part.point or part.varying for part in parts):
        raise NotApplicable(f"{solver.id} does not know `point` and `varying` loads")


def _bar_result(result: np.void) -> Record:
    bar = Record(forces=result["forces"])
    for axis, length in zip("yz", result["length"], strict=True):
        if length["basis"]:
            bar[axis] = Record(zip(length.dtype.names, length.item(), strict=True))
            bar[axis].update(basis=("mode", "bound", "pinned")[length["basis"] - 1], sways=bool(length["sways"]))
    return bar


def frame_buckling(
    nodes: Mapping[str, Node],
    bars: Mapping[str, Bar],
    load: Actions,
    *,
    held: Actions | None = None,
    links: Sequence[Link] = (),
    plane: str | None = None,
    modes: int = 6,
    shape_points: int = 0,
    provider: str = "lanczos",
    plugins: Plugins = (),
) -> FrameBuckling:
    """The lowest factors on `load`, while `held` stays as it is, and each bar's effective lengths."""
    factors, node_shapes = np.zeros(modes), np.zeros((modes, len(nodes), 6))
    bar_shapes = np.zeros((modes, len(bars), shape_points, 3))
    results = np.zeros(len(bars), dtype_of(abi.BarResult))
    results["size"] = results.itemsize
    found = abi.sized(abi.FrameBuckling, modes=modes, shape_points=shape_points, alpha_cr=factors.ctypes.data)
    found.bars, found.bar_stride = results.ctypes.data, results.itemsize
    found.node_shapes, found.bar_shapes = node_shapes.ctypes.data, bar_shapes.ctypes.data if shape_points else None
    with deferred_errors() as errors:
        packer = Packer(errors)
        frame = single(pack_frame(packer, nodes, bars, links, plane), "frame_buckling")
        actions = pack_actions(packer, (load, held or Actions()), Names("node", nodes), Names("bar", bars))
        solver = registry(plugins).find("frame_buckling", provider)
        _require_cover(solver, bars, (load, held or Actions()))
        outcome = solver.call("solve", frame, single(actions, "frame_buckling"), ctypes.byref(found))
    settle(*outcome)
    count = found.mode_count
    buckling = FrameBuckling(alpha_cr=factors[:count], counted=found.counted, counted_below=found.counted_below)
    buckling["alpha_sway"] = found.alpha_sway or np.nan
    buckling["bars"] = Record(zip(map(str, bars), map(_bar_result, results), strict=True))
    buckling["node_shapes"] = Record(zip(map(str, nodes), node_shapes[:count].swapaxes(0, 1), strict=True))
    if shape_points:
        buckling["bar_shapes"] = Record(zip(map(str, bars), bar_shapes[:count].swapaxes(0, 1), strict=True))
    return buckling


def bar_stiffness(member: Member, load: Load, *, provider: str = "lanczos", plugins: Plugins = ()) -> Record:
    """The exact 12 by 12 `matrix` in local axes under the load's axial force, and the `clamped_modes` below it."""
    found = abi.sized(abi.BarStiffness)
    with deferred_errors() as errors:
        packer = Packer(errors)
        packed = pack_member(packer, member), pack_load(packer, load, member)
        inputs = [single(addresses, "bar_stiffness") for addresses in packed]
        outcome = registry(plugins).find("frame_buckling", provider).call("stiffness", *inputs, ctypes.byref(found))
    settle(*outcome)
    return Record(matrix=np.array(found.matrix), clamped_modes=found.clamped_modes)
