"""The typed call for a frame's displacements and forces."""

import ctypes
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _abi as abi
from ._errors import InputError
from ._frames import Actions, Bar, Link, Names, Node, Vector, pack_actions, pack_frame
from ._library import Plugins, deferred_errors, registry, settle
from ._marshal import word_of
from ._packing import Packer, dtype_of, single
from ._records import Record

_ORDERS = {None: 0, "first-order": abi.ORDER_FIRST, "second-order": abi.ORDER_SECOND}


@dataclass(frozen=True, kw_only=True)
class Imperfection:
    """How the frame differs from its drawing, free of stress. The vectors are global, and by bar.

    `lean` is where a bar's end stands off its place when its start is in place, and `bow` the middle of a parabola.
    `softening` is a bow that only softens a bar along its axis: its surplus of length, and its critical force.
    `link_lean` is by the link's place in `links`.
    """

    lean: Mapping[str, Vector] = field(default_factory=dict)
    bow: Mapping[str, Vector] = field(default_factory=dict)
    softening: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    link_lean: Mapping[int, Vector] = field(default_factory=dict)


class FrameResponse(Record):
    ending: str  # Only "stands" says that the frame carries the load.
    factor: float  # The share of the load, but for its held part, that the rest belongs to.
    displacements: Record  # By node: six values.
    reactions: Record
    forces: Record  # By bar: N, Vy, Vz, T, My, Mz at each point.
    shifts: Record  # By bar: the global translations of each point.


def order_code(analysis: str | None) -> int:
    if analysis not in _ORDERS:
        raise InputError(f"unknown analysis '{analysis}'; use first-order or second-order")
    return _ORDERS[analysis]


def ending_word(ending: int) -> str:
    return str(word_of("ENDING", ending)).replace("_", "-")


def by_name(names: Iterable[str], rows: NDArray[np.float64]) -> Record:
    return Record(zip(map(str, names), rows, strict=True))


def _rows(key: str, given: Mapping[Any, Sequence[float]], places: Mapping[Any, int], width: int) -> NDArray[np.float64]:
    rows = np.zeros((len(places), width))
    for name, values in given.items():
        if len(values) != width:
            raise InputError(f"each entry of `{key}` takes {width} values")
        rows[places[name]] = values
    return rows


def _arrays_of(given: Imperfection, bars: Names, links: Names) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    parts = [_rows(key, getattr(given, key), bars, width) for key, width in (("lean", 3), ("bow", 3), ("softening", 2))]
    return np.hstack(parts), _rows("link_lean", {str(k): lean for k, lean in given.link_lean.items()}, links, 3)


class ImperfectCase:
    """What the cases of a response and of a motion share, with the arrays that they point into."""

    def __init__(
        self,
        nodes: Mapping[str, Node],
        bars: Mapping[str, Bar],
        links: Sequence[Link],
        imperfections: Sequence[Imperfection],
        stiffness: float,
        bending_stiffness: Mapping[str, float | tuple[float, float]] | None,
    ) -> None:
        if not stiffness > 0:
            raise InputError("`stiffness` must be above zero")
        self.nodes, self.bars, self.links, self.stiffness = nodes, bars, links, stiffness
        self.index = Names("bar", bars)
        of_links = Names("link", list(map(str, range(len(links)))))
        self.shapes = [_arrays_of(own, self.index, of_links) for own in imperfections]
        self.of_bending = np.ones((len(bars), 2))
        for name, factor in (bending_stiffness or {}).items():
            self.of_bending[self.index[name]] = factor

    def fields(self, packer: Packer, load: Actions, held: Actions | None, plane: str | None) -> dict[str, Any]:
        pointers = [{"bars": bars.ctypes.data, "link_leans": links.ctypes.data} for bars, links in self.shapes]
        return {
            **packer.array("imperfection", abi.Imperfection, pointers),
            "frame": pack_frame(packer, self.nodes, self.bars, self.links, plane),
            "load": pack_actions(packer, (load, held or Actions()), Names("node", self.nodes), self.index),
            "bending_stiffness": self.of_bending.ctypes.data,
            "stiffness": self.stiffness,
        }


class _Room:
    """The arrays that one response points into."""

    def __init__(self, nodes: Mapping[str, Node], bars: Mapping[str, Bar], points: int) -> None:
        self.nodes, self.bars = nodes, bars
        self.arrays = {key: np.zeros((len(nodes), 6)) for key in ("displacements", "reactions", "node_shape")}
        self.arrays["points"] = np.zeros((len(bars), points), dtype_of(abi.BarPoint))
        self.arrays["bar_shape"] = np.zeros((len(bars), points, 3))

    def struct(self) -> Any:
        return abi.sized(abi.Response, **{key: array.ctypes.data for key, array in self.arrays.items()})

    def read(self, found: Any) -> FrameResponse:
        arrays: dict[str, Any] = self.arrays
        response = FrameResponse(ending=ending_word(found.ending), factor=found.factor)
        response.update({key: by_name(self.nodes, arrays[key]) for key in ("displacements", "reactions")})
        response["forces"] = by_name(self.bars, arrays["points"]["forces"])
        response["shifts"] = by_name(self.bars, arrays["points"]["shift"])
        if found.has_shape:
            response["node_shape"] = by_name(self.nodes, arrays["node_shape"])
            response["bar_shape"] = by_name(self.bars, arrays["bar_shape"])
        return response


def frame_response(
    nodes: Mapping[str, Node],
    bars: Mapping[str, Bar],
    load: Actions,
    *,
    held: Actions | None = None,
    links: Sequence[Link] = (),
    plane: str | None = None,
    analysis: str = "second-order",
    imperfections: Sequence[Imperfection] = (),
    stiffness: float = 1,
    bending_stiffness: Mapping[str, float | tuple[float, float]] | None = None,
    points: int = 13,
    provider: str = "corotational",
    plugins: Plugins = (),
) -> list[FrameResponse]:
    """One response for each imperfection; without any, one of the perfect frame.

    `stiffness` is a factor on every bar and spring, and `bending_stiffness` a further one on EI by bar, or a pair
    on EIy and EIz.
    """
    if points < 2:
        raise InputError("`points` must be at least 2")
    case = ImperfectCase(nodes, bars, links, imperfections, stiffness, bending_stiffness)
    rooms = [_Room(nodes, bars, points) for _ in range(max(len(imperfections), 1))]
    responses = (abi.Response * len(rooms))(*(room.struct() for room in rooms))
    found = abi.sized(abi.SecondOrder, bar_points=points, responses=ctypes.addressof(responses))
    found.response_count, found.response_stride = len(rooms), ctypes.sizeof(abi.Response)
    with deferred_errors() as errors:
        packer = Packer(errors)
        packed = packer.one(abi.SecondOrderCase, order=order_code(analysis), **case.fields(packer, load, held, plane))
        solver = registry(plugins).find("second_order", provider)
        outcome = solver.call("solve", single(packed, "frame_response"), ctypes.byref(found))
    settle(*outcome)
    return [room.read(response) for room, response in zip(rooms, responses, strict=True)]
