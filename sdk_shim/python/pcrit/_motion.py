"""The typed call for a frame's motion under a short load."""

import ctypes
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from . import _abi as abi
from ._errors import InputError
from ._frames import Actions, Bar, Link, Names, Node
from ._library import Plugins, deferred_errors, registry, settle
from ._packing import Packer, dtype_of, single
from ._records import Record
from ._second_order import ImperfectCase, Imperfection, by_name, ending_word

# In the order of the ABI.
_EXTREMES = ("stress", "stability", "compression", "tension", "positive_My", "negative_My", "Mz", "shear", "torque")


@dataclass(frozen=True)
class ShortLoad:
    """How a frame's load comes and goes on top of its held part: (time, share) pairs, with none before or after.

    `masses` are by node, and have no weight. Without a `duration`, the motion is followed until its largest is known.
    """

    history: Sequence[tuple[float, float]]
    masses: Mapping[str, float] = field(default_factory=dict)
    duration: float = 0
    damping: float = 0


class AbiShortLoad:
    """The struct, with the arrays that it points into."""

    def __init__(self, load: ShortLoad, nodes: Mapping[str, Node]) -> None:
        if any(len(point) != 2 for point in load.history):
            raise InputError("each point of a `history` is a time and a share")
        self._history = np.array(load.history, dtype=np.float64)
        self._masses = np.zeros(len(nodes))
        index = Names("node", nodes)
        for name, mass in load.masses.items():
            self._masses[index[name]] = mass
        pointers = {"history": self._history.ctypes.data, "masses": self._masses.ctypes.data}
        self._struct = abi.sized(
            abi.ShortLoad, history_count=len(load.history), duration=load.duration, damping=load.damping, **pointers
        )
        self.address = ctypes.addressof(self._struct)


class FrameMotion(Record):
    periods: Sequence[float]  # The longest natural ones, under the held load.
    load_period: float
    # One for each imperfection, with `ending`. Unless the held load is too much, also `until`; `displacements` and
    # `reactions` by node, with a row of the least and one of the greatest; and `bars`, whose worst instants each have
    # `time`, `share`, `forces` and `shifts`.
    motions: Sequence[Record]


class _Room:
    """The arrays that one motion points into."""

    def __init__(self, nodes: Mapping[str, Node], bars: Mapping[str, Bar], points: int) -> None:
        self.nodes, self.bars = nodes, bars
        self.arrays: dict[str, Any] = {key: np.zeros((len(nodes), 2, 6)) for key in ("displacements", "reactions")}
        self.arrays["instants"] = np.zeros((len(bars), len(_EXTREMES)), dtype_of(abi.BarInstant))
        self.arrays["points"] = np.zeros((len(bars), len(_EXTREMES), points), dtype_of(abi.BarPoint))

    def struct(self) -> Any:
        return abi.sized(abi.Motion, **{key: array.ctypes.data for key, array in self.arrays.items()})

    def _instants(self, bar: int) -> Record:
        found = zip(_EXTREMES, self.arrays["instants"][bar], self.arrays["points"][bar], strict=True)
        return Record(
            (name, Record(time=when["time"], share=when["share"], forces=points["forces"], shifts=points["shift"]))
            for name, when, points in found
        )

    def read(self, found: Any) -> Record:
        motion = Record(ending=ending_word(found.ending))
        if found.has_moved:
            motion.update({key: by_name(self.nodes, self.arrays[key]) for key in ("displacements", "reactions")})
            motion["bars"] = Record((str(name), self._instants(bar)) for bar, name in enumerate(self.bars))
            motion["until"] = found.until
        return motion


def frame_motion(
    nodes: Mapping[str, Node],
    bars: Mapping[str, Bar],
    load: Actions,
    short_load: ShortLoad,
    *,
    held: Actions | None = None,
    links: Sequence[Link] = (),
    plane: str | None = None,
    imperfections: Sequence[Imperfection] = (),
    stiffness: float = 1,
    bending_stiffness: Mapping[str, float | tuple[float, float]] | None = None,
    points: int = 13,
    periods: int = 6,
    provider: str = "transient",
    plugins: Plugins = (),
) -> FrameMotion:
    """The motion from rest under `held`, as `load` comes and goes. The keywords are those of `frame_response`."""
    if points < 2 or periods < 0:
        raise InputError("`points` must be at least 2, and `periods` at least 0")
    case = ImperfectCase(nodes, bars, links, imperfections, stiffness, bending_stiffness)
    timing = AbiShortLoad(short_load, nodes)
    rooms = [_Room(nodes, bars, points) for _ in range(max(len(imperfections), 1))]
    motions = (abi.Motion * len(rooms))(*(room.struct() for room in rooms))
    longest = np.zeros(periods)
    found = abi.sized(abi.FrameMotion, bar_points=points, periods=longest.ctypes.data, period_capacity=periods)
    found.motions, found.motion_count = ctypes.addressof(motions), len(rooms)
    found.motion_stride = ctypes.sizeof(abi.Motion)
    with deferred_errors() as errors:
        packer = Packer(errors)
        packed = packer.one(abi.MotionCase, short_load=timing.address, **case.fields(packer, load, held, plane))
        solver = registry(plugins).find("frame_motion", provider)
        outcome = solver.call("solve", single(packed, "frame_motion"), ctypes.byref(found))
    settle(*outcome)
    return FrameMotion(
        periods=longest[: found.period_count],
        load_period=found.load_period,
        motions=[room.read(motion) for room, motion in zip(rooms, motions, strict=True)],
    )
