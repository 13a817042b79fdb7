"""The typed calls for buckling with twist."""

import ctypes
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from . import _abi as abi
from ._frames import Actions, Bar, Link, Names, Node, pack_actions, pack_frame
from ._inputs import Load, Member
from ._library import Plugins, deferred_errors, registry, settle
from ._marshal import pack_load, pack_member, word_of
from ._packing import Packer, code_of, single
from ._records import Record


class SpatialBuckling(Record):
    alpha_cr: NDArray[np.float64]  # Rising; empty if no multiple of the load is critical.
    kinds: list[str]
    counted: int
    counted_below: float


class _Room:
    """A result, with the arrays that it points into."""

    def __init__(self, modes: int, bars: int, shape_points: int) -> None:
        self.factors, self.kinds = np.zeros(modes), np.zeros(modes, np.uint32)
        self.shapes, self.shares = np.zeros((modes, bars, shape_points, 4)), np.zeros((modes, bars))
        self.found = abi.sized(abi.SpatialBuckling, modes=modes, shape_points=shape_points)
        self.found.alpha_cr, self.found.kinds = self.factors.ctypes.data, self.kinds.ctypes.data
        self.found.shapes = self.shapes.ctypes.data if shape_points else None

    def factors_found(self) -> SpatialBuckling:
        count = self.found.mode_count
        return SpatialBuckling(
            alpha_cr=self.factors[:count],
            kinds=[str(word_of("MODE", kind)).replace("_", "-") for kind in self.kinds[:count]],
            counted=self.found.counted,
            counted_below=self.found.counted_below,
        )

    def by_bar(self, names: Mapping[str, Bar], values: NDArray[np.float64]) -> Record:
        return Record(zip(map(str, names), values[: self.found.mode_count].swapaxes(0, 1), strict=True))


def spatial_buckling(
    member: Member,
    load: Load,
    *,
    modes: int = 1,
    shape_points: int = 0,
    twisting_only: bool = False,
    flexural: Mapping[str, float] | None = None,
    provider: str = "vlasov",
    plugins: Plugins = (),
) -> SpatialBuckling:
    """The lowest factors on the whole load, with bending and twist coupled.

    For M_cr, give that moment alone and multiply the factor by `largest_moment`. `twisting_only` leaves out each plane
    that does not couple with the twist. `flexural` has the lowest flexural factors by axis, as from a frame.
    """
    room = _Room(modes, 1, shape_points)
    factors = {code_of("AXIS", axis): factor for axis, factor in (flexural or {}).items()}
    with deferred_errors() as errors:
        packer = Packer(errors)
        case = packer.one(
            abi.SpatialCase,
            member=pack_member(packer, member),
            load=pack_load(packer, load, member),
            twisting_only=twisting_only,
            flexural=(factors.get(0), factors.get(1)),
        )
        solver = registry(plugins).find("spatial_buckling", provider)
        outcome = solver.call("solve", single(case, "spatial_buckling"), ctypes.byref(room.found))
    settle(*outcome)
    found = room.factors_found()
    found["largest_moment"] = Record(zip("yz", room.found.largest_moment, strict=True))
    if shape_points:
        _, v, w, twist = np.moveaxis(room.shapes[: room.found.mode_count, 0], -1, 0)
        found["shapes"] = Record(v=v, w=w, twist=twist)
    return found


def frame_spatial_buckling(
    nodes: Mapping[str, Node],
    bars: Mapping[str, Bar],
    load: Actions,
    *,
    held: Actions | None = None,
    links: Sequence[Link] = (),
    forces: Mapping[str, Load] | None = None,
    modes: int = 6,
    shape_points: int = 0,
    provider: str = "vlasov",
    plugins: Plugins = (),
) -> SpatialBuckling:
    """The same for a space frame. `forces` are internal forces by bar, which add to the load's and scale with it."""
    room, index = _Room(modes, len(bars), shape_points), Names("bar", bars)
    room.found.shares = room.shares.ctypes.data
    with deferred_errors() as errors:
        packer = Packer(errors)
        pointers = (abi.PTR * len(bars))()
        for name, own in (forces or {}).items():
            place = index[name]
            pointers[place] = single(pack_load(packer, own, bars[name].member), "frame_spatial_buckling")
        frame = pack_frame(packer, nodes, bars, links, None)
        actions = pack_actions(packer, (load, held or Actions()), Names("node", nodes), index)
        inputs = [single(packed, "frame_spatial_buckling") for packed in (frame, actions)]
        solver = registry(plugins).find("spatial_buckling", provider)
        outcome = solver.call("solve_frame", *inputs, pointers if forces else None, ctypes.byref(room.found))
    settle(*outcome)
    found = room.factors_found()
    found["shares"] = room.by_bar(bars, room.shares)
    if shape_points:
        found["bar_shapes"] = room.by_bar(bars, room.shapes[..., :3])
        found["bar_twists"] = room.by_bar(bars, room.shapes[..., 3])
    return found
