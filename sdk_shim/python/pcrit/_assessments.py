"""The verdict that a document would give, on a typed member or frame."""

import ctypes
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from . import _abi as abi
from ._errors import InputError
from ._frames import Actions, Bar, Link, Names, Node, pack_actions, pack_frame
from ._inputs import Load, Member, Supports
from ._library import Plugins, Registry, deferred_errors, registry, settle
from ._marshal import pack_load, pack_member, pack_supports, word_of
from ._motion import AbiShortLoad, ShortLoad
from ._packing import Addresses, Packer, dtype_of, single
from ._records import Record
from ._second_order import by_name, ending_word, order_code
from ._sinks import Sinks

Design = Mapping[str, str | float]
Imperfections = str | Mapping[str, str | float]

_MEMBER_KINDS = ("effective_length", "dynamic_amplification", "deflection", "spatial_buckling")
_FRAME_KINDS = ("frame_buckling", "second_order", "frame_motion")


class _Assessment:
    """The arguments that both calls have."""

    def __init__(
        self, packer: Packer, loaded: Registry, providers: Mapping[str, str] | None, kinds: Sequence[str]
    ) -> None:
        self.packer, self.loaded = packer, loaded
        if unknown := [kind for kind in providers or () if kind not in kinds]:
            raise InputError(f"`providers` has the keys {', '.join(kinds)} here, not '{unknown[0]}'")
        self.chosen = {kind: self._id(kind, name) for kind, name in (providers or {}).items()}

    def _id(self, kind: str, name: str) -> int:
        return self.packer.text(self.loaded.find(kind, name).id)

    def design(self, code: str | None, options: Design) -> Addresses:
        return self.packer.one(
            abi.Design,
            code=None if code is None else self._id("member_check", code),
            **self.packer.options(options),
            **{kind: self.chosen.get(kind) for kind in _MEMBER_KINDS},
        )

    def bar_design(self, code: str | None, options: Design, own: Mapping[str, Any]) -> Addresses:
        merged = {"code": code, **(options if own.get("code", code) is not None else {}), **own}
        return self.design(merged.pop("code"), merged)

    def call(self, name: str, inputs: Sequence[Addresses], verdict: Any, **fields: Any) -> tuple[int, str]:
        assessment = self.packer.one(
            abi.Assessment,
            **self.loaded.fields(),
            **{kind: self.chosen.get(kind) for kind in _FRAME_KINDS},
            **fields,
        )
        pointers = [single(packed, name) for packed in (assessment, *inputs)]
        return self.loaded.find("toolkit", "pcrit").call(name, *pointers, ctypes.byref(verdict))


def _member_result(verdict: Any, findings: Record) -> Record:
    return Record(
        status=word_of("VERDICT", verdict.status),
        utilisation=verdict.utilisation if verdict.check else np.nan,
        check=abi.text(verdict.check) or None,
        N=verdict.N,
        **{axis: Record(N_cr=verdict.N_cr[i] or np.nan, K=verdict.K[i] or np.nan) for i, axis in enumerate("yz")},
        **findings,
    )


def assess(
    member: Member,
    load: Load,
    *,
    code: str | None = None,
    design: Design | None = None,
    providers: Mapping[str, str] | None = None,
    plugins: Plugins = (),
) -> Record:
    """The verdict on one member under one load. `design` and `providers` hold the input format's keys."""
    with deferred_errors() as errors:
        packer = Packer(errors)
        assessment = _Assessment(packer, registry(plugins), providers, _MEMBER_KINDS)
        sinks = Sinks(packer, 1)
        verdict = abi.sized(abi.Verdict, sink=int(sinks.addresses[0]))
        inputs = pack_member(packer, member), pack_load(packer, load, member)
        outcome = assessment.call("assess", inputs, verdict, design=assessment.design(code, design or {}))
    settle(*outcome)
    return _member_result(verdict, sinks.findings[0])


def _imperfection_fields(given: Imperfections) -> dict[str, Any]:
    if given in ("auto", "none"):
        return {"imperfections": abi.IMPERFECTIONS_NONE if given == "none" else abi.IMPERFECTIONS_AUTO}
    if isinstance(given, str) or given.keys() - {"sway", "bow"}:
        raise InputError("`imperfections` is 'auto', 'none', or a dict with `sway` and `bow`")
    # To the ABI a zero is not given, and would stand for the code's.
    if 0 in given.values():
        raise InputError("a `sway` or `bow` must be above zero; for no imperfections at all say 'none'")
    if given.get("sway") == "in-load":
        return {"imperfections": abi.IMPERFECTIONS_SWAY_IN_LOAD, "bow": given.get("bow")}
    return dict(given)


class _FrameRoom:
    """A frame's verdict, with all that it points into."""

    def __init__(self, packer: Packer, nodes: int, bars: int, diagram_points: int) -> None:
        self.sinks = Sinks(packer, bars + 1)
        *of_bars, of_frame = map(int, self.sinks.addresses)
        self.bars = (abi.Verdict * bars)(*(abi.sized(abi.Verdict, sink=sink) for sink in of_bars))
        self.displacements, self.reactions, self.shape = np.zeros((3, nodes, 6))
        self.diagrams = np.zeros((bars, diagram_points), dtype_of(abi.DiagramPoint))
        self.verdict = abi.sized(abi.FrameVerdict, sink=of_frame, node_shape=self.shape.ctypes.data)
        self.verdict.bars, self.verdict.bar_stride = ctypes.addressof(self.bars), ctypes.sizeof(abi.Verdict)
        if diagram_points:
            self.verdict.displacements = self.displacements.ctypes.data
            self.verdict.reactions = self.reactions.ctypes.data
            for bar, diagram in zip(self.bars, self.diagrams, strict=True):
                bar.diagram, bar.diagram_capacity = diagram.ctypes.data, diagram_points

    def bar_result(self, index: int) -> Record:
        verdict = self.bars[index]
        result = _member_result(verdict, self.sinks.findings[index])
        result["My_max"], result["Mz_max"] = verdict.largest_moment
        result["imperfection"] = verdict.imperfection.decode(errors="replace") or None
        for axis, factor in zip("yz", verdict.K_check, strict=True):
            result[axis]["K_check"] = factor or np.nan
        if verdict.diagram_count:
            diagram = self.diagrams[index, : verdict.diagram_count]
            result["diagram"] = Record(at=diagram["at"], forces=diagram["forces"])
        if self.verdict.duration:
            result["dynamic"] = Record(
                largest_tension=verdict.largest_tension,
                time_of_largest=verdict.time_of_largest,
                amplification=verdict.amplification or np.nan,
            )
        if self.verdict.has_statics:
            result["restraint_force"] = np.array(verdict.restraint_force)
        return result

    def result(self, nodes: Mapping[str, Node], bars: Mapping[str, Bar]) -> Record:
        verdict = self.verdict
        result = Record(
            status=word_of("VERDICT", verdict.status),
            utilisation=verdict.utilisation if any(bar.check for bar in self.bars) else np.nan,
            alpha_cr=verdict.alpha_cr,
            alpha_spatial=verdict.alpha_spatial,
            analysis=f"{word_of('ORDER', verdict.order)}-order",
            sway=verdict.sway,
            bars=Record((str(name), self.bar_result(index)) for index, name in enumerate(bars)),
            warnings=self.sinks.findings[-1].warnings,
            not_checked=self.sinks.findings[-1].not_checked,
        )
        if verdict.has_statics:
            result.update(displacements=by_name(nodes, self.displacements), reactions=by_name(nodes, self.reactions))
        if verdict.duration:
            result["dynamic"] = Record(
                period=verdict.period, load_period=verdict.load_period, duration=verdict.duration
            )
        if verdict.ending:
            found = result["instability"] = Record(ending=ending_word(verdict.ending), factor=verdict.factor)
            found["imperfection"] = verdict.imperfection.decode(errors="replace")
            if verdict.has_shape:
                found["node_shape"] = by_name(nodes, self.shape)
        return result


def assess_frame(
    nodes: Mapping[str, Node],
    bars: Mapping[str, Bar],
    load: Actions,
    *,
    code: str | None = None,
    design: Design | None = None,
    bar_design: Mapping[str, Mapping[str, str | float | None]] | None = None,
    supports_z: Mapping[str, Supports | str] | None = None,
    forces: Mapping[str, Load] | None = None,
    held: Actions | None = None,
    links: Sequence[Link] = (),
    plane: str | None = None,
    modes: int = 6,
    analysis: str | None = None,
    imperfections: Imperfections = "auto",
    statics: bool = False,
    short_load: ShortLoad | None = None,
    providers: Mapping[str, str] | None = None,
    plugins: Plugins = (),
) -> Record:
    """The verdict on a frame under one load, and on each of its `bars`.

    By bar: `bar_design` has keys that go before those of `design`, and may have a `code`; `supports_z` holds it out of
    a plane frame; `forces` are a host's moments, shears and torque beside the load's `axial`. `statics` asks for
    displacements, reactions and force diagrams. With a `short_load`, `load` comes and goes on top of `held`.
    """
    index = Names("bar", bars)
    with deferred_errors() as errors:
        packer = Packer(errors)
        assessment = _Assessment(packer, registry(plugins), providers, (*_MEMBER_KINDS, *_FRAME_KINDS))
        cases: list[dict[str, Any]] = [{} for _ in bars]
        for name, own in (bar_design or {}).items():
            cases[index[name]]["design"] = assessment.bar_design(code, design or {}, own)
        for name, supports in (supports_z or {}).items():
            cases[index[name]]["supports_z"] = pack_supports(packer, supports)
        for name, bending in (forces or {}).items():
            case = cases[index[name]]
            case["forces"] = pack_load(packer, bending, bars[name].member)

        frame = pack_frame(packer, nodes, bars, links, plane)
        actions = pack_actions(packer, (load, held or Actions()), Names("node", nodes), index)
        fields: dict[str, Any] = {
            "design": assessment.design(code, design or {}),
            "modes": modes,
            "order": order_code(analysis),
        }
        fields |= {"bars": packer.many(abi.BarCase, cases), "bar_stride": ctypes.sizeof(abi.BarCase)}
        fields |= _imperfection_fields(imperfections)
        timing = AbiShortLoad(short_load, nodes) if short_load else None
        fields["short_load"] = timing.address if timing else 0

        def attempt(diagram_points: int) -> tuple[_FrameRoom, tuple[int, str]]:
            room = _FrameRoom(packer, len(nodes), len(bars), diagram_points)
            return room, assessment.call("assess_frame", (frame, actions), room.verdict, **fields)

        room, outcome = attempt(128 if statics else 0)
        if (needed := max((bar.diagram_count for bar in room.bars), default=0)) > room.diagrams.shape[1]:
            room, outcome = attempt(needed)
    settle(*outcome)
    return room.result(nodes, bars)
